import Qty from 'js-quantities';
import * as math from 'mathjs';
import { delta, one, quantity, reference } from 'measurand';
import { isAssociatedUnit } from 'measurand/concepts';
import * as constants from 'measurand/constants';
import * as isq from 'measurand/isq';
import * as symbols from 'measurand/symbols';
import { parseUnit } from 'measurand/text';
import * as units from 'measurand/units';
import { describe, expect, test } from 'vitest';

const { A, bit, cd, K, kg, m, mol, rad, s, sr } = symbols;
const named = new Map(
  Object.entries(units).filter(
    ([key, unit]) => isAssociatedUnit(unit) && !['one', 'meter', 'liter', 'erlang'].includes(key),
  ),
);

/** The size of a unit in base units, and its exponents in mathjs's order. */
function inBaseUnits(unit) {
  const exponent = (factors, name) => factors.find(({ base }) => `${base}` === name)?.numerator ?? 0;
  const exponents = [
    ...[...'MLTIΘJN'].map((symbol) => exponent(unit.spec.dimension.factors, symbol)),
    ...['angularMeasure', 'storageCapacity', 'solidAngularMeasure'].map((kind) =>
      exponent(unit.spec.nestedKinds, kind),
    ),
  ];
  const base = [kg, m, s, A, K, cd, mol, rad, bit, sr].reduce(
    (product, each, index) => product.mul(each.pow(exponents[index])),
    one,
  );
  return [delta(1, unit).toNumber(base), exponents.slice(0, 9)];
}

const pairs = (text) =>
  text
    .trim()
    .split(/\s*,\s*/)
    .map((pair) => [pair.split('=')[0], pair.split('=').at(-1)]);

// Each of our units, as an expression in a library that defines it independently.
const inMathjs = pairs(`
  second, metre=m, gram, kilogram, ampere, kelvin, mole, candela, radian, hertz, newton, pascal=Pa, joule, watt, coulomb,
  volt, farad, ohm, siemens, weber, tesla, henry, becquerel=s^-1, gray=J/kg, sievert=J/kg, katal=mol/s, steradian=m/m,
  lumen=cd, lux=cd/m^2, minute, hour, day, week, julianYear=year, degreeCelsius=degC, degreeFahrenheit=degF,
  degreeRankine=degR, degree, arcminute, arcsecond, revolution=cycle, gradian, revolutionPerMinute=cycle/min, hectare, litre,
  tonne, electronvolt, bit, byte, baud=s^-1, yard, foot, inch, thou=mil, chain, mile, acre, pound=lb, ounce, grain, stone,
  poundForce=lbf, slug=lbf s^2/ft, poundPerSquareInch=lbf/in^2, horsepower=550 ft lbf/s, milePerHour=mi/h, usGallon=gal,
  usQuart=qt, usPint=pt, usCup=cup, usFluidOunce=floz, usTablespoon=4 fldr, usTeaspoon=80 minim, oilBarrel=obl, shortTon=ton,
  longTon=160 stone, troyOunce=480 grain, galileo=cm/s^2, dyne, erg, barye=dyn/cm^2, angstrom, kilogramForce=kgf, bar,
  atmosphere=atm, torr, millimetreOfMercury=mmHg, inchOfMercury=mmHg in/mm, britishThermalUnit=BTU, wattHour=Wh, ampereHour=Ah,
  voltAmpere=VA, metricHorsepower=75 kgf m/s, internationalCalorie=1.8 BTU g/lb, fathom=6 ft, furlong=40 rod,
  lightYear=299792458 m year/s, are=100 m^2, rod, dram, kip, typographicPoint=in/72, pica=2 in^2/ft, usFluidDram=fldr,
  usBushel=2150.42 in^3, shortHundredweight=cwt, longHundredweight=8 stone, milePerUsGallon=mi/gal, imperialBushel=36.36872 L,
  milePerImperialGallon=mi/(4.54609 L), voltAmpereReactive=VA, voltAmpereHour=VA h, varHour=VA h, therm=100000 BTU,
  millionBtu=1000000 BTU, hundredCubicFeet=100 cuft, thousandCubicFeet=1000 cuft, metreOfWater=100 cmH2O, centimetreOfWater=cmH2O,
  millimetreOfWater=mmH2O, inchOfWater=2.54 cmH2O, footOfWater=30.48 cmH2O, molar=mol/L, millimolar=mmol/L, micromolar=umol/L,
  nanomolar=nmol/L, picomolar=pmol/L
`);

