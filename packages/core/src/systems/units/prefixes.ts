import { mag } from '../../exact/magnitude';
import { prefix } from '../../unit/prefix';

/** The SI prefix for 10⁻³⁰. */
export const quecto = prefix('q', mag('1e-30'));
/** The SI prefix for 10⁻²⁷. */
export const ronto = prefix('r', mag('1e-27'));
/** The SI prefix for 10⁻²⁴. */
export const yocto = prefix('y', mag('1e-24'));
/** The SI prefix for 10⁻²¹. */
export const zepto = prefix('z', mag('1e-21'));
/** The SI prefix for 10⁻¹⁸. */
export const atto = prefix('a', mag('1e-18'));
/** The SI prefix for 10⁻¹⁵. */
export const femto = prefix('f', mag('1e-15'));
/** The SI prefix for 10⁻¹². */
export const pico = prefix('p', mag('1e-12'));
/** The SI prefix for 10⁻⁹. */
export const nano = prefix('n', mag('1e-9'));
/** The SI prefix for 10⁻⁶. */
export const micro = prefix('µ', mag('1e-6'));
/** The SI prefix for 10⁻³. */
export const milli = prefix('m', mag('1e-3'));
/** The SI prefix for 10⁻². */
export const centi = prefix('c', mag('1e-2'));
/** The SI prefix for 10⁻¹. */
export const deci = prefix('d', mag('1e-1'));
/** The SI prefix for 10¹. */
export const deca = prefix('da', mag('1e1'));
/** The SI prefix for 10². */
export const hecto = prefix('h', mag('1e2'));
/** The SI prefix for 10³. */
export const kilo = prefix('k', mag('1e3'));
/** The SI prefix for 10⁶. */
export const mega = prefix('M', mag('1e6'));
/** The SI prefix for 10⁹. */
export const giga = prefix('G', mag('1e9'));
/** The SI prefix for 10¹². */
export const tera = prefix('T', mag('1e12'));
/** The SI prefix for 10¹⁵. */
export const peta = prefix('P', mag('1e15'));
/** The SI prefix for 10¹⁸. */
export const exa = prefix('E', mag('1e18'));
/** The SI prefix for 10²¹. */
export const zetta = prefix('Z', mag('1e21'));
/** The SI prefix for 10²⁴. */
export const yotta = prefix('Y', mag('1e24'));
/** The SI prefix for 10²⁷. */
export const ronna = prefix('R', mag('1e27'));
/** The SI prefix for 10³⁰. */
export const quetta = prefix('Q', mag('1e30'));
/** The binary prefix for 2¹⁰. */
export const kibi = prefix('Ki', mag(2).pow(10));
/** The binary prefix for 2²⁰. */
export const mebi = prefix('Mi', mag(2).pow(20));
/** The binary prefix for 2³⁰. */
export const gibi = prefix('Gi', mag(2).pow(30));
/** The binary prefix for 2⁴⁰. */
export const tebi = prefix('Ti', mag(2).pow(40));
/** The binary prefix for 2⁵⁰. */
export const pebi = prefix('Pi', mag(2).pow(50));
/** The binary prefix for 2⁶⁰. */
export const exbi = prefix('Ei', mag(2).pow(60));
/** The binary prefix for 2⁷⁰. */
export const zebi = prefix('Zi', mag(2).pow(70));
/** The binary prefix for 2⁸⁰. */
export const yobi = prefix('Yi', mag(2).pow(80));
