import Qty from 'js-quantities';
import * as math from 'mathjs';
import { point, quantity, reference } from 'measurand';
import { checkQuantityLike } from 'measurand/laws';
import { ft, h, kn, m, min, N, s } from 'measurand/symbols';
import { isoDuration } from 'measurand/traits';
import { expect, test } from 'vitest';
import { jsQuantity } from '../examples/js-quantities-trait';
import { cent, earnings, emptyAccount, euro, expense, money, salary, total, wage } from '../examples/money';
import { hub as shipped } from './support/full-hub';
import { codeOf } from './support/refusal';

const hub = shipped.with(jsQuantity);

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
