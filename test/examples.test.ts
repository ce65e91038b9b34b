import { add, intervalToDuration } from 'date-fns';
import dayjs from 'dayjs';
import Qty from 'js-quantities';
import { Duration } from 'luxon';
import * as math from 'mathjs';
import { point, quantity, reference } from 'measurand';
import * as isq from 'measurand/isq';
import { checkQuantityLike } from 'measurand/laws';
import { d, ft, h, kn, m, min, N, s } from 'measurand/symbols';
import { isoDuration } from 'measurand/traits';
import { expect, test } from 'vitest';
import { dateFnsDuration } from '../examples/date-fns-trait';
import { dayjsDuration } from '../examples/dayjs-trait';
import { jsQuantity } from '../examples/js-quantities-trait';
import { cent, earnings, emptyAccount, euro, expense, money, salary, total, wage } from '../examples/money';
import { hub as shipped } from './support/full-hub';
import { codeOf } from './support/refusal';

const hub = shipped.with(dayjsDuration, dateFnsDuration, jsQuantity);

test('dayjs durations', () => {
  expect(hub.convert(dayjs.duration(90, 'minutes'), isoDuration)).toBe('PT1H30M');
  expect(hub.convert(math.unit('1.1 h'), dayjsDuration).asMinutes()).toBe(66);
  expect(hub.explain(dayjs.duration(1, 'month'), isq.time).conversion).toBe('explicit');
  expect(hub.explain(quantity(90, d), dayjsDuration).conversion).toBe('explicit');
  expect(
    checkQuantityLike(
      dayjsDuration,
      [-5, 0, 0.5, 1e9].map((count) => dayjs.duration(count)),
    ),
  ).toEqual([]);
});

test('date-fns durations', () => {
  const [start, end] = [new Date(2024, 0, 15), new Date(2024, 1, 17, 3)];
  const duration = hub.convert(intervalToDuration({ start, end }), Duration);
  expect(duration.toObject()).toEqual({ months: 1, days: 2, hours: 3 });
  expect(add(start, hub.convert(duration, dateFnsDuration))).toEqual(end);
  expect(hub.convert(quantity(1.5, min), dateFnsDuration)).toEqual({ minutes: 1, seconds: 30 });
  expect(codeOf(() => hub.convert('PT1.5S', dateFnsDuration))).toBe('INEXACT');
  expect(codeOf(() => hub.quantity({ seconds: 5 }))).toBe('AMBIGUOUS');
  expect(codeOf(() => hub.quantity({ hours: 1.5 }))).toBe('INVALID_VALUE');
  expect(checkQuantityLike(dateFnsDuration, [{}, { minutes: 90 }, { days: -2 }])).toEqual([]);
});

test('js-quantities', () => {
  expect(hub.quantity(Qty('12 in')).valueIn(ft)).toBe(1);
  expect(hub.convert(Qty('1.1 h'), isoDuration)).toBe('PT1H6M');
  expect(`${hub.convert(math.unit(3, 'lb'), Qty)}`).toBe('3 lbs');
  expect(hub.convert(quantity(3600, kn), Qty).scalar).toBe(1852);
  expect(codeOf(() => hub.convert(quantity(1, N), Qty))).toBe('INCOMPATIBLE');
  expect(checkQuantityLike(jsQuantity, [Qty('3 in'), Qty('-5 km/h'), Qty('2 min')])).toEqual([]);
});

test('a system of money', () => {
  const earned = earnings(quantity(30, reference(wage, euro.per(h))), quantity(90, min));
  expect(earned.toNumber(cent)).toBe(4500);
  expect(`${total(quantity(2n, euro), quantity(5n, cent))}`).toBe('205 cent');
  expect(quantity(1, reference(salary, euro)).add(quantity(1, reference(expense, euro))).spec).toBe(money);
  expect(`${point(100, euro, emptyAccount).add(earned.to(euro))}`).toBe('145 EUR from emptyAccount');
  expect(codeOf(() => earned.add(quantity(1, m.per(s))))).toBe('INCOMPATIBLE');
});
