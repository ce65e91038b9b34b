import { defineRep, point, quantity, reference } from 'measurand';
import { isRepresentationOf } from 'measurand/concepts';
import * as isq from 'measurand/isq';
import { cm, K, m, s } from 'measurand/symbols';
import { expect, test } from 'vitest';
import { codeOf } from '../../../../test/support/refusal';
import { vectorRep } from '../../../../test/support/reps';

test('a bare unit holds a vector, until it is given a scalar spec', () => {
  const step = quantity([1, 2, 3], m, vectorRep);
  expect(`${step.to(cm).div(quantity(2, s))}`).toBe('(50, 100, 150) cm/s');
  expect(step.as(isq.displacement).spec).toBe(isq.displacement);
  expect(codeOf(() => step.as(isq.width))).toBe('INCOMPATIBLE');
  expect(codeOf(() => point([1, 2, 3], K, undefined, vectorRep))).toBe('INCOMPATIBLE');
});

test('a rep with a strict character does not stand in for a higher one', () => {
  const scalarOnly = defineRep({
    name: 'Whole',
    strictCharacter: true,
    is: Number.isInteger,
    toRatio: (value) => [BigInt(value), 1n],
    fromRatio: (n, d) => Number(n / d),
  });
  const displacement = reference(isq.displacement, m);
  expect(quantity(2, m, scalarOnly).as(isq.width).value).toBe(2);
  expect(
    ['scalar', 'vector', 'tensor'].map((character) => isRepresentationOf(scalarOnly, character)),
  ).toEqual([true, false, false]);
  for (const misuse of [
    () => quantity(2, displacement, scalarOnly),
    () => quantity(2, m, scalarOnly).as(isq.displacement),
    () => quantity(2, displacement).withRep(scalarOnly),
    () => quantity(2, displacement).mul(quantity(1, s, scalarOnly)),
  ]) {
    expect(codeOf(misuse)).toBe('INCOMPATIBLE');
  }
});
