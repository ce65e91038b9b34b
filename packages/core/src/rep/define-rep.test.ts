import Decimal from 'decimal.js';
import Fraction from 'fraction.js';
import {
  bigintRep,
  convertImplicitly,
  createHub,
  defineRep,
  numberRep,
  point,
  quantity,
  reference,
} from 'measurand';
import * as isq from 'measurand/isq';
import { cm, deg, degC, degF, ft, h, inch, kg, km, m, N, ns, rad, s, yd } from 'measurand/symbols';
import { defineQuantityLike, hrtime } from 'measurand/traits';
import { describe, expect, test } from 'vitest';
import { codeOf, refusal } from '../../../../test/support/refusal';
import { decimalRep, fractionRep, vectorRep } from '../../../../test/support/reps';

const decimal = (text, unit) => quantity(new Decimal(text), unit, decimalRep);
const fraction = (n, d, unit) => quantity(new Fraction(n, d), unit, fractionRep);
const velocity = (...components) => quantity(components, reference(isq.velocity, km.per(h)), vectorRep);

describe('decimal.js', () => {
  test('converts exactly, or says that it cannot', () => {
    expect(`${decimal('1.000000000000000000000001', inch).to(cm)}`).toBe('2.54000000000000000000000254 cm');
    expect(codeOf(() => decimal('1', inch).to(ft))).toBe('INEXACT');
    expect(`${decimal('1', ft).valueIn(yd, { rounding: 'ceil' })}`).toBe(`0.${'3'.repeat(39)}4`);
    expect(`${decimal('180', deg).valueIn(rad, { rounding: 'trunc' })}`).toBe(
      '3.141592653589793238462643383279502884197',
    );
    expect(`${point(new Decimal('98.6'), degF, undefined, decimalRep).to(degC)}`).toBe('37 °C');
  });

  test('wins over number and bigint, which enter as written', () => {
    expect(`${decimal('0.1', m).add(quantity(0.2, m))}`).toBe('0.3 m');
    expect(`${quantity(3n, m).mul(decimal('0.1', m))}`).toBe('0.3 m²');
    expect(decimal('1', m).add(decimal('1', yd)).equals(decimal('1.9144', m))).toBe(true);
    expect(`${decimal('2.25', m.pow(2)).sqrt().neg().abs()}`).toBe('1.5 m');
  });

  test('passes through the hub in both directions', () => {
    const seconds = defineQuantityLike({
      name: 'DecimalSeconds',
      is: Decimal.isDecimal,
      reference: s,
      rep: decimalRep,
      toNumericalValue: convertImplicitly,
      fromNumericalValue: convertImplicitly,
    });
    const hub = createHub(seconds, hrtime);
    expect(`${hub.convert([1700000000, 123456789], seconds)}`).toBe('1700000000.123456789');
    expect(hub.convert(new Decimal('1700000000.123456789'), hrtime)).toEqual([1700000000, 123456789]);
    expect(codeOf(() => hub.convert(new Decimal('1e-10'), hrtime))).toBe('INEXACT');
  });
});

describe('fraction.js', () => {
  test('holds every rational conversion', () => {
    expect(fraction(1, 1, inch).valueIn(ft).toFraction()).toBe('1/12');
    expect(fraction(1, 3, h).to(ns).withRep(bigintRep).value).toBe(1_200_000_000_000n);
    expect(
      fraction(1, 3, ft)
        .add(fraction(1, 2, inch))
        .div(3)
        .value.toFraction(),
    ).toBe('3/2');
    expect(fraction(7, 2, m).mod(quantity(1, m)).value.toFraction()).toBe('1/2');
    expect(createHub(hrtime).convert(fraction(1, 3, h), hrtime)).toEqual([1200, 0]);
  });

  test('refuses what it cannot hold', () => {
    expect(codeOf(() => fraction(1, 3, m).withRep(numberRep))).toBe('INEXACT');
    expect(fraction(1, 3, m).toNumber(m)).toBe(1 / 3);
    expect(codeOf(() => fraction(1, 1, deg).to(rad))).toBe('INEXACT');
    expect(codeOf(() => fraction(2, 1, m.pow(2)).sqrt())).toBe('INEXACT');
    expect(codeOf(() => fraction(1, 1, m).div(0))).toBe('INVALID_VALUE');
    expect(codeOf(() => fraction(1, 1, m).add(decimal('1', m)))).toBe('INCOMPATIBLE');
  });
});

describe('a 3-vector', () => {
  test('converts and calculates by components', () => {
    expect(velocity(3.6, -36, 0).valueIn(m.per(s))).toEqual([1, -10, 0]);
    expect(
      velocity(1, 2, 3)
        .add(velocity(1, 1, 1).neg())
        .mul(2).value,
    ).toEqual([0, 2, 4]);
    expect(velocity(1, 2, 3).mul(quantity(2, h)).as(isq.displacement).valueIn(m)).toEqual([2000, 4000, 6000]);
    expect(velocity(3.6, 0, 0).equals(velocity(3.6, 0, 0).to(m.per(s)))).toBe(true);
    expect(velocity(1, 0, 0).equals(velocity(1, 0, 1))).toBe(false);
    expect(`${quantity([1, 2, 3], N, vectorRep)}`).toBe('(1, 2, 3) N');
  });

  test('is refused for a scalar quantity, and has no single number', () => {
    expect(refusal(() => quantity([1, 2, 3], reference(isq.mass, kg), vectorRep)).message).toMatch(
      /mass.* scalar.*vector/,
    );
    for (const misuse of [
      () => velocity(1, 2, 3).as(isq.speed),
      () => velocity(1, 2, 3).toNumber(m.per(s)),
      () => velocity(1, 2, 3).lt(velocity(2, 3, 4)),
      () => velocity(1, 2, 3).add(quantity(1, km.per(h))),
      () => velocity(1, 2, 3).mul(velocity(1, 2, 3)),
    ]) {
      expect(codeOf(misuse)).toBe('INCOMPATIBLE');
    }
  });

  test('passes through the hub', () => {
    const wind = defineQuantityLike({
      name: 'Wind',
      is: (value) => 'metresPerSecond' in value,
      reference: reference(isq.velocity, m.per(s)),
      rep: vectorRep,
      toNumericalValue: (value) => convertImplicitly(value.metresPerSecond),
      fromNumericalValue: (metresPerSecond) => convertImplicitly({ metresPerSecond }),
    });
    const hub = createHub(wind);
    expect(hub.convert(velocity(36, 0, -18), wind)).toEqual({ metresPerSecond: [10, 0, -5] });
    expect(hub.quantity({ metresPerSecond: [1, 2, 0] }).valueIn(km.per(h))).toEqual([3.6, 7.2, 0]);
  });
});

test('a malformed rep is refused, and so is a value of another type', () => {
  expect(codeOf(() => defineRep({ name: 'Half', is: () => true, toRatio: () => [1n, 1n] }))).toBe(
    'INVALID_DEFINITION',
  );
  expect(codeOf(() => defineRep(undefined))).toBe('INVALID_DEFINITION');
  expect(codeOf(() => quantity(1, m, decimalRep))).toBe('INVALID_VALUE');
  expect(codeOf(() => quantity(new Decimal(1), m))).toBe('INVALID_VALUE');
});
