// Libraries with no zone data of their own, which can show only the host's zone and UTC.
import * as joda from '@js-joda/core';
import dayjs from 'dayjs';
import { createHub } from 'measurand';
import { dayjsAdapter } from 'measurand/dayjs';
import { jsJodaAdapter } from 'measurand/js-joda';
import { momentAdapter } from 'measurand/moment';
import { date } from 'measurand/traits';
import moment from 'moment';
import { afterEach, expect, test, vi } from 'vitest';

const hub = createHub(date, dayjsAdapter(dayjs), momentAdapter(moment), jsJodaAdapter(joda));
const hourIn = (timeZone, target) => hub.convert(new Date(0), target, { timeZone }).hour();

afterEach(() => vi.unstubAllEnvs());

test.each([
  ['Asia/Kolkata', 'Asia/Kolkata', 5],
  ['Asia/Kolkata', 'Asia/Calcutta', 5],
  ['Europe/Kyiv', 'Europe/Kyiv', 3],
  ['UTC', 'Etc/UTC', 0],
  ['Etc/UTC', 'GMT', 0],
])('on a host in %s, %s is the host’s zone', (host, timeZone, hour) => {
  vi.stubEnv('TZ', host);
  for (const target of [dayjs, moment, joda.ZonedDateTime]) expect(hourIn(timeZone, target)).toBe(hour);
});

test('on any host, an alias of UTC is UTC, and another zone with the same clock is not the host’s', () => {
  vi.stubEnv('TZ', 'Asia/Kolkata');
  for (const target of [moment, joda.ZonedDateTime]) {
    expect(hourIn('Etc/UTC', target)).toBe(0);
    expect(hub.explain(new Date(0), target, { timeZone: 'Asia/Colombo' }).conversion).toBe('explicit');
  }
});
