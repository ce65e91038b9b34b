import { inspect } from 'node:util';
import fc from 'fast-check';
import { delta, dimensionless, kindOf, namedUnit, one, point, quantity, reference } from 'measurand';
import * as isq from 'measurand/isq';
import {
  Bq,
  bit,
  cm,
  deg,
  degC,
  ft,
  Hz,
  h,
  inch,
  J,
  K,
  km,
  m,
  min,
  N,
  percent,
  rad,
  rev,
  rpm,
  s,
  W,
} from 'measurand/symbols';
import { fromJSON } from 'measurand/text';
import { describe, expect, test } from 'vitest';
import { codeOf, refusal } from '../../../../test/support/refusal';

const of = (spec, value = 1, unit = m) => quantity(value, reference(spec, unit));

describe('sums', () => {
  test('are in the finer unit, and stay IEEE', () => {
    expect(`${quantity(1, km).add(quantity(1, m))}`).toBe('1001 m');
    expect(`${quantity(1, min).sub(quantity(1, h))}`).toBe('-59 min');
    expect(`${quantity(-100, min).mod(quantity(1, h))}`).toBe('-40 min');
    expect(quantity(0.1, m).add(quantity(0.2, m)).value).toBe(0.1 + 0.2);
  });

  test('of bigints are in a unit that divides both', () => {
    fc.assert(
      fc.property(fc.bigInt(), fc.bigInt(), (a, b) => {
        const sum = quantity(a, inch).add(quantity(b, cm));
        return sum.value === a * 127n + b * 50n && `${sum.unit}` === '(1/50 cm)';
      }),
    );
    expect(codeOf(() => quantity(1n, deg).add(quantity(1n, rad)))).toBe('INEXACT');
  });

  test.each([
    [isq.width, isq.height, 'length'],
    [isq.radius, isq.thickness, 'width'],
    [isq.radius, isq.width, 'width'],
    [kindOf(isq.length), isq.height, 'height'],
  ])('%s + %s is a %s', (a, b, common) => {
    expect(`${of(a).add(of(b)).spec}`).toBe(common);
    expect(`${of(b).add(of(a)).spec}`).toBe(common);
  });

  test('of derived quantities have the nearest common spec', () => {
    const perTime = (spec) => of(spec).div(of(isq.time, 1, s));
    expect(`${perTime(isq.radius).add(perTime(isq.thickness)).spec}`).toBe('width/time');
    expect(`${perTime(isq.width).add(perTime(isq.height)).spec}`).toBe('length/time');
    expect(perTime(isq.height).add(of(isq.rateOfClimb, 1, m.per(s))).spec).toBe(isq.rateOfClimb);
    expect(perTime(isq.width).add(of(isq.rateOfClimb, 1, m.per(s))).spec).toBe(isq.speed);
  });
});

