// What the mp-units documentation shows of its model, restated in this API. Its concepts are in guards.test.ts.
import {
  absoluteOrigin,
  bigintRep,
  convertImplicitly,
  createHub,
  dimensionless,
  interconvertible,
  kindOf,
  mag,
  magPi,
  namedUnit,
  one,
  point,
  quantity,
  reference,
  relativeOrigin,
} from 'measurand';
import { isQuantityOf, isWeakQuantityOf } from 'measurand/concepts';
import { speedOfLight, standardGravity } from 'measurand/constants';
import * as isq from 'measurand/isq';
import { Bq, deg, degC, Hz, h, ha, J, K, kg, km, L, m, min, N, Pa, rad, s, t, W } from 'measurand/symbols';
import { defineQuantityLike, defineQuantityPointLike } from 'measurand/traits';
import { deca, deci, gram, hecto, kilo } from 'measurand/units';
import { describe, expect, test } from 'vitest';
import { codeOf } from './support/refusal';

const of = (value, spec, unit) => quantity(value, reference(spec, unit));
const metresPerSecond = m.per(s);

describe('definitions', () => {
  test('derived dimensions are products of base ones', () => {
    const [mass, length, time] = [isq.mass, isq.length, isq.time].map((spec) => spec.dimension);
    expect(isq.power.dimension.equals(mass.mul(length.pow(2)).div(time.pow(3)))).toBe(true);
    expect(`${isq.length.div(isq.time).dimension}`).toBe('L/T');
    expect(length.pow(1, 2).pow(2).equals(length)).toBe(true);
  });

  test('an alias is the same quantity', () => {
    expect(isq.breadth).toBe(isq.width);
    expect(isq.depth).toBe(isq.height);
    expect(isq.altitude).toBe(isq.height);
    expect(isq.duration).toBe(isq.time);
    expect(kindOf(isq.radius).equals(kindOf(isq.length))).toBe(true);
  });

  test('characters', () => {
    const specs = [
      isq.length,
      isq.positionVector,
      isq.velocity,
      isq.force,
      isq.mechanicalPower,
      isq.momentOfInertia,
    ];
    expect(specs.map((spec) => spec.character)).toEqual([
      'scalar',
      'vector',
      'vector',
      'vector',
      'scalar',
      'tensor',
    ]);
  });

  test('units are defined from one another', () => {
    const are = namedUnit('a', deca(m).pow(2));
    const pairs = [
      [kg, kilo(gram)],
      [N, kg.mul(m).per(s.pow(2))],
      [Pa, N.per(m.pow(2))],
      [J, N.mul(m)],
      [h, min.scaled(mag(60))],
      [deg, rad.scaled(magPi.div(mag(180)))],
      [ha, hecto(are)],
      [L, deci(m).pow(3)],
      [t, kg.scaled(mag(1000))],
    ];
    for (const [unit, definition] of pairs) expect(unit.equals(definition), `${unit}`).toBe(true);
  });

  test('a reference has a spec, a dimension and a unit, and compares', () => {
    const power = reference(isq.power, W);
    expect(power.spec).toBe(isq.power);
    expect(power.dimension.equals(isq.force.mul(isq.speed).dimension)).toBe(true);
    expect(power.unit.equals(kg.mul(m.pow(2)).per(s.pow(3)))).toBe(true);
    expect(power.equals(reference(isq.power, N.mul(m).per(s)))).toBe(true);
    expect([power.equals(W), W.equals(power), power.equals(reference(isq.power, kilo(W)))]).toEqual([
      false,
      false,
      false,
    ]);
    expect(quantity(5, power).reference.equals(power)).toBe(true);
  });
});