// js-quantities keeps rounded factors, so it shows a wrong definition but not a wrong last digit.
const inJsQuantities = pairs(`
  astronomicalUnit=AU, parsec, dalton=Da, nauticalMile=nmi, knot, carat, imperialGallon=galimp,
  imperialPint=ptimp, imperialQuart=2 ptimp, imperialFluidOunce=flozimp, poise=P, stokes=St, gauss, maxwell, calorie=cal,
  curie=Ci, rem=0.01 Sv, percent, permille=0.1 percent, partPerMillion=ppm, partPerBillion=ppb, usSurveyFoot=0.3048006096 m
`);

describe('the units', () => {
  test('are all cross-checked', () => {
    expect([...inMathjs, ...inJsQuantities].map(([name]) => name).sort()).toEqual([...named.keys()].sort());
  });

  test.each(inMathjs)('%s is %s in mathjs', (name, expression) => {
    const theirs = /\/\(?\d/.test(expression)
      ? math.evaluate(`1 ${expression}`)
      : math.unit(/^\d/.test(expression) ? expression : `1 ${expression}`);
    const [size, exponents] = inBaseUnits(named.get(name));
    expect(size / theirs.value).toBeCloseTo(1, 14);
    expect(exponents).toEqual(theirs.dimensions.map((power) => power + 0));
  });

  test.each(inJsQuantities)('%s is %s in js-quantities', (name, expression) => {
    expect(inBaseUnits(named.get(name))[0] / Qty(expression).baseScalar).toBeCloseTo(1, 5);
  });

  test('include the erlang, a base unit that neither library has', () => {
    expect(quantity(2, units.erlang).as(isq.trafficIntensity).toNumber(units.milli(units.erlang))).toBe(2000);
    expect(() => quantity(2, units.erlang).to(one)).toThrow(/dimension/);
  });

  test('have 24 decimal and 8 binary prefixes', () => {
    const sizes = Object.values(units)
      .filter((member) => typeof member === 'function')
      .map((prefix) => quantity(1, prefix(m)).toNumber(m));
    const theirs = [
      ...Object.values(math.Unit.PREFIXES.SHORT),
      ...Object.values(math.Unit.PREFIXES.BINARY_SHORT_IEC),
    ].filter(({ name }) => name);
    expect(sizes).toHaveLength(32);
    for (const { name, value } of theirs)
      expect(quantity(1, parseUnit(`${name}m`)).toNumber(m), name).toBe(value);
  });

  test('have symbols that say what they are', () => {
    for (const [name, unit] of Object.entries(symbols))
      if (unit !== one) expect(parseUnit(name), name).toEqual(unit);
  });
});

describe('the constants', () => {
  test.each([
    ['speedOfLight', math.speedOfLight],
    ['planckConstant', math.planckConstant],
    ['elementaryCharge', math.elementaryCharge],
    ['boltzmannConstant', math.boltzmann],
    ['avogadroConstant', math.avogadro],
    ['standardGravity', math.gravity],
    ['caesiumFrequency', math.unit('9.19263177 GHz')],
    ['luminousEfficacy', math.unit('683 cd/W')],
  ])('%s is %s', (name, theirs) => {
    const [size, exponents] = inBaseUnits(new Map(Object.entries(constants)).get(name));
    expect(size / theirs.value).toBeCloseTo(1, 14);
    expect(exponents).toEqual(theirs.dimensions.map((power) => power + 0));
  });

  test('cancel exactly in products', () => {
    const gravity = quantity(1n, constants.standardGravity);
    const weight = quantity(85n, kg).mul(gravity).as(isq.weight);
    expect(`${weight}`).toBe('85 kg·g₀');
    expect(`${quantity(2, reference(isq.height, m)).mul(quantity(17, kg)).mul(gravity).div(weight)}`).toBe(
      '0.4 m',
    );
    expect(quantity(0.5, constants.speedOfLight).toNumber(m.per(s))).toBe(149_896_229);
  });
});

describe('the ISQ', () => {
  test('has the base quantities and at least 150 more, each named as it is exported', () => {
    const specs = new Set(Object.values(isq));
    expect(specs.size).toBeGreaterThanOrEqual(158);
    const byName = new Map(Object.entries(isq));
    for (const spec of specs) expect(byName.get(`${spec}`)).toBe(spec);
  });

  // The coherent SI unit of one or more quantities from each equation in the catalogue.
  test.each(
    Object.entries({
      m: 'width radius wavelength positionVector meanFreePath',
      '1/m': 'curvature wavenumber attenuation',
      'rad/m': 'angularWavenumber',
      'm²': 'area crossSection',
      '1/m²': 'particleFluence',
      'm³': 'volume',
      'm⁴': 'secondMomentOfArea',
      'm/s': 'speed velocity rateOfClimb',
      'm/s²': 'acceleration',
      'rad/s': 'angularVelocity angularFrequency',
      'rad/s²': 'angularAcceleration',
      Hz: 'frequency rotationalFrequency',
      '1/s': 'dampingCoefficient decayConstant photonFlux',
      'kg/m³': 'massDensity',
      'm³/kg': 'specificVolume',
      'kg/m²': 'surfaceMassDensity',
      'kg/m': 'linearMassDensity',
      'N s': 'momentum impulse',
      N: 'force weight dragForce',
      'N m s': 'angularMomentum angularImpulse',
      'kg m²': 'momentOfInertia',
      'N m': 'momentOfForce torque',
      Pa: 'pressure stress shearStress youngModulus shearModulus bulkModulus',
      '1/Pa': 'compressibility',
      'Pa s': 'dynamicViscosity',
      'm²/s': 'kinematicViscosity thermalDiffusivity',
      'N/m': 'surfaceTension',
      J: 'energy work kineticEnergy potentialEnergy heat enthalpy radiantEnergy activeEnergy',
      W: 'power mechanicalPower heatFlowRate radiantFlux activePower',
      'kg/(m² s)': 'massFlow',
      'kg/s': 'massFlowRate',
      'm³/s': 'volumeFlowRate',
      'J s': 'action',
      '1/K': 'linearExpansionCoefficient cubicExpansionCoefficient',
      'Pa/K': 'pressureCoefficient',
      'K/Pa': 'jouleThomsonCoefficient',
      'W/m²': 'densityOfHeatFlowRate irradiance radiantExitance poyntingVector',
      'W/(m K)': 'thermalConductivity',
      'W/(m² K)': 'coefficientOfHeatTransfer',
      'm² K/W': 'thermalInsulance',
      'K/W': 'thermalResistance',
      'W/K': 'thermalConductance',
      'J/K': 'heatCapacity entropy',
      'J/(kg K)': 'specificHeatCapacity specificEntropy',
      'J/kg': 'specificEnergy specificEnthalpy',
      'J/m³': 'energyDensity radiantEnergyDensity',
      'kg/mol': 'molarMass',
      'm³/mol': 'molarVolume',
      'J/mol': 'molarEnergy',
      'J/(mol K)': 'molarHeatCapacity',
      'mol/L': 'amountOfSubstanceConcentration',
      kat: 'catalyticActivity',
      C: 'electricCharge electricFlux',
      'C/m³': 'electricChargeDensity',
      'C/m²': 'surfaceDensityOfElectricCharge electricPolarization electricFluxDensity',
      'C/m': 'linearDensityOfElectricCharge',
      'C m': 'electricDipoleMoment',
      'A/m²': 'electricCurrentDensity',
      'V/m': 'electricFieldStrength',
      V: 'voltage sourceVoltage',
      F: 'capacitance',
      'F/m': 'permittivity',
      Wb: 'magneticFlux',
      T: 'magneticFluxDensity',
      'Wb/m': 'magneticVectorPotential',
      'A/m': 'magneticFieldStrength magnetization',
      'A m²': 'magneticMoment',
      H: 'inductance',
      'H/m': 'permeability',
      '1/H': 'reluctance',
      Ω: 'resistance impedance reactance',
      S: 'conductance admittance',
      'Ω m': 'resistivity',
      'S/m': 'conductivity',
      'W/sr': 'radiantIntensity',
      'W/(sr m²)': 'radiance',
      'J/m²': 'radiantExposure',
      lm: 'luminousFlux',
      'lm s': 'luminousEnergy',
      'cd/m²': 'luminance',
      lx: 'illuminance',
      'lm/m²': 'luminousExitance',
      'lx s': 'luminousExposure',
      'lm/W': 'luminousEfficacy',
      Bq: 'activity',
      'Bq/kg': 'specificActivity',
      'Bq/m³': 'activityDensity',
      Gy: 'absorbedDose kerma',
      'Gy/s': 'absorbedDoseRate',
      Sv: 'doseEquivalent',
      'Sv/h': 'doseEquivalentRate',
      'C/kg': 'exposure',
      bit: 'storageCapacity informationEntropy',
      'bit/s': 'transferRate bitRate',
      Bd: 'modulationRate',
      '%': 'efficiency strain relativeHumidity powerFactor',
    }),
  )('%s measures %s', (unit, names) => {
    for (const name of names.split(' ')) {
      const spec = new Map(Object.entries(isq)).get(name);
      expect(parseUnit(unit, { spec }).spec.dimension.equals(spec.dimension), name).toBe(true);
    }
  });
});
