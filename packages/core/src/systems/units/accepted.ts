import { mag, magPi } from '../../exact/magnitude';
import { namedUnit } from '../../unit/named-unit';
import { deca, deci, hecto } from './prefixes';
import { joule, kilogram, metre, radian } from './si';

/** π/180 radians. */
export const degree = namedUnit('°', radian.scaled(magPi.div(mag(180))), { prefixable: false });
/** 1/60 of a degree. */
export const arcminute = namedUnit('′', degree.scaled(mag(1, 60)), { prefixable: false });
/** 1/60 of an arcminute. */
export const arcsecond = namedUnit('″', arcminute.scaled(mag(1, 60)), { prefixable: false });
/** A square decametre. Its symbol is the whole word, since `a` also stands for a year. */
export const are = namedUnit('are', deca(metre).pow(2), { prefixable: false });
/** A square hectometre. */
export const hectare = namedUnit('ha', hecto(metre).pow(2), { prefixable: false });
/** A cubic decimetre. */
export const litre = namedUnit('L', deci(metre).pow(3));
/** Another spelling of `litre`. */
export const liter = litre;
/** 1000 kilograms. */
export const tonne = namedUnit('t', kilogram.scaled(mag(1000)), { prefixable: 'multiples' });
/** A twelfth of the mass of carbon-12. It is measured, not defined: this is the CODATA 2022 value. */
export const dalton = namedUnit('Da', kilogram.scaled(mag('1.66053906892e-27')));
/** The energy that an elementary charge gains over one volt. */
export const electronvolt = namedUnit('eV', joule.scaled(mag('1.602176634e-19')));
/** 149 597 870 700 metres. */
export const astronomicalUnit = namedUnit('au', metre.scaled(mag(149_597_870_700)), { prefixable: false });
