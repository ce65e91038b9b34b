import { mag, magPi } from 'measurand';
import { expect, test } from 'vitest';
import { codeOf } from '../../../../test/support/refusal';

test('a magnitude is exact however it is written', () => {
  expect(mag('0.3048').equals(mag(3048, 10_000n))).toBe(true);
  expect(mag(0.1).mul(mag(3)).equals(mag('3e-1'))).toBe(true);
  expect(mag(1, 3).equals(mag(0.3333333333333333))).toBe(false);
});

test('π and roots stay symbolic, and cancel', () => {
  expect(magPi.div(mag(180)).div(magPi).equals(mag(1, 180))).toBe(true);
  expect(mag(2).pow(1, 2).mul(mag(8).pow(1, 2)).equals(mag(4))).toBe(true);
  expect(mag(64).pow(1, 6).equals(mag(2))).toBe(true);
  expect(mag(4).pow(1, 4).equals(mag(2).pow(1, 2))).toBe(true);
  expect(magPi.pow(1, 3).pow(-3).mul(magPi).equals(mag(1))).toBe(true);
});

test('toNumber is the nearest double', () => {
  expect(magPi.toNumber()).toBe(Math.PI);
  expect(mag(2).pow(1, 2).toNumber()).toBe(Math.SQRT2);
  expect(mag('1e-301').pow(1, 2).toNumber()).toBe(Number('3.16227766016837933199889354e-151'));
  expect(magPi.pow(-1, 2).mul(mag(2)).toNumber()).toBe(Number('1.12837916709551257389615890'));
});

test.each([[0], [-1], [NaN], [Infinity], ['abc'], [''], [null], [1, 0], [0n], ['1e99999']])(
  'mag(%s) is refused',
  (...parts) => {
    expect(codeOf(() => mag(...parts))).toBe('INVALID_DEFINITION');
  },
);

test('a power too large to keep is refused before it is worked out', () => {
  expect(codeOf(() => mag(1000).pow(1e9))).toBe('LIMIT');
  expect(codeOf(() => mag(2).pow(1, 1e6))).toBe('LIMIT');
  expect(codeOf(() => mag(2).pow(0.5))).toBe('INVALID_VALUE');
});