describe('kinds', () => {
  const perSecond = quantity(1, one.per(s));

  test.each([
    ['length + time', () => quantity(1, m).add(quantity(1, s))],
    ['Hz + Bq', () => quantity(1, Hz).add(quantity(1, Bq))],
    ['Hz = Bq', () => quantity(1, Hz).equals(quantity(1, Bq))],
    ['(Bq + 1/s) + Hz', () => quantity(1, Bq).add(perSecond).add(quantity(1, Hz))],
    ['(1/s + Bq) + Hz', () => perSecond.add(quantity(1, Bq)).add(quantity(1, Hz))],
    [
      '(Bq + 1/min) in Hz',
      () =>
        quantity(1, Bq)
          .add(quantity(1, one.per(min)))
          .to(Hz),
    ],
    ['Hz → 1/s → Bq', () => quantity(1, Hz).to(one.per(s)).to(Bq)],
    ['1/s → Hz → Bq', () => perSecond.to(Hz).to(Bq)],
    ['Hz × s / s in Bq', () => quantity(1, Hz).mul(quantity(1, s)).div(quantity(1, s)).to(Bq)],
    ['J → N·m as a torque', () => quantity(1, J).to(N.mul(m)).cast(isq.torque)],
    ['W·h → N·m as a torque', () => quantity(12, W.mul(h)).to(N.mul(m)).as(isq.torque)],
    [
      'N·m + W·h as a torque',
      () =>
        quantity(1, N.mul(m))
          .add(quantity(1, W.mul(h)))
          .as(isq.torque),
    ],
    ['rpm in Hz', () => quantity(60, rpm).to(Hz)],
    ['rad/s cast to a frequency', () => quantity(1, rad.per(s)).cast(isq.frequency)],
    ['rad + %', () => quantity(1, rad).add(quantity(1, percent))],
    ['% + °', () => quantity(10, percent).add(quantity(90, deg))],
    ['a slope in % in degrees', () => quantity(50, percent).to(deg)],
    ['rad + a named ratio', () => quantity(1, rad).add(of(isq.efficiency, 1, percent))],
    ['rad in one', () => quantity(1, rad).to(one)],
    ['bit + one', () => quantity(1, bit).add(quantity(1, one))],
    ['Hz × s in rad', () => quantity(1, Hz).mul(quantity(1, s)).to(rad)],
    ['bit in rad', () => quantity(1, bit).to(rad)],
  ])('%s is refused', (_, misuse) => {
    expect(codeOf(misuse)).toBe('INCOMPATIBLE');
  });

  test('a nested kind is entered and left with as()', () => {
    expect(quantity(180, deg).as(dimensionless).toNumber(one)).toBe(Math.PI);
    expect(`${quantity(2, m).mul(quantity(3, rad)).as(isq.length)}`).toBe('6 m');
    expect(of(isq.length).div(of(isq.length, 2)).as(isq.angle).toNumber(rad)).toBe(0.5);
    expect(quantity(120, rpm).div(quantity(1, rev)).toNumber(Hz)).toBe(2);
  });

  test('a bare one stands for an angle', () => {
    expect(quantity(1, one).add(quantity(2, rad)).to(rad)).toEqual(quantity(3, rad));
    expect(quantity(2, rad).sub(quantity(1, one))).toEqual(quantity(1, rad));
    expect(quantity(1, one).add(of(isq.phaseAngle, 1, rad)).spec).toBe(isq.phaseAngle);
    expect(quantity(Math.PI, one).to(deg)).toEqual(quantity(180, deg));
    expect(quantity(1, one).lt(quantity(58, deg))).toBe(true);
  });

  test('as() and cast() with a reference change the spec and the unit', () => {
    expect(quantity(2, m).as(reference(isq.width, cm))).toEqual(of(isq.width, 200, cm));
    expect(of(isq.width, 2).cast(reference(isq.height, cm))).toEqual(of(isq.height, 200, cm));
    expect(quantity(180, deg).as(one)).toEqual(quantity(Math.PI, one));
    expect(quantity(1500n, m).as(reference(isq.width, km), { rounding: 'ceil' })).toEqual(
      of(isq.width, 2n, km),
    );
    expect(codeOf(() => quantity(1500n, m).as(reference(isq.width, km)))).toBe('INEXACT');
    expect(codeOf(() => of(isq.width).as(reference(isq.height, cm)))).toBe('EXPLICIT_REQUIRED');
    expect(codeOf(() => quantity(1, Hz).cast(Bq))).toBe('INCOMPATIBLE');
    expect(codeOf(() => quantity(60, rpm).cast(reference(isq.frequency, Hz)))).toBe('INCOMPATIBLE');
  });

  test('as() goes up and down a hierarchy, and cast() across it', () => {
    expect(of(isq.length).as(isq.width).spec).toBe(isq.width);
    expect(codeOf(() => of(isq.width).as(isq.height))).toBe('EXPLICIT_REQUIRED');
    expect(of(isq.width).cast(isq.height).spec).toBe(isq.height);
    expect(codeOf(() => of(isq.width).cast(isq.time))).toBe('INCOMPATIBLE');
  });
});

test('where c is 1, a speed is a plain number', () => {
  const second = namedUnit('s');
  const speed = of(isq.speed, 0.5, one);
  expect(speed.mul(of(isq.time, 4, second)).as(isq.length)).toEqual(of(isq.length, 2, second));
  expect(
    of(isq.length, 1, second)
      .div(of(isq.time, 4, second))
      .add(speed),
  ).toEqual(of(isq.speed, 0.75, one));
  expect(fromJSON(speed.toJSON())).toEqual(speed);
  expect(codeOf(() => speed.to(m.per(s)))).toBe('INCOMPATIBLE');
  expect(codeOf(() => speed.add(quantity(1, one)))).toBe('INCOMPATIBLE');
  expect(codeOf(() => reference(isq.speed, percent))).toBe('INCOMPATIBLE');
});

