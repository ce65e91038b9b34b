import { absoluteOrigin, kindOf, mag, namedUnit, one, prefix, quantity, reference } from 'measurand';
import * as isq from 'measurand/isq';
import { Bq, degC, Hz, h, J, K, kg, km, L, m, N, ns, rad, s, W } from 'measurand/symbols';
import { day, deci, femto, kilo, tonne } from 'measurand/units';
import { expect, test } from 'vitest';
import { codeOf } from '../../../../test/support/refusal';

test.each([
  [km.per(h), 'km/h'],
  [kg.mul(m.pow(2)).per(s.pow(2)), 'kg·m²/s²'],
  [J.per(kg.mul(K)), 'J/(kg·K)'],
  [one.per(s), '1/s'],
  [m.pow(1, 2), 'm^(1/2)'],
  [ns.scaled(mag(100)), '(100 ns)'],
  [km.per(h).mul(h), 'km'],
])('%s prints as %s', (unit, symbol) => {
  expect(unit.symbol).toBe(symbol);
});

test('units are equal when a number means the same in both', () => {
  expect(W.equals(N.mul(m).per(s))).toBe(true);
  expect(L.equals(deci(m).pow(3))).toBe(true);
  expect(Hz.equals(one.per(s))).toBe(true);
  expect([Hz.equals(Bq), K.equals(degC), rad.equals(one), m.equals(km)]).toEqual([
    false,
    false,
    false,
    false,
  ]);
});

test('a prefix gives the same unit each time, and goes only on a unit that takes one', () => {
  expect(kilo(m)).toBe(km);
  expect(quantity(1, prefix('my', mag(10_000))(m)).toNumber(km)).toBe(10);
  for (const misuse of [
    () => kilo(km),
    () => kilo(kg),
    () => kilo(day),
    () => kilo(m.per(s)),
    () => femto(tonne),
  ]) {
    expect(codeOf(misuse)).toBe('INVALID_DEFINITION');
  }
});

test('a unit that does not fit its kind or origin is refused where it is made', () => {
  expect(codeOf(() => namedUnit('x', m, { kind: isq.time }))).toBe('INVALID_DEFINITION');
  expect(codeOf(() => namedUnit('x', Hz, { kind: isq.activity }))).toBe('INVALID_DEFINITION');
  expect(codeOf(() => namedUnit('x', m, { origin: absoluteOrigin('o', isq.time) }))).toBe(
    'INVALID_DEFINITION',
  );
  expect(codeOf(() => namedUnit('x', 5))).toBe('INVALID_DEFINITION');
  expect(codeOf(() => m.scaled(100))).toBe('INVALID_DEFINITION');
  expect(codeOf(() => reference(isq.height, s))).toBe('INCOMPATIBLE');
  expect(codeOf(() => reference(isq.torque, J))).toBe('INCOMPATIBLE');
});

test('two base units of one kind do not convert', () => {
  const pixel = namedUnit('px', kindOf(isq.length));
  expect(codeOf(() => quantity(1, pixel).to(m))).toBe('INCOMPATIBLE');
  expect(codeOf(() => quantity(1, pixel).add(quantity(1, m)))).toBe('INCOMPATIBLE');
});

test('a natural unit measures what its reference says', () => {
  const second = namedUnit('s');
  const minute = namedUnit('min', second.scaled(mag(60)));
  const length = quantity(1, reference(isq.length, minute));
  const time = quantity(120, reference(isq.time, second));
  expect(length.to(second).div(time).as(isq.speed).toNumber(one)).toBe(0.5);
  expect(codeOf(() => length.add(time))).toBe('INCOMPATIBLE');
  expect(codeOf(() => time.to(s))).toBe('INCOMPATIBLE');
  expect(codeOf(() => quantity(1, second))).toBe('INVALID_VALUE');
});

test.each([['Ω'], [''], [5]])('the ASCII spelling %o is refused', (ascii) => {
  expect(codeOf(() => namedUnit('℧', m, { ascii }))).toBe('INVALID_DEFINITION');
});
