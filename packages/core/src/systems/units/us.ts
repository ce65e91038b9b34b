import { mag } from '../../exact/magnitude';
import { namedUnit } from '../../unit/named-unit';
import { metre } from './si';
import { inch, mile, pound } from './yard-pound';

/** The US liquid gallon, 231 cubic inches. */
export const usGallon = namedUnit('gal', inch.pow(3).scaled(mag(231)), { prefixable: false });
/** A quarter of a US gallon. */
export const usQuart = namedUnit('qt', usGallon.scaled(mag(1, 4)), { prefixable: false });
/** Half of a US quart. */
export const usPint = namedUnit('pt', usQuart.scaled(mag(1, 2)), { prefixable: false });
/** Half of a US pint. */
export const usCup = namedUnit('cup', usPint.scaled(mag(1, 2)), { prefixable: false });
/** An eighth of a US cup. */
export const usFluidOunce = namedUnit('fl oz', usCup.scaled(mag(1, 8)), { prefixable: false });
/** Half of a US fluid ounce. */
export const usTablespoon = namedUnit('tbsp', usFluidOunce.scaled(mag(1, 2)), { prefixable: false });
/** A third of a US tablespoon. */
export const usTeaspoon = namedUnit('tsp', usTablespoon.scaled(mag(1, 3)), { prefixable: false });
/** An eighth of a US fluid ounce. */
export const usFluidDram = namedUnit('fl dr', usFluidOunce.scaled(mag(1, 8)), { prefixable: false });
/** The US dry bushel, 2150.42 cubic inches. */
export const usBushel = namedUnit('bu', inch.pow(3).scaled(mag('2150.42')), { prefixable: false });
/** 42 US gallons. */
export const oilBarrel = namedUnit('bbl', usGallon.scaled(mag(42)), { prefixable: false });
/** The US hundredweight, 100 pounds. */
export const shortHundredweight = namedUnit('sh cwt', pound.scaled(mag(100)), { prefixable: false });
/** The US ton, 2000 pounds. */
export const shortTon = namedUnit('sh tn', pound.scaled(mag(2000)), { prefixable: false });
/** 1200/3937 metres, as in older US surveys. */
export const usSurveyFoot = namedUnit('ftUS', metre.scaled(mag(1200, 3937)), { prefixable: false });
/** A mile per US gallon. */
export const milePerUsGallon = namedUnit('mpg', mile.per(usGallon), { prefixable: false });