test('products, powers and signs', () => {
  expect(`${quantity(90, km.per(h)).mul(quantity(2, h))}`).toBe('180 km');
  expect(`${quantity(6, m).div(quantity(2, m))}`).toBe('3');
  expect(`${quantity(9, m.pow(2)).sqrt()}`).toBe('3 m');
  expect(`${quantity(-27, m.pow(3)).pow(1, 3)}`).toBe('-3 m');
  expect(quantity(3n, m).pow(40).value).toBe(3n ** 40n);
  expect(quantity(2, one).pow(1001, 1000).value).toBe(2 ** 1.001);
  expect(quantity(-32, one).pow(3, 5).value).toBeCloseTo(-8, 14);
  expect(codeOf(() => quantity(2n, one).pow(2 ** 31))).toBe('LIMIT');
  expect(codeOf(() => quantity(10n ** 400n, m).sqrt())).toBe('OUT_OF_RANGE');
  expect(`${quantity(4n, s).pow(-1)}`).toBe('0.25 1/s');
  expect(quantity(1, km).sqrt().toNumber(m.pow(1, 2))).toBe(Math.sqrt(1000));
  expect([quantity(-2n, m).abs().value, quantity(2n, m).neg().value, quantity(0, m).neg().value]).toEqual([
    2n,
    -2n,
    -0,
  ]);
});

test('comparisons work across units', () => {
  const [foot, inches, more] = [quantity(1, ft), quantity(12, inch), quantity(13, inch)];
  expect([
    foot.equals(inches),
    foot.lte(inches),
    foot.gte(inches),
    foot.lt(more),
    more.gt(foot),
  ]).not.toContain(false);
  expect([foot.compare(more), foot.compare(inches), more.compare(foot)]).toEqual([-1, 0, 1]);
  expect(quantity(1e308, km).lt(quantity(Infinity, m))).toBe(true);
  const nan = quantity(NaN, m);
  expect([nan.equals(nan), nan.lt(foot), nan.gte(foot), nan.compare(quantity(1n, m))]).toEqual([
    false,
    false,
    false,
    NaN,
  ]);
});

test('an offset unit needs delta() or point()', () => {
  expect(refusal(() => quantity(20, degC))).toMatchObject({
    code: 'AMBIGUOUS',
    message: expect.stringMatching(/point\(\).*delta\(\)/),
  });
  expect(`${delta(20, degC)}`).toBe('20 Δ°C');
  expect(delta(20, degC).toNumber(K)).toBe(20);
  expect(`${quantity(2, degC.per(s)).mul(quantity(3, s))}`).toBe('6 Δ°C');
});

test('a quantity is immutable, prints readably, and refuses operators', () => {
  const speed = quantity(90, km.per(h));
  expect(() => Object.assign(speed, { value: 1 })).toThrow(TypeError);
  expect(inspect({ speed, at: point(20, degC), angle: quantity(90, deg) })).toBe(
    '{ speed: 90 km/h, at: 20 °C, angle: 90° }',
  );
  expect(codeOf(() => speed + speed)).toBe('INVALID_VALUE');
  expect(codeOf(() => speed < quantity(1, km.per(h)))).toBe('INVALID_VALUE');
});

test.each([[null], [undefined], ['km'], [{}], [Object.create(null)], [Symbol('s')]])(
  'the argument %o is refused everywhere',
  (bad) => {
    const q = quantity(1, m);
    for (const method of [
      'add',
      'sub',
      'mul',
      'div',
      'mod',
      'equals',
      'lt',
      'to',
      'toNumber',
      'withRep',
      'as',
      'cast',
      'pow',
    ]) {
      expect(
        codeOf(() => q[method](bad)),
        method,
      ).toBe('INVALID_VALUE');
    }
    expect(codeOf(() => quantity(bad, m))).toBe('INVALID_VALUE');
    expect(codeOf(() => quantity(1, bad))).toBe('INVALID_VALUE');
    expect(codeOf(() => m.per(bad))).toBe('INVALID_VALUE');
  },
);
