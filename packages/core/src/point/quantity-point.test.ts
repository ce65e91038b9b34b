import { absoluteOrigin, delta, namedUnit, point, quantity, reference, relativeOrigin } from 'measurand';
import * as isq from 'measurand/isq';
import { atm, deg, degC, degF, degR, ft, K, kPa, m, min, mK, ms, ns, rad, s } from 'measurand/symbols';
import { absoluteZero, icePoint, unixEpoch } from 'measurand/units';
import { describe, expect, test } from 'vitest';
import { codeOf } from '../../../../test/support/refusal';

const seaLevel = absoluteOrigin('seaLevel', isq.altitude);

describe('temperatures', () => {
  test('to() moves to the origin of the unit', () => {
    const boiling = point(100, degC);
    expect([degF, K, degR, mK].map((unit) => `${boiling.to(unit)}`)).toEqual([
      '212 °F',
      '373.15 K',
      '671.67 °R',
      '373150 mK',
    ]);
    expect(boiling.to(K).origin).toBe(absoluteZero);
    expect(point(-40n, degF).valueIn(degC)).toBe(-40n);
  });

  test('a difference of readings is a quantity', () => {
    expect(point(20, degC).sub(point(10, degC)).toNumber(degF)).toBe(18);
    expect(point(20, degC).sub(point(68, degF)).value).toBe(0);
    expect(point(20n, degC).sub(point(0n, K)).toNumber(K)).toBe(293.15);
    expect(point(20n, degC).from(absoluteZero).valueIn(mK)).toBe(293_150n);
    expect(`${point(300, K).withOrigin(icePoint)}`).toBe('26.85 K from icePoint');
  });

  test('a reading stays on its scale when it moves', () => {
    expect(`${point(20, degC).add(delta(9, degF))}`).toBe('25 °C');
    expect(`${point(20, degC).sub(quantity(5, K))}`).toBe('15 °C');
  });

  test('readings compare across scales, the same way round', () => {
    expect(point(0, degC).equals(point(32, degF))).toBe(true);
    expect(point(0n, degC).gt(point(273n, K))).toBe(true);
    expect(point(0n, degC).equals(point(273.15, K))).toBe(true);
    expect(point(1e-20, degC).compare(point(273.15, K))).toBe(1);
    expect(point(273.15, K).compare(point(1e-20, degC))).toBe(-1);
  });
});

describe('instants', () => {
  const instant = point(1_710_053_999_999_999_999n, ns, unixEpoch);

  test('keep their rep', () => {
    expect(instant.add(quantity(42, s)).offset.value).toBe(1_710_054_041_999_999_999n);
    expect(`${point(5n, s, unixEpoch).add(quantity(500, ms))}`).toBe('5500 ms from unixEpoch');
    expect(codeOf(() => instant.add(quantity(0.5, ns)))).toBe('INEXACT');
    expect(point(1.5, s, unixEpoch).add(quantity(1n, s)).offset.value).toBe(2.5);
  });

  test('lose no digit against a number', () => {
    expect(instant.sub(point(1_710_054_000, s, unixEpoch)).toNumber(ns)).toBe(-1);
    expect(point(1 / 3, min, unixEpoch).sub(point(20n, s, unixEpoch)).value).toBe(0);
    expect(instant.lt(point(1_710_054_000, s, unixEpoch))).toBe(true);
  });

  test('convert to another epoch', () => {
    const gps = relativeOrigin('gps', point(Date.UTC(1980, 0, 6), ms, unixEpoch));
    expect(point(0n, s, gps).withOrigin(unixEpoch).offset.value).toBe(315_964_800n);
  });
});

describe('origins of your own', () => {
  test('form chains', () => {
    const runway = relativeOrigin('runway', point(1000, ft, seaLevel));
    const tower = relativeOrigin('tower', point(30, m, runway));
    const hangar = relativeOrigin('hangar', point(-2, m, runway));
    expect(point(1.2, m, tower).from(seaLevel).toNumber(m)).toBe(336);
    expect(point(0, m, tower).from(hangar).toNumber(m)).toBe(32);
    expect(tower.absolute).toBe(seaLevel);
  });

  test('give gauge pressure', () => {
    const vacuum = absoluteOrigin('vacuum', isq.pressure);
    const gauge = namedUnit('kPag', kPa, { origin: relativeOrigin('ambient', point(1, atm, vacuum)) });
    expect(point(200, gauge).from(vacuum).toNumber(kPa)).toBe(301.325);
    expect(`${point(2, atm, vacuum).to(gauge)}`).toBe('101.325 kPag');
    expect(codeOf(() => quantity(1, gauge))).toBe('AMBIGUOUS');
  });

  test('cancel exactly through π', () => {
    const north = absoluteOrigin('north', isq.angle);
    const east = relativeOrigin('east', point(90, deg, north));
    expect(point(-90, deg, east).from(north).toNumber(rad)).toBe(0);
    expect(point(Math.PI, rad, north).withOrigin(east).toNumber(deg)).toBe(90);
  });

  test('are tied to their spec', () => {
    expect(point(5, m, seaLevel).offset.spec).toBe(isq.altitude);
    expect(codeOf(() => point(5, reference(isq.width, m), seaLevel))).toBe('INCOMPATIBLE');
    expect(codeOf(() => point(5, reference(isq.length, m), seaLevel))).toBe('INCOMPATIBLE');
    expect(codeOf(() => point(5, m, seaLevel).add(quantity(1, reference(isq.width, m))))).toBe(
      'INCOMPATIBLE',
    );
    expect(codeOf(() => relativeOrigin('nowhere', point(NaN, m, seaLevel)))).toBe('INVALID_DEFINITION');
  });
});

test.each([
  ['point + point', () => point(120, degC).add(point(100, degC))],
  ['scaling a point', () => point(1, K).mul(2)],
  ['a quantity times a point', () => quantity(2, s).mul(point(1, K))],
  ['quantity + point', () => quantity(1, K).add(point(1, K))],
  ['a point against a quantity', () => point(1, K).lt(quantity(2, K))],
  [
    'unrelated origins',
    () => point(1, m, seaLevel).sub(point(1, m, absoluteOrigin('seaLevel', isq.altitude))),
  ],
  ['an unrelated origin in °C', () => point(1, K, absoluteOrigin('other', isq.temperature)).to(degC)],
  ['a unit of another kind', () => point(1, m, unixEpoch)],
])('%s is INCOMPATIBLE', (_, misuse) => {
  expect(codeOf(misuse)).toBe('INCOMPATIBLE');
});

test('a unit with no origin of its own needs one', () => {
  expect(codeOf(() => point(1, s))).toBe('NEEDS_CONTEXT');
});
