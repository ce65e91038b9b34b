import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import Fraction from 'fraction.js';
import {
  absoluteOrigin,
  bigintRep,
  delta,
  kindOf,
  MeasurandError,
  mag,
  magPi,
  namedUnit,
  one,
  point,
  quantity,
  reference,
} from 'measurand';
import * as isq from 'measurand/isq';
import { deg, degF, ft, Hz, h, inch, km, m, N, ns, s } from 'measurand/symbols';
import { fromJSON } from 'measurand/text';
import { kilo, unixEpoch, usPint } from 'measurand/units';
import { describe, expect, test } from 'vitest';
import { emptyAccount, euro, salary } from '../../../../../examples/money';
import { compoundUnits } from '../../../../../test/support/catalogue';
import { doubles } from '../../../../../test/support/paper';
import { codeOf, refusal } from '../../../../../test/support/refusal';
import { fractionRep, vectorRep } from '../../../../../test/support/reps';

const own = { units: [euro], specs: [salary], reps: [fractionRep, vectorRep] };
const fixture = (name) => JSON.parse(readFileSync(new URL(`fixtures/${name}.json`, import.meta.url), 'utf8'));
const stored = (value) => JSON.parse(JSON.stringify(value));

function expectSame(actual, expected) {
  const [a, b] = [actual.offset ?? actual, expected.offset ?? expected];
  expect(a.value).toEqual(b.value);
  expect([
    a.rep === b.rep,
    a.unit.equals(b.unit),
    a.spec.equals(b.spec),
    actual.origin === expected.origin,
  ]).toEqual([true, true, true, true]);
  expect(`${actual}`).toBe(`${expected}`);
}

describe('version 1 samples, which every later release must open', () => {
  const natural = namedUnit('s');
  const samples = fixture('version-1');
  const values = {
    'a speed': quantity(90.5, km.per(h)),
    'a height of negative zero': quantity(-0, reference(isq.height, ft)),
    'a frequency in 1/s that is not a number': quantity(NaN, Hz).to(one.per(s)),
    'an instant in ticks': point(17100539999999999n, ns.scaled(mag(100)), unixEpoch),
    'a reading': point(98.6, degF),
    'a root of an angle, scaled': quantity(-Infinity, deg.pow(1, 2).scaled(mag(2).pow(1, 2).div(magPi))),
    "a fraction of a unit of the user's": quantity(
      new Fraction(-1, 3),
      reference(salary, kilo(euro)),
      fractionRep,
    ),
    'a vector': quantity([1.5, -0, Infinity], N, vectorRep),
    'a speed in natural units': quantity(1, reference(isq.length, natural)).div(
      quantity(2, reference(isq.time, natural)),
    ),
  };

  test.each(Object.keys(samples))('%s', (name) => {
    expectSame(fromJSON(samples[name], own), values[name]);
    expect(stored(values[name])).toEqual(samples[name]);
  });
});

test('store, then read, gives back any value in any unit', () => {
  const values = fc.oneof(doubles, fc.bigInt(), fc.constantFrom(NaN, Infinity, -0));
  const check = (value, unit, scale) => {
    const sent = delta(value, unit.scaled(mag(scale)));
    expectSame(fromJSON(JSON.stringify(sent)), sent);
  };
  fc.assert(fc.property(values, compoundUnits, fc.constantFrom(1, 1, 0.3, 100), check), { numRuns: 1500 });
});

test('every built-in spec comes back, alone and in a product', () => {
  const natural = namedUnit('u');
  for (const spec of Object.values(isq)) {
    for (const each of [spec, spec.div(isq.height), kindOf(spec)]) {
      expect(
        fromJSON(stored(quantity(1, reference(each, natural))), { units: [natural] }).spec.equals(each),
        `${each}`,
      ).toBe(true);
    }
  }
});

