import assert from 'node:assert/strict';
import { MessageChannel } from 'node:worker_threads';
import Decimal from 'decimal.js';
import * as toolkit from 'es-toolkit';
import fc from 'fast-check';
import Fraction from 'fraction.js';
import { freeze, produce } from 'immer';
import { klona } from 'klona';
import { klona as klonaFull } from 'klona/full';
import lodash from 'lodash';
import {
  absoluteOrigin,
  baseDimension,
  bigintRep,
  defineRep,
  delta,
  kindOf,
  mag,
  namedUnit,
  point,
  quantity,
  quantitySpec,
  reference,
  relativeOrigin,
} from 'measurand';
import * as isq from 'measurand/isq';
import { Bq, degC, degF, ft, Hz, h, K, km, m, min, N, ns, s } from 'measurand/symbols';
import { fromJSON, parseQuantity } from 'measurand/text';
import { unixEpoch } from 'measurand/units';
import { describe, expect, test } from 'vitest';
import { computed, reactive, readonly, ref } from 'vue';
import { compoundUnits } from './support/catalogue';
import { decimalRep, fractionRep, vectorRep } from './support/reps';

const width = quantity(2, reference(isq.width, m));
const height = quantity(3, reference(isq.height, m));

const sameValues = [
  ['a converted point', point(68, degF).to(degC), point(20, degC)],
  ['a moved point', point(15, degC).add(delta(5, degC)), point(20, degC)],
  ['an instant', point(1n, s, unixEpoch).to(ns), point(10n ** 9n, ns, unixEpoch)],
  ['a quotient', quantity(42, km).div(quantity(1.5, h)), quantity(28, km.per(h))],
  ['a power', quantity(9.8, m.per(s).per(s)), quantity(9.8, m.per(s.pow(2)))],
  ['text', parseQuantity('9.8 m/s^2'), quantity(9.8, m.per(s.pow(2)))],
  ['a scaled unit', quantity(1, s.scaled(mag(6)).scaled(mag(10))), quantity(1, s.scaled(mag(60)))],
  ['a product of specs', width.mul(height), quantity(6, reference(isq.width.mul(isq.height), m.pow(2)))],
  ['stored JSON', fromJSON(JSON.stringify(width.mul(height))), width.mul(height)],
  ['another rep', quantity(2, m).withRep(bigintRep), quantity(2n, m)],
];

/** Two things made by the same call, which are still two definitions. */
const twice = (make) => [make(), make()];
const money = quantitySpec('money', baseDimension('¤'));
const seaLevel = absoluteOrigin('seaLevel', isq.altitude);
const wholeRep = () =>
  defineRep({ name: 'Whole', is: Number.isInteger, toRatio: (x) => [BigInt(x), 1n], fromRatio: Number });

const differentValues = [
  ['numbers', quantity(1, m), quantity(2, m)],
  ['units', quantity(1, m), quantity(1, ft)],
  ['one amount in two units', quantity(1, km), quantity(1000, m)],
  ['kinds', quantity(1, Hz), quantity(1, Bq)],
  ['specs', width, quantity(2, m)],
  ['a root and its kind', quantity(2, reference(isq.length, m)), quantity(2, m)],
  ['a point and a difference', point(20, degC), delta(20, degC)],
  ['sizes under one symbol', ...[2, 3].map((size) => quantity(1, namedUnit('u', m.scaled(mag(size)))))],
  ['base units', ...twice(() => quantity(1, namedUnit('EUR', kindOf(money))))],
  ['namesake specs', ...twice(() => quantity(1, reference(quantitySpec('span', isq.length), m)))],
  ['namesake origins', ...twice(() => point(1, m, absoluteOrigin('ground', isq.altitude)))],
  [
    'origins at two heights',
    ...[1, 2].map((at) => point(1, m, relativeOrigin('deck', point(at, m, seaLevel)))),
  ],
  ['namesake reps', ...twice(() => quantity(1, m, wholeRep()))],
];

