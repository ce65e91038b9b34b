import Qty from 'js-quantities';
import * as math from 'mathjs';
import { point, quantity, reference } from 'measurand';
import { checkQuantityLike, checkQuantityPointLike } from 'measurand/laws';
import { ft, h, kn, m, min, N, s } from 'measurand/symbols';
import { isoDuration, isoWallClock } from 'measurand/traits';
import { expect, test } from 'vitest';
import { jsQuantity } from '../examples/js-quantities-trait';
import { cent, earnings, emptyAccount, euro, expense, money, salary, total, wage } from '../examples/money';
import { Serial, spreadsheetSerial } from '../examples/spreadsheet-serial-trait';
import { hub as shipped } from './support/full-hub';
import { codeOf } from './support/refusal';

const hub = shipped.with(jsQuantity, spreadsheetSerial);

test('js-quantities', () => {
  expect(hub.quantity(Qty('12 in')).valueIn(ft)).toBe(1);
  expect(hub.convert(Qty('1.1 h'), isoDuration)).toBe('PT1H6M');
  expect(`${hub.convert(math.unit(3, 'lb'), Qty)}`).toBe('3 lbs');
  expect(hub.convert(quantity(3600, kn), Qty).scalar).toBe(1852);
  expect(codeOf(() => hub.convert(quantity(1, N), Qty))).toBe('INCOMPATIBLE');
  expect(checkQuantityLike(jsQuantity, [Qty('3 in'), Qty('-5 km/h'), Qty('2 min')])).toEqual([]);
});

test('js-quantities takes no more digits than a number holds', () => {
  const long = 'PT2500H0.000000001S';
  expect(codeOf(() => hub.convert(long, Qty))).toBe('INEXACT');
  expect(hub.cast(long, Qty, { rounding: 'floor' }).scalar).toBe(9_000_000);
  expect(hub.convert(hub.convert('PT1.000000001S', Qty), isoDuration)).toBe('PT1.000000001S');
  for (const text of ['20 tempC', '1 year', '1 oz'])
    expect(codeOf(() => hub.quantity(Qty(text)))).toBe('INCOMPATIBLE');
});

test('spreadsheet serial dates', () => {
  expect(hub.convert(new Serial(42_829.833_333_333_3), isoWallClock)).toBe('2017-04-04T20:00:00');
  expect(hub.convert(new Serial(61), isoWallClock)).toBe('1900-03-01');
  expect(hub.convert('2017-04-04T18:00', Serial).days).toBe(42_829.75);
  expect(hub.convert(new Serial(45_543), Date, { timeZone: 'America/Santiago' })).toEqual(
    new Date('2024-09-08T04:00Z'),
  );
  expect(codeOf(() => hub.convert(new Serial(42_829), Date))).toBe('NEEDS_CONTEXT');
  expect(codeOf(() => hub.convert(new Serial(60), isoWallClock))).toBe('OUT_OF_RANGE');
  expect(codeOf(() => hub.convert(new Serial(NaN), isoWallClock))).toBe('INVALID_VALUE');
  expect(
    checkQuantityPointLike(spreadsheetSerial, [new Serial(61), new Serial(2_958_465.999_999_99)]),
  ).toEqual([]);
});

test('a system of money', () => {
  const earned = earnings(quantity(30, reference(wage, euro.per(h))), quantity(90, min));
  expect(earned.toNumber(cent)).toBe(4500);
  expect(`${total(quantity(2n, euro), quantity(5n, cent))}`).toBe('205 cent');
  expect(quantity(1, reference(salary, euro)).add(quantity(1, reference(expense, euro))).spec).toBe(money);
  expect(`${point(100, euro, emptyAccount).add(earned.to(euro))}`).toBe('145 EUR from emptyAccount');
  expect(codeOf(() => earned.add(quantity(1, m.per(s))))).toBe('INCOMPATIBLE');
});
