import assert from 'node:assert/strict';
import * as luxon from 'luxon';
import * as math from 'mathjs';
import { convertImplicitly, createHub, numberRep, quantity } from 'measurand';
import * as isq from 'measurand/isq';
import { luxonAdapter } from 'measurand/luxon';
import { mathjsAdapter } from 'measurand/mathjs';
import { km, mi, s } from 'measurand/symbols';
import { temporalAdapter } from 'measurand/temporal';
import { date, defineQuantityLike } from 'measurand/traits';
import { Temporal } from 'temporal-polyfill';
import { assertClose, beside, inputs, numbers } from './harness.js';

const { DateTime, Duration } = luxon;
const hub = createHub(temporalAdapter(Temporal), luxonAdapter(luxon), mathjsAdapter(math), date);

const upTo = (random, most) => 1 + Math.floor(random() * most);
const fields = () =>
  inputs((random) => ({
    days: upTo(random, 30),
    hours: upTo(random, 23),
    minutes: upTo(random, 59),
    milliseconds: upTo(random, 999),
  }));
const millis = () => inputs((random) => upTo(random, 2e12));
const instants = () => millis().map((count) => Temporal.Instant.fromEpochMilliseconds(count));
const sameFields = (a, b) =>
  assert.deepEqual(
    [a.days, a.hours, a.minutes, a.milliseconds],
    [b.days, b.hours, b.minutes, b.milliseconds],
  );
const sameInstant = (a, b) => assert.equal(a.epochMilliseconds ?? +a, b.epochMilliseconds ?? +b);

function manyTraits() {
  const traits = Array.from({ length: 100 }, (_, index) => {
    class Seconds {
      count = 0.5;
    }
    return defineQuantityLike({
      name: `Seconds${index}`,
      type: Seconds,
      reference: s,
      rep: numberRep,
      toNumericalValue: (value) => convertImplicitly(value.count),
    });
  });
  const [large, small] = [createHub(traits), createHub(traits.slice(-5))];
  return beside({
    values: numbers().map((count, index) => Object.assign(new traits[95 + (index % 5)].type(), { count })),
    ours: (value) => large.convert(value, isq.time).value,
    peer: (value) => small.convert(value, isq.time).value,
  });
}

const byHand = 'hand-written';
const instantTarget = { ratio: 1.5, orMore: 40 };

export const hubCases = [
  [
    'Luxon Duration → Temporal.Duration',
    byHand,
    1.3,
    () =>
      beside({
        values: fields().map((each) => Duration.fromObject(each)),
        ours: (d) => hub.convert(d, Temporal.Duration),
        peer: (d) =>
          new Temporal.Duration(
            d.years,
            d.months + d.quarters * 3,
            d.weeks,
            d.days,
            d.hours,
            d.minutes,
            d.seconds,
            d.milliseconds,
          ),
        check: sameFields,
      }),
  ],
  [
    'Temporal.Duration → Luxon Duration',
    byHand,
    1.3,
    () =>
      beside({
        values: fields().map((each) => Temporal.Duration.from(each)),
        ours: (d) => hub.convert(d, Duration),
        peer: ({ years, months, weeks, days, hours, minutes, seconds, milliseconds }) =>
          Duration.fromObject({ years, months, weeks, days, hours, minutes, seconds, milliseconds }),
        check: sameFields,
      }),
  ],
  [
    'Instant → DateTime',
    byHand,
    instantTarget,
    () =>
      beside({
        values: instants(),
        ours: (t) => hub.convert(t, DateTime),
        peer: (t) => DateTime.fromMillis(t.epochMilliseconds),
        check: sameInstant,
      }),
  ],
  [
    'DateTime → Instant',
    byHand,
    instantTarget,
    () =>
      beside({
        values: millis().map((count) => DateTime.fromMillis(count)),
        ours: (t) => hub.convert(t, Temporal.Instant),
        peer: (t) => Temporal.Instant.fromEpochMilliseconds(t.toMillis()),
        check: sameInstant,
      }),
  ],
  [
    'Instant → Date',
    byHand,
    instantTarget,
    () =>
      beside({
        values: instants(),
        ours: (t) => hub.convert(t, Date),
        peer: (t) => new Date(t.epochMilliseconds),
        check: sameInstant,
      }),
  ],
  [
    'Date → Instant',
    byHand,
    instantTarget,
    () =>
      beside({
        values: millis().map((count) => new Date(count)),
        ours: (t) => hub.convert(t, Temporal.Instant),
        peer: (t) => Temporal.Instant.fromEpochMilliseconds(t.getTime()),
        check: sameInstant,
      }),
  ],
  [
    'Quantity → mathjs',
    "`math.unit(x, 'km')`",
    0.8,
    () =>
      beside({
        values: numbers().map((x) => quantity(x, km)),
        peerValues: numbers(),
        ours: (q) => hub.convert(q, math.Unit),
        peer: (x) => math.unit(x, 'km'),
        check: (a, b) => assertClose(a.value, b.value),
      }),
  ],
  [
    'mathjs → a number in our unit',
    "`unit.toNumber('mi')`",
    0.5,
    () =>
      beside({
        values: numbers().map((x) => math.unit(x, 'km')),
        ours: (unit) => hub.quantity(unit).toNumber(mi),
        peer: (unit) => unit.toNumber('mi'),
      }),
  ],
  ['a hub of 100 class traits', 'a hub of 5', undefined, manyTraits],
];
