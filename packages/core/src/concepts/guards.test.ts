import {
  absoluteOrigin,
  bigintRep,
  dimensionless,
  kindOf,
  namedUnit,
  numberRep,
  one,
  point,
  quantity,
  reference,
} from 'measurand';
import * as is from 'measurand/concepts';
import * as isq from 'measurand/isq';
import { Bq, degC, Hz, h, K, km, m, N, rad, s } from 'measurand/symbols';
import { absoluteZero, day, icePoint, unixEpoch } from 'measurand/units';
import { expect, test } from 'vitest';
import { vectorRep } from '../../../../test/support/reps';

const guards = new Map(Object.entries(is));
const natural = namedUnit('s');
const seaLevel = absoluteOrigin('seaLevel', isq.altitude);
const { length, width, height, time, speed, angularMeasure } = isq;
const of = (spec, unit = m) => quantity(1, reference(spec, unit));
const metresPerSecond = m.per(s);
const lengthPerTime = of(length).div(of(time, s));

// Each row: the guard, its further arguments, values that pass, and values that fail.
const rows = [
  ['isDimension', [], [length.dimension, speed.dimension], [length]],
  ['isDimensionOf', [speed.dimension], [length.dimension.div(time.dimension)], [length.dimension]],
  ['isQuantitySpec', [], [length, speed, height, kindOf(length), length.div(time)], [m, length.dimension]],
  ['isQuantitySpecOf', [height], [height, kindOf(length)], [length, width]],
  ['isQuantitySpecOf', [dimensionless], [isq.efficiency], [angularMeasure]],
  ['isUnit', [], [m, km, N, day, metresPerSecond, natural], [reference(height, m)]],
  ['isAssociatedUnit', [], [s, metresPerSecond], [natural, natural.mul(m)]],
  ['isPrefixableUnit', [], [m, N, natural], [day, km, metresPerSecond]],
  ['isUnitOf', [height], [m, km], [s, natural]],
  ['isUnitOf', [dimensionless], [one], [rad]],
  ['isUnitOf', [isq.frequency], [Hz, one.per(s)], [Bq]],
  ['isUnitCompatibleWith', [Hz, isq.frequency], [one.per(h)], [Bq, m, natural.pow(-1)]],
  ['isUnitCompatibleWith', [natural, length], [natural], [m, s]],
  ['isReference', [], [m, reference(height, m), reference(time, natural)], [natural, height]],
  ['isReferenceOf', [angularMeasure], [rad, one], [reference(dimensionless, one)]],
  ['isReferenceOf', [dimensionless], [one], [rad, reference(angularMeasure, rad)]],
  ['isReferenceOf', [length.dimension], [m, reference(width, km)], [s]],
  ['isReferenceOf', ['vector'], [reference(isq.velocity, metresPerSecond)], [m]],
  ['isRepresentation', [], [numberRep, bigintRep, vectorRep], [Number, { name: 'number' }]],
  ['isRepresentationOf', ['scalar'], [numberRep], [vectorRep]],
  ['isRepresentationOf', ['vector'], [numberRep, vectorRep], []],
  ['isRepresentationOf', ['tensor'], [numberRep, vectorRep], []],
  ['isQuantity', [], [quantity(42, m), of(height), quantity(1n, s)], [point(1, K), m]],
  ['isQuantityOf', [height], [of(height), quantity(1, m)], [of(length), of(width)]],
  ['isQuantityOf', [speed], [of(speed, metresPerSecond), lengthPerTime], [of(length)]],
  [
    'isQuantityOf',
    [dimensionless.dimension],
    [of(speed, metresPerSecond).div(lengthPerTime)],
    [lengthPerTime],
  ],
  ['isQuantityOf', [reference(speed, metresPerSecond)], [of(speed, metresPerSecond)], [of(speed, km.per(h))]],
  ['isWeakQuantityOf', [height], [of(length), of(height)], [of(width)]],
  ['isWeakQuantityOf', [speed], [lengthPerTime, of(speed, km.per(h))], [of(length)]],
  [
    'isWeakQuantityOf',
    [dimensionless.dimension],
    [of(speed, metresPerSecond).div(lengthPerTime)],
    [of(length)],
  ],
  ['isWeakQuantityOf', [reference(speed, metresPerSecond)], [lengthPerTime], [of(speed, km.per(h))]],
  ['isPointOrigin', [], [seaLevel, icePoint], [point(1, K)]],
  ['isPointOriginFor', [isq.celsiusTemperature], [icePoint], [unixEpoch]],
  ['isPointOriginFor', [height], [seaLevel], []],
  ['isPointOriginFor', [length], [], [seaLevel]],
  ['isPointOriginFor', [width], [], [seaLevel]],
  ['isQuantityPoint', [], [point(21, degC)], [quantity(1, K)]],
  ['isQuantityPointOf', [absoluteZero], [point(21, degC), point(1, K)], [point(1, s, unixEpoch)]],
  ['isQuantityPointOf', [length], [point(1, m, seaLevel)], [point(1, K), of(length)]],
];

test.each(rows)('%s, given %s', (name, rest, passing, failing) => {
  for (const value of passing) expect(guards.get(name)(value, ...rest), `${value}`).toBe(true);
  for (const value of [...failing, null, undefined, 'm', 1, {}])
    expect(guards.get(name)(value, ...rest), `${value}`).toBe(false);
});

test('every guard has a row', () => {
  expect([...new Set(rows.map(([name]) => name))].sort()).toEqual([...guards.keys()].sort());
});