test('a missing definition is an error that names it', () => {
  const cases = [
    [quantity(1, euro), {}, /unit "EUR".*units/],
    [quantity(1, reference(salary, euro)), { units: [euro] }, /spec "salary".*specs/],
    [point(1, euro, emptyAccount), { units: [euro] }, /origin "emptyAccount".*origins/],
    [quantity(new Fraction(1), m, fractionRep), {}, /rep "fraction.js".*reps/],
  ];
  for (const [value, options, message] of cases) {
    expect(refusal(() => fromJSON(stored(value), options))).toMatchObject({
      code: 'NEEDS_CONTEXT',
      message: expect.stringMatching(message),
    });
    expectSame(fromJSON(stored(value), { ...own, origins: [emptyAccount] }), value);
  }
});

test('namesakes are never confused', () => {
  const typographic = namedUnit('pt', inch.scaled(mag(1, 72)));
  expect(codeOf(() => fromJSON(stored(quantity(1, typographic))))).toBe('NEEDS_CONTEXT');
  expect(fromJSON(stored(quantity(1, typographic)), { units: [typographic] }).unit).toBe(typographic);
  expect(fromJSON(stored(quantity(1, usPint)), { units: [typographic] }).unit).toBe(usPint);
  const otherMetre = namedUnit('m', kindOf(isq.length));
  expect(codeOf(() => fromJSON(stored(quantity(1, m)), { units: [otherMetre] }))).toBe('AMBIGUOUS');
  expect(codeOf(() => fromJSON(stored(point(1, m, absoluteOrigin('unixEpoch', isq.length)))))).toBe(
    'NEEDS_CONTEXT',
  );
});

test('the options check the result', () => {
  const height = stored(quantity(2, reference(isq.height, m)));
  expect(fromJSON(height, { spec: isq.length, rep: bigintRep, expect: 'quantity' })).toMatchObject({
    value: 2n,
    spec: isq.height,
  });
  expect(codeOf(() => fromJSON(height, { spec: isq.width }))).toBe('INCOMPATIBLE');
  expect(codeOf(() => fromJSON(height, { expect: 'point' }))).toBe('INCOMPATIBLE');
});

test('a later version, and damage, are refused clearly', () => {
  const sample = stored(quantity(2, reference(isq.height, m)));
  expect(refusal(() => fromJSON({ ...sample, measurand: 2 })).message).toMatch(/version 2.*Upgrade/);
  for (const damage of [
    { value: null },
    { value: '2' },
    { rep: 'bigint', value: '1/2' },
    { Scale: '2' },
    { scale: '0' },
    { unit: 'm' },
    { measurand: '1' },
  ]) {
    expect(
      codeOf(() => fromJSON({ ...sample, ...damage })),
      JSON.stringify(damage),
    ).toBe('INVALID_VALUE');
  }
  expect(codeOf(() => fromJSON({ ...sample, unit: stored(quantity(1, s)).unit }))).toBe('INCOMPATIBLE');
  expect(codeOf(() => fromJSON('{'))).toBe('INVALID_VALUE');
});

test('any JSON gives a value or a MeasurandError', () => {
  const samples = Object.values(fixture('version-1'));
  const leaves = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.constantFrom(
      '0',
      '-1',
      '1/0',
      '0/1',
      '99999999999',
      '1/99999999',
      '__proto__',
      '(0)^(1/0)',
      '1·π^(999)',
    ),
  );
  const damaged = fc.tuple(fc.constantFrom(...samples), fc.nat(40), leaves).map(([sample, place, leaf]) => {
    let seen = 0;
    return JSON.parse(JSON.stringify(sample, (_, value) => (seen++ === place ? leaf : value)));
  });
  const survives = (json) => {
    try {
      return typeof `${fromJSON(json, own)}` === 'string';
    } catch (error) {
      return error instanceof MeasurandError;
    }
  };
  fc.assert(fc.property(fc.oneof(fc.jsonValue(), damaged, damaged), survives), { numRuns: 5000 });
});
