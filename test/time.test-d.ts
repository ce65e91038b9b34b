import { TZDate } from '@date-fns/tz';
import { Timestamp } from '@firebase/firestore/lite';
import * as joda from '@js-joda/core';
import type { Duration as DateFnsDuration } from 'date-fns';
import dayjs from 'dayjs';
import type { Duration as DayjsDuration } from 'dayjs/plugin/duration.js';
import * as luxon from 'luxon';
import * as math from 'mathjs';
import {
  createHub,
  type Hub,
  type ImplicitInput,
  point,
  type Quantity,
  quantity,
  type Trait,
} from 'measurand';
import { toMilliseconds } from 'measurand/duration';
import * as isq from 'measurand/isq';
import { h, m, s } from 'measurand/symbols';
import {
  date,
  defineDuration,
  defineInstant,
  defineWallClock,
  isoDuration,
  protobufDuration,
  protobufTimestamp,
  type ResolutionOptions,
} from 'measurand/traits';
import { unixEpoch } from 'measurand/units';
import moment from 'moment';
import { Temporal } from 'temporal-polyfill';
import { expectTypeOf, test } from 'vitest';
import { dateFns, days, hub, moments, postgres } from './support/full-hub';

const lap = luxon.Duration.fromObject({ minutes: 90 });
const now = new Date();

test('each target gives the type of its own library', () => {
  expectTypeOf(hub.convert(lap, moments.duration)).toEqualTypeOf<moment.Duration>();
  expectTypeOf(hub.convert(now, moments.instant)).toEqualTypeOf<moment.Moment>();
  expectTypeOf(hub.convert(now, moment)).toEqualTypeOf<moment.Moment>();
  expectTypeOf(hub.convert(lap, days.duration)).toEqualTypeOf<DayjsDuration>();
  expectTypeOf(hub.convert(moment(), dayjs)).toEqualTypeOf<dayjs.Dayjs>();
  expectTypeOf(hub.convert(lap, dateFns.duration)).toExtend<DateFnsDuration>();
  expectTypeOf(hub.convert(now, TZDate, { timeZone: 'UTC' })).toEqualTypeOf<TZDate>();
  expectTypeOf(hub.convert(now, Date)).toEqualTypeOf<Date>();
  expectTypeOf(hub.convert('P1D', joda.Period)).toEqualTypeOf<joda.Period>();
  expectTypeOf(hub.convert(joda.LocalDate.now(), Temporal.PlainDate)).toEqualTypeOf<Temporal.PlainDate>();
  expectTypeOf(hub.convert(now, Timestamp)).toEqualTypeOf<Timestamp>();
  expectTypeOf(hub.convert({} as DateFnsDuration, postgres.interval)).toEqualTypeOf<string>();
  // @ts-expect-error a duration is not an instant
  hub.convert(moment.duration(5), Date);
  // @ts-expect-error nor is a Firestore Timestamp a duration
  hub.convert(Timestamp.now(), isoDuration);
});

test('int64 chooses the type of the seconds', () => {
  expectTypeOf(hub.convert(now, protobufTimestamp).seconds).toEqualTypeOf<bigint>();
  expectTypeOf(hub.convert(now, protobufTimestamp, { int64: 'string' }).seconds).toEqualTypeOf<string>();
  expectTypeOf(
    hub.cast(lap, protobufDuration, { int64: 'number', rounding: 'floor' }).seconds,
  ).toEqualTypeOf<number>();
  expectTypeOf(hub.cast(lap, protobufDuration, { rounding: 'floor' }).seconds).toEqualTypeOf<bigint>();
  // @ts-expect-error there is no such choice
  hub.convert(now, protobufTimestamp, { int64: 'long' });
});

test('a unit is a target', () => {
  expectTypeOf(hub.convert(lap, h)).toExtend<Quantity<typeof isq.time>>();
  expectTypeOf(hub.toNumber(math.unit('5 km'), m)).toEqualTypeOf<number>();
  hub.toNumber('P1D', h, { relativeTo: moment(), timeZone: 'UTC' });
  // @ts-expect-error a duration is no length
  hub.toNumber(lap, m);
  // @ts-expect-error an instant is no quantity
  hub.convert(now, h);
  // @ts-expect-error a misspelt option
  hub.convert(lap, h, { relativeto: now });
  // @ts-expect-error no such unit
  hub.convert(lap, isoDuration, { largestUnit: 'fortnight' });
});

