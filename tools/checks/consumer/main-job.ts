// The main job, as a user of the installed package writes it. It uses nothing of Node, so that it runs anywhere.
import * as luxon from 'luxon';
import * as math from 'mathjs';
import { createHub, type ImplicitInput, MeasurandError, quantity } from 'measurand';
import * as isq from 'measurand/isq';
import { luxonAdapter } from 'measurand/luxon';
import { mathjsAdapter } from 'measurand/mathjs';
import { h, km, ms, s } from 'measurand/symbols';
import { temporalAdapter } from 'measurand/temporal';
import { date } from 'measurand/traits';
import { Temporal } from 'temporal-polyfill';

function check(expected: string, convert: () => unknown): void {
  let actual: string;
  try {
    actual = String(convert());
  } catch (error) {
    actual = error instanceof MeasurandError ? error.code : String(error);
  }
  if (actual !== expected) throw new Error(`Expected ${expected}, but got ${actual}`);
}

const hub = createHub(temporalAdapter(Temporal), luxonAdapter(luxon), mathjsAdapter(math), date);
const lap = luxon.Duration.fromObject({ minutes: 90 });
const speed = quantity(42, km).div(hub.quantity(lap)).to(km.per(h));
const start = Temporal.Instant.from('2024-03-10T06:59:59.999999999Z');
const millis = (d: ImplicitInput<typeof hub, typeof isq.time>) => hub.convert(d, isq.time).toNumber(ms);

check('PT90M', () => hub.convert(lap, Temporal.Duration));
check('PT1H6M', () => hub.convert(math.unit('1.1 h'), Temporal.Duration));
check('28 km/h', () => speed);
check('28 km / h', () => hub.convert(speed, math.Unit));
check('2024-03-10T07:00:41.999999999Z', () =>
  hub.convert(hub.point(start).add(quantity(42, s)), Temporal.Instant),
);
check('INEXACT', () => hub.convert(start, Date));
check('2024-03-10T06:59:59.999Z', () => hub.cast(start, Date).toISOString());
// @ts-expect-error a duration is not an instant
check('INCOMPATIBLE', () => hub.convert(lap, Date));
check('5400000', () => millis(lap));

console.log(
  `main job done on ${String(Temporal.Instant).includes('[native code]') ? 'native' : 'polyfilled'} Temporal`,
);
