import { mag } from '../../exact/magnitude';
import { absoluteOrigin, point, relativeOrigin } from '../../point/create';
import { kindOf } from '../../spec/kind';
import { namedUnit } from '../../unit/named-unit';
import { thermodynamicTemperature } from '../isq/base';

/** The origin of the Kelvin and Rankine scales. */
export const absoluteZero = absoluteOrigin('absoluteZero', thermodynamicTemperature);
/** The SI unit of temperature. */
export const kelvin = namedUnit('K', kindOf(thermodynamicTemperature), { origin: absoluteZero });
/** The origin of the Celsius scale, at 273.15 K. */
export const icePoint = relativeOrigin('icePoint', point(273.15, kelvin));
/** A kelvin, with readings from the ice point. */
export const degreeCelsius = namedUnit('°C', kelvin, { origin: icePoint, prefixable: false });
/** 5/9 of a kelvin, with readings from absolute zero. */
export const degreeRankine = namedUnit('°R', kelvin.scaled(mag(5, 9)), { prefixable: false });
/** The origin of the Fahrenheit scale, 32 °F below the ice point. */
export const fahrenheitZero = relativeOrigin('fahrenheitZero', point(-32, degreeRankine, icePoint));
/** A degree Rankine, with readings from `fahrenheitZero`. */
export const degreeFahrenheit = namedUnit('°F', degreeRankine, { origin: fahrenheitZero, prefixable: false });
