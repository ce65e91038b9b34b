import { mag } from '../../exact/magnitude';
import { namedUnit } from '../../unit/named-unit';
import { one } from '../../unit/unit';
import { speed } from '../isq/space-and-time';
import { coulomb, hertz, joule, lumen, metre, mole, second, watt } from '../units/si';
import { kelvin } from '../units/temperature';

/** The hyperfine transition frequency of caesium-133, which defines the second. */
export const caesiumFrequency = namedUnit('Δν_Cs', hertz.scaled(mag(9_192_631_770)), { prefixable: false });
/** The speed of light in vacuum, which defines the metre. */
export const speedOfLight = namedUnit('c₀', metre.per(second).scaled(mag(299_792_458)), {
  kind: speed,
  prefixable: false,
});
/** The Planck constant, which defines the kilogram. */
export const planckConstant = namedUnit('ℎ', joule.mul(second).scaled(mag('6.62607015e-34')), {
  prefixable: false,
});
/** The elementary charge, which defines the ampere. */
export const elementaryCharge = namedUnit('q_e', coulomb.scaled(mag('1.602176634e-19')), {
  prefixable: false,
});
/** The Boltzmann constant, which defines the kelvin. */
export const boltzmannConstant = namedUnit('k_B', joule.per(kelvin).scaled(mag('1.380649e-23')), {
  prefixable: false,
});
/** The Avogadro constant, which defines the mole. */
export const avogadroConstant = namedUnit('N_A', one.per(mole).scaled(mag('6.02214076e23')), {
  prefixable: false,
});
/** The luminous efficacy of light at 540 THz, which defines the candela. */
export const luminousEfficacy = namedUnit('K_cd', lumen.per(watt).scaled(mag(683)), { prefixable: false });
