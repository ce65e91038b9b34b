// The units on the meters and bills of electricity, gas and water.
import { mag } from '../../exact/magnitude';
import { namedUnit } from '../../unit/named-unit';
import { standardGravity } from '../constants/gravity';
import { energy, power, pressure } from '../isq/mechanics';
import { litre } from './accepted';
import { britishThermalUnit, voltAmpere } from './everyday';
import { ampere, kilogram, metre, volt } from './si';
import { hour } from './time';
import { foot } from './yard-pound';

/** The var: a volt times an ampere, as reactive power is given. */
export const voltAmpereReactive = namedUnit('var', volt.mul(ampere), { kind: power });
/** A volt-ampere for an hour. */
export const voltAmpereHour = namedUnit('VAh', voltAmpere.mul(hour), { kind: energy });
/** A var for an hour. */
export const varHour = namedUnit('varh', voltAmpereReactive.mul(hour), { kind: energy });
/** 100 000 International Table Btu. The therm of US law is 0.024% smaller. */
export const therm = namedUnit('thm', britishThermalUnit.scaled(mag(100_000)), { prefixable: false });
/** A million Btu. */
export const millionBtu = namedUnit('MMBtu', britishThermalUnit.scaled(mag(1_000_000)), {
  prefixable: false,
});
/** 100 cubic feet. */
export const hundredCubicFeet = namedUnit('CCF', foot.pow(3).scaled(mag(100)), { prefixable: false });
/** 1000 cubic feet. */
export const thousandCubicFeet = namedUnit('MCF', foot.pow(3).scaled(mag(1000)), { prefixable: false });
/** The pressure under a metre of a fluid of 1 kg/L, at standard gravity. */
export const metreOfWater = namedUnit('mH₂O', kilogram.per(litre).mul(standardGravity).mul(metre), {
  kind: pressure,
  prefixable: false,
  ascii: 'mH2O',
});
/** A hundredth of a metre of water, 98.0665 pascals. */
export const centimetreOfWater = namedUnit('cmH₂O', metreOfWater.scaled(mag('0.01')), {
  prefixable: false,
  ascii: 'cmH2O',
});
/** A thousandth of a metre of water. */
export const millimetreOfWater = namedUnit('mmH₂O', metreOfWater.scaled(mag('0.001')), {
  prefixable: false,
  ascii: 'mmH2O',
});
/** 25.4 millimetres of water. */
export const inchOfWater = namedUnit('inH₂O', millimetreOfWater.scaled(mag('25.4')), {
  prefixable: false,
  ascii: 'inH2O',
});
/** 12 inches of water. */
export const footOfWater = namedUnit('ftH₂O', inchOfWater.scaled(mag(12)), {
  prefixable: false,
  ascii: 'ftH2O',
});
