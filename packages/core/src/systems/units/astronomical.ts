import { mag, magPi } from '../../exact/magnitude';
import { namedUnit } from '../../unit/named-unit';
import { speedOfLight } from '../constants/defining';
import { length } from '../isq/base';
import { astronomicalUnit } from './accepted';
import { julianYear } from './time';

/** The length that light covers in a Julian year. */
export const lightYear = namedUnit('ly', speedOfLight.mul(julianYear), {
  kind: length,
  prefixable: 'multiples',
});
/** 648 000/π astronomical units. */
export const parsec = namedUnit('pc', astronomicalUnit.scaled(mag(648_000).div(magPi)), {
  prefixable: 'multiples',
});
