// TZDate remembers the first host zone that it meets, so this needs a process of its own.
import { TZDate } from '@date-fns/tz';
import * as luxon from 'luxon';
import { createHub } from 'measurand';
import { dateFnsAdapter } from 'measurand/date-fns';
import { luxonAdapter } from 'measurand/luxon';
import { temporalAdapter } from 'measurand/temporal';
import { Temporal } from 'temporal-polyfill';
import { expect, test, vi } from 'vitest';
import { codeOf, refusal } from '../support/refusal';

vi.stubEnv('TZ', 'Europe/Dublin');
const hub = createHub(temporalAdapter(Temporal), luxonAdapter(luxon), dateFnsAdapter({ TZDate }));

// Until 1916 Dublin was 25 minutes and 21 seconds behind. TZDate turns that round, and Luxon drops the seconds.
test.each([
  ['TZDate', (time) => new TZDate(time)],
  ['Luxon', (time) => luxon.DateTime.fromMillis(time)],
])("a %s in the host's zone takes a cast where its clock would move", (_, make) => {
  const old = make(Date.parse('1900-01-15T12:00Z'));
  expect(codeOf(() => hub.convert(old, Temporal.ZonedDateTime))).toBe('EXPLICIT_REQUIRED');
  expect(`${hub.cast(old, Temporal.ZonedDateTime).toPlainTime()}`).toBe('11:34:39');
  expect(`${hub.convert(make(Date.parse('2024-07-15T12:00Z')), Temporal.ZonedDateTime)}`).toBe(
    '2024-07-15T13:00:00+01:00[Europe/Dublin]',
  );
});

test('the refusal shows the seconds by which the two offsets differ', () => {
  const old = luxon.DateTime.fromISO('1900-01-15T12:00Z');
  expect(refusal(() => hub.convert(old, Temporal.ZonedDateTime)).message).toContain(
    "-00:25 for the host's zone where the runtime has -00:25:21",
  );
});
