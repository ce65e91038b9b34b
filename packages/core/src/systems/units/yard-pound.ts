import { mag } from '../../exact/magnitude';
import { namedUnit } from '../../unit/named-unit';
import { standardGravity } from '../constants/gravity';
import { mass } from '../isq/base';
import { force, power, pressure } from '../isq/mechanics';
import { speed } from '../isq/space-and-time';
import { kilogram, metre, second } from './si';
import { hour } from './time';

/** 0.9144 metres. */
export const yard = namedUnit('yd', metre.scaled(mag('0.9144')), { prefixable: false });
/** A third of a yard. */
export const foot = namedUnit('ft', yard.scaled(mag(1, 3)), { prefixable: false });
/** A twelfth of a foot. */
export const inch = namedUnit('in', foot.scaled(mag(1, 12)), { prefixable: false });
/** A thousandth of an inch. */
export const thou = namedUnit('mil', inch.scaled(mag(1, 1000)), { prefixable: false });
/** 2 yards. */
export const fathom = namedUnit('ftm', yard.scaled(mag(2)), { prefixable: false });
/** 22 yards. */
export const chain = namedUnit('ch', yard.scaled(mag(22)), { prefixable: false });
/** A quarter of a chain, 16.5 feet. */
export const rod = namedUnit('rod', chain.scaled(mag(1, 4)), { prefixable: false });
/** 10 chains. */
export const furlong = namedUnit('fur', chain.scaled(mag(10)), { prefixable: false });
/** 1760 yards. */
export const mile = namedUnit('mi', yard.scaled(mag(1760)), { prefixable: false });
/** A chain by a furlong. */
export const acre = namedUnit('ac', chain.mul(furlong), { prefixable: false });
/** The avoirdupois pound, 0.45359237 kilograms. */
export const pound = namedUnit('lb', kilogram.scaled(mag('0.45359237')), { prefixable: false });
/** The avoirdupois ounce, 1/16 of a pound. */
export const ounce = namedUnit('oz', pound.scaled(mag(1, 16)), { prefixable: false });
/** The avoirdupois dram, 1/16 of an ounce. */
export const dram = namedUnit('dr', ounce.scaled(mag(1, 16)), { prefixable: false });
/** 1/7000 of a pound. */
export const grain = namedUnit('gr', pound.scaled(mag(1, 7000)), { prefixable: false });
/** 480 grains. */
export const troyOunce = namedUnit('ozt', grain.scaled(mag(480)), { prefixable: false });
/** 14 pounds. */
export const stone = namedUnit('st', pound.scaled(mag(14)), { prefixable: false });
/** The weight of a pound under standard gravity. */
export const poundForce = namedUnit('lbf', pound.mul(standardGravity), { kind: force, prefixable: false });
/** 1000 pounds-force. */
export const kip = namedUnit('kip', poundForce.scaled(mag(1000)), { prefixable: false });
/** The mass that a pound-force accelerates by 1 ft/s². */
export const slug = namedUnit('slug', poundForce.mul(second.pow(2)).per(foot), {
  kind: mass,
  prefixable: false,
});
/** A pound-force per square inch. */
export const poundPerSquareInch = namedUnit('psi', poundForce.per(inch.pow(2)), {
  kind: pressure,
  prefixable: false,
});
/** Mechanical horsepower, 550 foot pounds-force per second. */
export const horsepower = namedUnit('hp', foot.mul(poundForce).per(second).scaled(mag(550)), {
  kind: power,
  prefixable: false,
});
/** A mile per hour. */
export const milePerHour = namedUnit('mph', mile.per(hour), { kind: speed, prefixable: false });
/** The point of PostScript and CSS, 1/72 of an inch. Its symbol is the whole word, since `pt` is the pint. */
export const typographicPoint = namedUnit('point', inch.scaled(mag(1, 72)), { prefixable: false });
/** 12 typographic points. */
export const pica = namedUnit('pica', typographicPoint.scaled(mag(12)), { prefixable: false });