describe('deep equality', () => {
  test.each(sameValues)('holds for %s', (_, a, b) => {
    assert.deepEqual(a, b);
    expect(a).toStrictEqual(b);
    expect([lodash.isEqual(a, b), toolkit.isEqual(a, b)]).toEqual([true, true]);
  });

  test('ignores the order of factors, and a unit defined twice alike', () => {
    assert.deepEqual(quantity(1, N.mul(m)), quantity(1, m.mul(N)));
    expect(width.mul(height)).toStrictEqual(height.mul(width));
    assert.deepEqual(...twice(() => quantity(1, namedUnit('u', m.scaled(mag(2))))));
  });

  test('outlives the caches', () => {
    const fillCaches = (unit) => {
      for (let size = 2; size < 5000; size++) unit.scaled(mag(size));
    };
    const early = quantity(1, km.per(min));
    fillCaches(m);
    const late = quantity(1, ft.per(ns));
    fillCaches(s);
    const lateAgain = quantity(1, ft.mul(ns.pow(-1)));
    expect(lateAgain.unit).not.toBe(late.unit);
    assert.deepEqual(lateAgain, late);
    expect(lodash.isEqual(quantity(1, km.mul(min.pow(-1))), early)).toBe(true);
  });

  test('holds for any unit after a trip through JSON', () => {
    fc.assert(
      fc.property(fc.double(), compoundUnits, (value, unit) => {
        assert.deepEqual(fromJSON(JSON.stringify(delta(value, unit))), delta(value, unit));
      }),
    );
  });

  test.each(differentValues)('tells %s apart', (_, a, b) => {
    assert.notDeepEqual(a, b);
    expect(a).not.toEqual(b);
    expect([lodash.isEqual(a, b), toolkit.isEqual(a, b)]).toEqual([false, false]);
  });

  test('fails with a few readable lines', () => {
    const failure = (compare) => toolkit.attempt(() => compare(point(20, degC), point(21, degF)))[0];
    const { message } = failure(assert.deepEqual);
    expect(message).toMatch(/^\+ .*°C.*\n- .*°F/m);
    expect(message).toMatch(/^\+ +_value: 20\n- +_value: 21/m);
    expect(message.split('\n').length).toBeLessThan(20);
    const { actual, expected } = failure((a, b) => expect(a).toEqual(b));
    expect([`${actual}`, `${expected}`]).toEqual(['20 °C', '21 °F']);
  });
});

const samples = [
  quantity(90, km.per(h)),
  width,
  quantity(5n, ns),
  point(20, degC),
  point(1n, ns, unixEpoch),
  quantity(new Decimal('1.5'), m, decimalRep),
  quantity([1, 2, 3], m, vectorRep),
];

describe.each([
  ['lodash', lodash.cloneDeep],
  ['es-toolkit', toolkit.cloneDeep],
  ['klona', klona],
  ['klona/full', klonaFull],
])('a deep clone by %s', (_, clone) => {
  test('is the same value', () => {
    for (const value of samples) {
      const copy = clone({ value }).value;
      expect(copy).not.toBe(value);
      expect(copy).toStrictEqual(value);
      expect(copy.equals(value)).toBe(true);
    }
  });

  test('keeps its origin, and a unit in the same state still works', () => {
    const { reading, unit } = clone({ reading: point(20, degC), unit: K });
    expect(reading.toNumber(unit)).toBe(293.15);
  });
});

test('a structured clone is refused, and the way that it names works', () => {
  const { port1 } = new MessageChannel();
  for (const value of [...samples, quantity(new Fraction(1, 3), m, fractionRep)]) {
    expect(() => structuredClone({ value })).toThrow(/toJSON\(\).*fromJSON\(\)/);
    expect(() => port1.postMessage(value)).toThrow(/toJSON/);
    expect(fromJSON(structuredClone(value.toJSON()), { reps: [decimalRep, fractionRep, vectorRep] })).toEqual(
      value,
    );
  }
  port1.close();
});

test('values work in the state of Vue', () => {
  const state = reactive({ distance: quantity(1, km), outside: point(20, degC), unit: m });
  const shown = computed(() => `${state.distance.to(state.unit)}, ${state.outside.to(K)}`);
  expect(shown.value).toBe('1000 m, 293.15 K');
  state.distance = state.distance.add(ref(quantity(2, km)).value);
  state.unit = km;
  expect(shown.value).toBe('3 km, 293.15 K');
  expect(readonly({ q: quantity(0.3048, m) }).q.toNumber(ft)).toBe(1);
  expect(state.distance).toEqual(quantity(3, km));
});

test('values work in the state of immer', () => {
  const before = freeze({ laps: [quantity(400, m)], outside: point(20, degC) }, true);
  const after = produce(before, (draft) => {
    draft.laps.push(draft.laps[0].mul(2));
    draft.outside = draft.outside.to(K);
  });
  expect(after).toEqual({ laps: [quantity(400, m), quantity(800, m)], outside: point(293.15, K) });
  expect(before.laps).toHaveLength(1);
});
