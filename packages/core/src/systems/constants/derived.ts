// Constants that follow from the defining ones, and so are exact too.
import { mag, magPi } from '../../exact/magnitude';
import { namedUnit } from '../../unit/named-unit';
import {
  avogadroConstant,
  boltzmannConstant,
  elementaryCharge,
  planckConstant,
  speedOfLight,
} from './defining';

/** ħ, the Planck constant over 2π. */
export const reducedPlanckConstant = namedUnit('ħ', planckConstant.scaled(mag(1, 2).div(magPi)), {
  ascii: 'h_bar',
  prefixable: false,
});
/** The molar gas constant R, the Boltzmann constant for a mole: about 8.314 J/(mol·K). */
export const gasConstant = namedUnit('R_gas', boltzmannConstant.mul(avogadroConstant), { prefixable: false });
/** The Faraday constant F, the charge of a mole of elementary charges: about 96 485 C/mol. */
export const faradayConstant = namedUnit('F_c', elementaryCharge.mul(avogadroConstant), {
  prefixable: false,
});
/** The Stefan–Boltzmann constant σ = 2π⁵k⁴/(15h³c²): about 5.670 × 10⁻⁸ W/(m²·K⁴). */
export const stefanBoltzmannConstant = namedUnit(
  'σ_SB',
  boltzmannConstant
    .pow(4)
    .per(planckConstant.pow(3))
    .per(speedOfLight.pow(2))
    .scaled(mag(2, 15).mul(magPi.pow(5))),
  { ascii: 'sigma_SB', prefixable: false },
);
