import * as math from 'mathjs';
import { mag, magPi, one, quantity } from 'measurand';
import * as constants from 'measurand/constants';
import { A, C, eV, F, H, J, K, kg, m, mol, N, s, W } from 'measurand/symbols';
import { format, fromJSON, parseQuantity } from 'measurand/text';
import { dalton, mega } from 'measurand/units';
import { expect, test } from 'vitest';

const { electronMass, neutronMass, protonMass, speedOfLight, vacuumPermeability, vacuumPermittivity } =
  constants;
const sizeIn = (constant, unit) => quantity(1, constant).toNumber(unit);
const apart = (a, b) => Math.abs(a / b - 1);

// Each with its SI unit, and mathjs's value, which is of CODATA 2018 or, for the neutron, older.
const table = [
  [constants.gravitationalConstant, N.mul(m.pow(2)).per(kg.pow(2)), math.gravitationConstant],
  [constants.electronMass, kg, math.electronMass],
  [constants.protonMass, kg, math.protonMass],
  [constants.neutronMass, kg, math.neutronMass],
  [constants.fineStructureConstant, one, math.fineStructure],
  [constants.vacuumPermittivity, F.per(m), math.electricConstant],
  [constants.vacuumPermeability, N.per(A.pow(2)), math.magneticConstant],
  [constants.reducedPlanckConstant, J.mul(s), math.reducedPlanckConstant],
  [constants.gasConstant, J.per(mol).per(K), math.gasConstant],
  [constants.faradayConstant, C.per(mol), math.faraday],
  [constants.stefanBoltzmannConstant, W.per(m.pow(2)).per(K.pow(4)), math.stefanBoltzmann],
];

test.each(table)("%s is near mathjs's", (constant, unit, theirs) => {
  expect(apart(sizeIn(constant, unit), theirs.value ?? theirs)).toBeLessThan(
    constant === neutronMass ? 3e-7 : 2e-9,
  );
});

test('the exact ones have every digit of their definitions', () => {
  expect(sizeIn(constants.gasConstant, J.per(mol).per(K))).toBe(8.31446261815324);
  expect(sizeIn(constants.faradayConstant, C.per(mol))).toBe(Number('96485.3321233100184'));
  expect(sizeIn(constants.planckConstant, constants.reducedPlanckConstant)).toBe(2 * Math.PI);
  expect(sizeIn(constants.stefanBoltzmannConstant, W.per(m.pow(2)).per(K.pow(4)))).toBe(
    Number('5.670374419184429453970996731889e-8'),
  );
});

// These tell the 2022 values from those of 2018, and would show a slip in a late digit.
test("the measured ones agree with each other, and with CODATA 2022's other forms of them", () => {
  const { elementaryCharge, fineStructureConstant, reducedPlanckConstant } = constants;
  const sphere = vacuumPermittivity.scaled(mag(4).mul(magPi));
  const alpha = elementaryCharge.pow(2).per(sphere).per(reducedPlanckConstant).per(speedOfLight);
  const pairs = [
    [sizeIn(vacuumPermittivity.mul(vacuumPermeability).mul(speedOfLight.pow(2)), one), 1],
    [sizeIn(alpha, fineStructureConstant), 1],
    [sizeIn(electronMass.mul(speedOfLight.pow(2)), mega(eV)), 0.51099895069],
    [sizeIn(protonMass, electronMass), 1836.152673426],
    [sizeIn(protonMass, dalton), 1.0072764665789],
    [sizeIn(neutronMass, dalton), 1.00866491606],
  ];
  for (const [ours, published] of pairs) expect(apart(ours, published)).toBeLessThan(1.2e-11);
  expect(sizeIn(vacuumPermeability, H.per(m))).toBe(1.25663706127e-6);
});

test('they give quantities of the usual kinds', () => {
  const radiated = quantity(1, constants.stefanBoltzmannConstant).mul(quantity(1000, K).pow(4));
  expect(radiated.mul(quantity(1, m.pow(2))).toNumber(W)).toBeCloseTo(56703.744, 3);
  const pull = quantity(1, constants.gravitationalConstant).mul(quantity(1e6, kg).div(quantity(1, m)).pow(2));
  expect(pull.toNumber(N)).toBe(66.743);
});

test.each(table)('%s is read back from its text and its JSON', (constant) => {
  const sent = quantity(2, constant);
  expect(fromJSON(JSON.stringify(sent))).toEqual(sent);
  expect(parseQuantity(`${sent}`)).toEqual(sent);
  expect(parseQuantity(format(sent, { ascii: true }))).toEqual(sent);
});