describe('quantities', () => {
  const lengthPerTime = of(10, isq.length, m).div(of(2, isq.time, s));
  const perTime = quantity(10, one).div(of(2, isq.time, s));

  test('a product is not its named quantity, but converts to it', () => {
    const travelled = of(5, isq.speed, metresPerSecond).mul(of(5, isq.time, s));
    for (const [derived, named] of [
      [lengthPerTime.spec, isq.speed],
      [isq.force.mul(isq.speed), isq.power],
      [travelled.spec, isq.length],
    ]) {
      expect([derived.equals(named), interconvertible(derived, named)]).toEqual([false, true]);
    }
    expect(`${travelled.as(isq.length)}`).toBe('25 m');
  });

  test('a ratio of one spec is dimensionless, and any other ratio converts to it', () => {
    const speed = of(20, isq.speed, metresPerSecond);
    const ratio = speed.div(of(10, isq.length, m)).mul(of(5, isq.time, s));
    expect(speed.div(speed)).toMatchObject({ spec: dimensionless, unit: one });
    expect([`${ratio.spec}`, ratio.unit, interconvertible(ratio.spec, dimensionless)]).toEqual([
      'speed·time/length',
      one,
      true,
    ]);
  });

  test('the later rule holds: a quantity is of every spec that it converts to implicitly', () => {
    expect([isQuantityOf(lengthPerTime, isq.speed), isWeakQuantityOf(lengthPerTime, isq.speed)]).toEqual([
      true,
      true,
    ]);
  });

  test('comparison', () => {
    expect(of(1000, isq.length, m).equals(of(1, isq.length, km))).toBe(true);
    expect(lengthPerTime.equals(of(5, isq.speed, metresPerSecond))).toBe(true);
    expect(of(10, isq.frequency, one.per(s)).equals(of(10, isq.frequency, Hz))).toBe(true);
    expect(perTime.equals(of(5, isq.frequency, Hz))).toBe(true);
    expect(codeOf(() => of(5, isq.activity, Bq).equals(of(5, isq.frequency, Hz)))).toBe('INCOMPATIBLE');
  });

  test('a sum takes the named quantity and the named unit', () => {
    expect(lengthPerTime.add(of(5, isq.speed, metresPerSecond))).toMatchObject({
      value: 10,
      spec: isq.speed,
    });
    expect(perTime.add(of(5, isq.frequency, Hz))).toMatchObject({ value: 10, spec: isq.frequency, unit: Hz });
    expect(
      codeOf(() =>
        of(5, isq.activity, Bq)
          .add(perTime)
          .add(of(5, isq.frequency, Hz)),
      ),
    ).toBe('INCOMPATIBLE');
  });

  test('the spec, the unit and the rep each change on their own', () => {
    const speed = of(120, isq.length, km).div(of(2, isq.time, h));
    expect(speed.as(isq.speed).to(metresPerSecond).withRep(bigintRep, { rounding: 'trunc' })).toMatchObject({
      value: 16n,
      spec: isq.speed,
    });
    expect(codeOf(() => speed.withRep(bigintRep).to(metresPerSecond))).toBe('INEXACT');
  });

  test('constants stay in the unit, and cancel there', () => {
    const g = of(1, isq.acceleration, standardGravity);
    const height = of(2, isq.height, m);
    const filledWeight = of(1.25, isq.massDensity, kg.per(m.pow(3)))
      .mul(of(4, isq.area, m.pow(2)).mul(height))
      .mul(g)
      .cast(isq.weight);
    expect(
      `${height
        .mul(of(5, isq.mass, kg))
        .mul(g)
        .div(filledWeight)
        .as(isq.length)}`,
    ).toBe('1 m');
    expect(of(0.5, isq.speed, speedOfLight).toNumber(km.per(s))).toBe(149_896.229);
  });

  test('a reading is measured from a relative origin', () => {
    const ice = relativeOrigin('ice', point(273.15, K));
    expect(point(21, reference(isq.celsiusTemperature, degC), ice).toNumber(K)).toBe(294.15);
  });
});

test('an outside duration and time point join in through their traits', () => {
  class Seconds {
    constructor(count) {
      this.count = count;
    }
  }
  class TimePoint extends Seconds {}
  const common = { reference: s, rep: bigintRep };
  const hub = createHub(
    defineQuantityLike({
      ...common,
      name: 'Seconds',
      type: Seconds,
      toNumericalValue: ({ count }) => convertImplicitly(count),
      fromNumericalValue: (count) => convertImplicitly(new Seconds(count)),
    }),
    defineQuantityPointLike({
      ...common,
      name: 'TimePoint',
      type: TimePoint,
      pointOrigin: absoluteOrigin('clock', isq.time),
      toQuantity: ({ count }) => convertImplicitly(quantity(count, s)),
      fromQuantity: ({ value }) => convertImplicitly(new TimePoint(value)),
    }),
  );
  expect(`${hub.quantity(new Seconds(1n)).add(quantity(1n, min))}`).toBe('61 s');
  expect(`${quantity(10, m).div(hub.quantity(new Seconds(2n)))}`).toBe('5 m/s');
  expect(hub.convert(quantity(42, s), Seconds).count).toBe(42n);
  expect(hub.convert(hub.point(new TimePoint(1n)).add(quantity(42, s)), TimePoint).count).toBe(43n);
  // An outside value is never taken for a quantity unasked.
  expect(codeOf(() => quantity(1, s).add(new Seconds(1n)))).toBe('INVALID_VALUE');
});