test('an instant is rounded to a day at most, in any zone', () => {
  expectTypeOf(hub.cast(now, Date, { smallestUnit: 'day', timeZone: 'UTC' })).toEqualTypeOf<Date>();
  hub.cast(now, protobufTimestamp, { smallestUnit: 'hours', timeZone: 'UTC' });
  hub.cast('P45D', isoDuration, { smallestUnit: 'month', relativeTo: { year: 2024, month: 1, day: 31 } });
  const given: ResolutionOptions = {};
  hub.cast(now, Date, given);
  // @ts-expect-error no instant is rounded to a month
  hub.cast(now, Date, { smallestUnit: 'month' });
  // @ts-expect-error nor to a week
  hub.convert(now, unixEpoch, { smallestUnit: 'weeks' });
  // @ts-expect-error nor to a year
  hub.point(now, { smallestUnit: 'year' });
  // @ts-expect-error there is no such unit
  hub.cast(now, Date, { smallestUnit: 'fortnight' });
});

test('a mathjs Unit that is no point keeps its type', () => {
  const unit = math.unit('5 km');
  if (!hub.isQuantityPointLike(unit)) expectTypeOf(unit).toEqualTypeOf<math.Unit>();
});

test('generic code still calls a hub', () => {
  const byValue = <D extends ImplicitInput<typeof hub, typeof isq.time>>(duration: D) =>
    hub.convert(duration, Temporal.Duration);
  expectTypeOf(byValue(lap)).toEqualTypeOf<Temporal.Duration>();
  const anyHub = (each: Hub, value: unknown) => each.convert(value, isq.time);
  anyHub(hub, lap);
  const byHub = <T extends Trait>(each: Hub<T>) => [
    each.cast(quantity(1, s), isq.time),
    each.quantity(quantity(1, s)),
  ];
  byHub(createHub(date));
});

test('the kit infers every type from the definition', () => {
  class Lap {
    constructor(readonly lapSeconds: number) {}
  }
  const duration = defineDuration({
    name: 'Lap',
    type: Lap,
    fields: ['seconds'],
    read: (value) => ({ seconds: value.lapSeconds }),
    // @ts-expect-error it has no minutes
    write: ({ seconds, minutes }) => new Lap(seconds + minutes),
  });
  const source = defineInstant({
    name: 'Stamp',
    is: (value): value is { stamp: number } => typeof value === 'object',
    read: ({ stamp }) => ({ epochSeconds: stamp }),
  });
  const own = createHub(duration, source, date);
  expectTypeOf(own.convert(quantity(1, s), Lap)).toEqualTypeOf<Lap>();
  expectTypeOf(own.convert({ stamp: 5 }, Date)).toEqualTypeOf<Date>();
  // @ts-expect-error it is a source only
  own.convert(now, source);
  // @ts-expect-error a wall clock has a day
  defineWallClock({ name: 'Lap', type: Lap, read: () => ({ year: 1, month: 1 }) });
});

test('toMilliseconds takes durations, and nothing else', () => {
  for (const each of [
    5,
    '1h',
    { minutes: 5 },
    lap,
    Temporal.Duration.from('PT1S'),
    moment.duration(5),
    dayjs.duration(5),
  ])
    toMilliseconds(each);
  for (const each of [joda.Duration.ZERO, joda.Period.ZERO, quantity(1, h), quantity(1n, s)])
    toMilliseconds(each);
  // @ts-expect-error a misspelt field
  toMilliseconds({ minuts: 5 });
  // @ts-expect-error a length
  toMilliseconds(quantity(1, m));
  // @ts-expect-error a point
  toMilliseconds(point(1, s, unixEpoch));
  // @ts-expect-error an instant
  toMilliseconds(now);
});
