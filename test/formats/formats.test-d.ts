import { createHub } from 'measurand';
import {
  date,
  extendedJsonDate,
  httpDate,
  type InstantTrait,
  isoInstant,
  isoWallClock,
  pythonTimedelta,
  rfc3339,
} from 'measurand/traits';
import { expectTypeOf, test } from 'vitest';

const hub = createHub(date, isoInstant, isoWallClock, rfc3339, httpDate, extendedJsonDate, pythonTimedelta);
const now = new Date();

test('basic is an option of the two ISO targets only', () => {
  expectTypeOf(hub.convert(now, isoInstant, { basic: true })).toEqualTypeOf<string>();
  expectTypeOf(hub.convert('2024-03-17', isoWallClock, { basic: true })).toEqualTypeOf<string>();
  expectTypeOf(isoInstant).toExtend<InstantTrait<string>>();
  // @ts-expect-error RFC 3339 has no basic format.
  hub.convert(now, rfc3339, { basic: true });
  // @ts-expect-error It is true or false.
  hub.convert(now, isoInstant, { basic: 'yes' });
});

test('the formats have their types and roles', () => {
  expectTypeOf(hub.cast(now, httpDate)).toEqualTypeOf<string>();
  expectTypeOf(hub.convert(now, extendedJsonDate).$date).toEqualTypeOf<string | { $numberLong: string }>();
  expectTypeOf(hub.convert({ $date: { $numberLong: '1' } }, Date)).toEqualTypeOf<Date>();
  // @ts-expect-error An instant is no duration.
  hub.convert(now, pythonTimedelta);
});
