import {
  baseDimension,
  convertibility,
  dimensionless,
  interconvertible,
  kindOf,
  quantitySpec,
} from 'measurand';
import * as isq from 'measurand/isq';
import { A, Bq, Gy, Hz, h, J, kg, m, N, one, Pa, rad, Sv, s, V, W } from 'measurand/symbols';
import { describe, expect, test } from 'vitest';
import { codeOf } from '../../../../test/support/refusal';

const { length, time, width, height, speed, mass, energy, torque, angle } = isq;

const answers = {
  implicit: [
    [isq.radius, length],
    [isq.radius, width],
    [kindOf(length), height],
    [width, kindOf(length)],
    [length.div(time), speed],
    [speed, length.div(time)],
    [width.mul(height), isq.area],
    [height.div(time), isq.rateOfClimb],
    [isq.rateOfClimb.mul(time), height],
    [speed.mul(time), length],
    [isq.radius.div(time), width.div(time)],
    [mass.mul(isq.acceleration).mul(height), isq.potentialEnergy],
    [mass.mul(speed.pow(2)), isq.kineticEnergy],
    [isq.kineticEnergy.div(time), isq.power],
    [isq.force.mul(length), isq.momentOfForce],
    [height.div(width), dimensionless],
    [isq.arcLength.div(isq.radius), angle],
    [one.spec, angle],
    [N.mul(m).spec, torque],
    [N.mul(m).spec, energy],
    [W.mul(h).spec, isq.heat],
    [Pa.mul(m.pow(3)).spec, energy],
    [J.per(kg).spec, isq.doseEquivalent],
    [Hz.mul(m).spec, speed],
    [rad.per(s).spec, isq.angularVelocity],
    [isq.area.pow(1, 2), length],
    [isq.distance.div(time.pow(2)), isq.acceleration],
    [isq.force.mul(isq.distance), isq.work],
    [Hz.mul(rad).spec, isq.angularVelocity],
    [isq.storageCapacity.mul(isq.frequency), isq.transferRate],
    [isq.modulusOfElasticity, isq.normalStress.div(isq.relativeLinearStrain)],
    [isq.phaseAngle, isq.arcLength.div(isq.radius)],
    [mass.mul(speed.pow(2)), isq.mechanicalEnergy],
  ],
  explicit: [
    [length, width],
    [width, isq.radius],
    [length.div(time), isq.rateOfClimb],
    [speed, isq.rateOfClimb],
    [isq.area, width.mul(height)],
    [mass.mul(isq.acceleration).mul(length), isq.potentialEnergy],
    [energy.div(time), isq.kineticEnergy.div(time)],
    [angle, dimensionless],
    [dimensionless, angle],
    [dimensionless, isq.efficiency],
    [rad.spec, dimensionless],
    [length.mul(angle), length],
    [torque.mul(angle), energy],
    [isq.storageCapacity, dimensionless],
    [isq.force.mul(isq.radius), torque],
  ],
  cast: [
    [width, height],
    [isq.radius, isq.diameter],
    [height.div(time), isq.distance.div(time)],
    [width.div(time), isq.rateOfClimb],
    [isq.kineticEnergy, isq.potentialEnergy],
    [isq.kineticEnergy.div(time), isq.potentialEnergy.div(time)],
    [height.div(width), width.div(height)],
    [isq.modulusOfElasticity, isq.normalStress],
  ],
  none: [
    [length, time],
    [isq.frequency, isq.activity],
    [Hz.spec, Bq.spec],
    [energy, torque],
    [W.mul(h).spec, torque],
    [V.mul(A).mul(s).spec, torque],
    [Gy.per(s).spec, Sv.per(s).spec],
    [Hz.per(m).spec, Bq.per(m).spec],
    [rad.per(s).spec, Hz.spec],
    [isq.angularVelocity, isq.frequency],
    [isq.voltage.mul(isq.electricCharge), torque],
    [isq.electricCharge.mul(isq.voltage), torque],
    [isq.action.mul(isq.frequency), torque],
    [rad.spec, isq.rotation],
    [angle, isq.solidAngle],
    [angle, isq.storageCapacity],
  ],
};

describe.each(Object.entries(answers))('%s', (answer, pairs) => {
  test.each(pairs.map(([from, to]) => [`${from} → ${to}`, from, to]))('%s', (_, from, to) => {
    expect(convertibility(from, to)).toBe(answer);
    expect(interconvertible(from, to)).toBe(answer === 'implicit' || answer === 'explicit');
  });
});

test('a root defined by an equation asks for its ingredients', () => {
  const climb = quantitySpec('climb', height.div(time));
  expect(convertibility(height.div(time), climb)).toBe('implicit');
  expect(convertibility(length.div(time), climb)).toBe('explicit');
  expect(convertibility(speed, climb)).toBe('none');
  expect(convertibility(climb.mul(time), speed.mul(time))).toBe('none');
});

test('a count defined from other counts converts to whatever its equation does', () => {
  const tiles = quantitySpec('tiles', dimensionless);
  const [rows, columns] = ['rows', 'columns'].map((name) => quantitySpec(name, tiles));
  const cells = quantitySpec('cells', dimensionless, { equation: rows.mul(columns) });
  expect(convertibility(cells, tiles.pow(2))).toBe('implicit');
  expect(convertibility(tiles.mul(rows), cells)).toBe('explicit');
  expect(convertibility(rows.pow(2), cells)).toBe('cast');
  expect(convertibility(cells, rows)).toBe('cast');
});

test('a kind can be nested in any quantity', () => {
  const head = quantitySpec('head', height, { isKind: true });
  expect(convertibility(head, height)).toBe('explicit');
  expect(convertibility(height, head)).toBe('explicit');
  expect(convertibility(m.spec, head)).toBe('implicit');
  expect(convertibility(head, width)).toBe('cast');
  expect(kindOf(quantitySpec('suctionHead', head)).equals(kindOf(head))).toBe(true);
});

test('two base quantities on one dimension stay apart', () => {
  const span = quantitySpec('span', baseDimension('L'));
  expect(convertibility(span, length)).toBe('none');
  expect(convertibility(span.div(time), speed)).toBe('none');
});

test('a character is inherited or derived, unless it is given', () => {
  expect(isq.positionVector.character).toBe('vector');
  expect(isq.displacement.div(time).character).toBe('vector');
  expect(isq.stress.mul(isq.velocity).character).toBe('tensor');
  expect(isq.mechanicalPower.character).toBe('scalar');
  expect(length.character).toBe('scalar');
});

test.each([
  ['an equation of the wrong dimension', () => quantitySpec('x', speed, { equation: height.mul(time) })],
  ['a derived dimension as a base', () => quantitySpec('x', speed.dimension)],
  ['an unknown character', () => quantitySpec('x', length, { character: 'spinor' })],
  ['no source', () => quantitySpec('x')],
  ['no name', () => quantitySpec('', length)],
  ['an equation with no parent', () => quantitySpec('x', baseDimension('X'), { equation: length })],
])('%s is refused where it is made', (_, define) => {
  expect(codeOf(define)).toBe('INVALID_DEFINITION');
});
