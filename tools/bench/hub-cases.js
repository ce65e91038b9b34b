// What a conversion pays for the traits in its hub that it does not use.
import assert from 'node:assert/strict';
import { convertImplicitly, createHub, numberRep } from 'measurand';
import * as isq from 'measurand/isq';
import { s } from 'measurand/symbols';
import { date, defineQuantityLike, durationText, hrtime, isoDuration, isoInstant } from 'measurand/traits';
import { Temporal } from 'temporal-polyfill';
import { adapters, fullHub } from './every-trait.js';
import { beside, mixed } from './harness.js';
import { dates, durations, instants } from './time-values.js';

const besideTwo = (name, values, source, targetTrait, target = targetTrait) => [
  `every shipped trait: ${name}`,
  'a hub of those two',
  () => {
    const small = createHub(source, targetTrait);
    return beside({
      values: values(),
      ours: (value) => fullHub.convert(value, target),
      peer: (value) => small.convert(value, target),
      check: assert.deepEqual,
    });
  },
];

function manyClasses() {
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
  const large = createHub(traits);
  const small = createHub(traits.slice(-5));
  return beside({
    values: mixed().map((count, index) => Object.assign(new traits[95 + (index % 5)].type(), { count })),
    ours: (value) => large.convert(value, isq.time).value,
    peer: (value) => small.convert(value, isq.time).value,
  });
}

const instantTrait = adapters.temporal.find(({ type }) => type === Temporal.Instant);
const clockTimes = (write) => () => durations('hours', 'minutes').map(write);

export const cases = [
  besideTwo('a class, Instant → Date', instants, instantTrait, date, Date),
  besideTwo(
    'a plain shape, date-fns → hrtime',
    clockTimes(({ hours, minutes }) => ({ hours, minutes })),
    adapters.dateFns.duration,
    hrtime,
  ),
  besideTwo('a string, `PT1H30M` → hrtime', clockTimes(String), isoDuration, hrtime),
  besideTwo(
    'a string, `1h30m` → hrtime',
    clockTimes(({ hours, minutes }) => `${hours}h${minutes}m`),
    durationText,
    hrtime,
  ),
  besideTwo(
    'a string, ISO instant → Date',
    () => dates().map((each) => each.toISOString()),
    isoInstant,
    date,
    Date,
  ),
  ['100 class traits', 'a hub of 5', manyClasses],
];
