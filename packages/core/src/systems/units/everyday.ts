import { mag } from '../../exact/magnitude';
import { namedUnit } from '../../unit/named-unit';
import { one } from '../../unit/unit';
import { standardGravity } from '../constants/gravity';
import { electricCharge } from '../isq/electromagnetism';
import { energy, force, power, pressure } from '../isq/mechanics';
import { speed } from '../isq/space-and-time';
import { degree } from './accepted';
import { centi, milli } from './prefixes';
import { ampere, becquerel, gram, joule, kilogram, metre, pascal, second, sievert, volt, watt } from './si';
import { degreeRankine, kelvin } from './temperature';
import { hour, minute } from './time';
import { pound } from './yard-pound';

/** One part in a hundred. */
export const percent = namedUnit('%', one.scaled(mag(1, 100)), { prefixable: false });
/** One part in a thousand. */
export const permille = namedUnit('‰', one.scaled(mag(1, 1000)), { prefixable: false });
/** One part in a million. */
export const partPerMillion = namedUnit('ppm', one.scaled(mag('1e-6')), { prefixable: false });
/** One part in 10⁹. */
export const partPerBillion = namedUnit('ppb', one.scaled(mag('1e-9')), { prefixable: false });
/** 10⁻¹⁰ metres. */
export const angstrom = namedUnit('Å', metre.scaled(mag('1e-10')), { prefixable: false });
/** 1852 metres. */
export const nauticalMile = namedUnit('nmi', metre.scaled(mag(1852)), { prefixable: false });
/** A nautical mile per hour. */
export const knot = namedUnit('kn', nauticalMile.per(hour), { kind: speed, prefixable: false });
/** 200 milligrams. */
export const carat = namedUnit('ct', gram.scaled(mag('0.2')), { prefixable: false });
/** A full turn, 2π radians. */
export const revolution = namedUnit('rev', degree.scaled(mag(360)), { prefixable: false });
/** 1/400 of a turn. */
export const gradian = namedUnit('gon', revolution.scaled(mag(1, 400)), { prefixable: false });
/** A turn per minute. It is an angle per time, and so no frequency. */
export const revolutionPerMinute = namedUnit('rpm', revolution.per(minute), { prefixable: false });
/** The weight of a kilogram under standard gravity. */
export const kilogramForce = namedUnit('kgf', kilogram.mul(standardGravity), {
  kind: force,
  prefixable: false,
});
/** 100 000 pascals. */
export const bar = namedUnit('bar', pascal.scaled(mag(100_000)));
/** The standard atmosphere, 101 325 pascals. */
export const atmosphere = namedUnit('atm', pascal.scaled(mag(101_325)), { prefixable: false });
/** 1/760 of a standard atmosphere. */
export const torr = namedUnit('Torr', atmosphere.scaled(mag(1, 760)));
/** The pressure under a millimetre of a fluid of 13.5951 g/cm³, at standard gravity. */
export const millimetreOfMercury = namedUnit(
  'mmHg',
  gram.per(centi(metre).pow(3)).scaled(mag('13.5951')).mul(standardGravity).mul(milli(metre)),
  { kind: pressure, prefixable: false },
);
/** 25.4 millimetres of mercury. */
export const inchOfMercury = namedUnit('inHg', millimetreOfMercury.scaled(mag('25.4')), {
  prefixable: false,
});
/** The thermochemical calorie, 4.184 joules. */
export const calorie = namedUnit('cal', joule.scaled(mag('4.184')));
/** The International Table calorie, 4.1868 joules. */
export const internationalCalorie = namedUnit('cal_IT', joule.scaled(mag('4.1868')));
/** The International Table Btu: to a pound and a °F what that calorie is to a gram and a kelvin. */
export const britishThermalUnit = namedUnit(
  'Btu',
  internationalCalorie.mul(pound.per(gram)).mul(degreeRankine.per(kelvin)),
  { prefixable: false },
);
/** A watt for an hour. */
export const wattHour = namedUnit('Wh', watt.mul(hour), { kind: energy });
/** An ampere for an hour. */
export const ampereHour = namedUnit('Ah', ampere.mul(hour), { kind: electricCharge });
/** A volt times an ampere, as apparent power is given. */
export const voltAmpere = namedUnit('VA', volt.mul(ampere), { kind: power });
/** 75 kilogram-force metres per second. */
export const metricHorsepower = namedUnit('hp_M', kilogramForce.mul(metre).per(second).scaled(mag(75)), {
  kind: power,
  prefixable: false,
});
/** 3.7 × 10¹⁰ becquerels. */
export const curie = namedUnit('Ci', becquerel.scaled(mag('3.7e10')));
/** A hundredth of a sievert. */
export const rem = namedUnit('rem', sievert.scaled(mag('0.01')));
