// The molar takes no prefixes, and is spelled out, since `MM` and `M²` are nearly always lengths in capitals.
import { mag } from '../../exact/magnitude';
import { namedUnit } from '../../unit/named-unit';
import { litre } from './accepted';
import { mole } from './si';

/** A mole per litre. */
export const molar = namedUnit('molar', mole.per(litre), { prefixable: false });
/** A millimole per litre. */
export const millimolar = namedUnit('mM', molar.scaled(mag('1e-3')), { prefixable: false });
/** A micromole per litre. */
export const micromolar = namedUnit('µM', molar.scaled(mag('1e-6')), { prefixable: false });
/** A nanomole per litre. */
export const nanomolar = namedUnit('nM', molar.scaled(mag('1e-9')), { prefixable: false });
/** A picomole per litre. */
export const picomolar = namedUnit('pM', molar.scaled(mag('1e-12')), { prefixable: false });
