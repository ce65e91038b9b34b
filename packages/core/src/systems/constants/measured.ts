// The CODATA 2022 values. Stored JSON holds a constant's definition, so these never change: the values of a later
// adjustment get new names.
import { mag } from '../../exact/magnitude';
import { namedUnit } from '../../unit/named-unit';
import { one } from '../../unit/unit';
import { farad, henry, kilogram, metre, second } from '../units/si';

/** The Newtonian constant of gravitation G, 6.674 30(15) × 10⁻¹¹ m³/(kg·s²) in CODATA 2022. */
export const gravitationalConstant = namedUnit(
  'G_N',
  metre.pow(3).per(kilogram).per(second.pow(2)).scaled(mag('6.67430e-11')),
  { prefixable: false },
);
/** The mass of the electron, 9.109 383 7139(28) × 10⁻³¹ kg in CODATA 2022. */
export const electronMass = namedUnit('m_e', kilogram.scaled(mag('9.1093837139e-31')), { prefixable: false });
/** The mass of the proton, 1.672 621 925 95(52) × 10⁻²⁷ kg in CODATA 2022. */
export const protonMass = namedUnit('m_p', kilogram.scaled(mag('1.67262192595e-27')), { prefixable: false });
/** The mass of the neutron, 1.674 927 500 56(85) × 10⁻²⁷ kg in CODATA 2022. */
export const neutronMass = namedUnit('m_n', kilogram.scaled(mag('1.67492750056e-27')), { prefixable: false });
/** The fine-structure constant α, 7.297 352 5643(11) × 10⁻³ in CODATA 2022. */
export const fineStructureConstant = namedUnit('α_fs', one.scaled(mag('7.2973525643e-3')), {
  ascii: 'alpha_fs',
  prefixable: false,
});
/** The electric permittivity of the vacuum, 8.854 187 8188(14) × 10⁻¹² F/m in CODATA 2022. */
export const vacuumPermittivity = namedUnit('ε₀', farad.per(metre).scaled(mag('8.8541878188e-12')), {
  ascii: 'epsilon_vac',
  prefixable: false,
});
/** The magnetic permeability of the vacuum, 1.256 637 061 27(20) × 10⁻⁶ H/m in CODATA 2022. */
export const vacuumPermeability = namedUnit('µ₀', henry.per(metre).scaled(mag('1.25663706127e-6')), {
  ascii: 'mu_vac',
  prefixable: false,
});
