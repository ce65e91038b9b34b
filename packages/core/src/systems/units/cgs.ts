import { mag } from '../../exact/magnitude';
import { namedUnit } from '../../unit/named-unit';
import { dynamicViscosity, energy, force, kinematicViscosity, pressure } from '../isq/mechanics';
import { acceleration } from '../isq/space-and-time';
import { centi } from './prefixes';
import { gram, metre, second, tesla, weber } from './si';

/** A centimetre per second squared. */
export const galileo = namedUnit('Gal', centi(metre).per(second.pow(2)), { kind: acceleration });
/** The force that accelerates a gram by 1 cm/s². */
export const dyne = namedUnit('dyn', gram.mul(galileo), { kind: force });
/** A dyne centimetre. */
export const erg = namedUnit('erg', dyne.mul(centi(metre)), { kind: energy });
/** A dyne per square centimetre. */
export const barye = namedUnit('Ba', dyne.per(centi(metre).pow(2)), { kind: pressure });
/** A barye second. */
export const poise = namedUnit('P', barye.mul(second), { kind: dynamicViscosity });
/** A square centimetre per second. */
export const stokes = namedUnit('St', centi(metre).pow(2).per(second), { kind: kinematicViscosity });
/** The counterpart of 10⁻⁴ teslas. */
export const gauss = namedUnit('G', tesla.scaled(mag('1e-4')));
/** The counterpart of 10⁻⁸ webers. */
export const maxwell = namedUnit('Mx', weber.scaled(mag('1e-8')));
