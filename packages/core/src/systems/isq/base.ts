import { baseDimension } from '../../dimension/dimension';
import { quantitySpec } from '../../spec/define-spec';

/** The base quantity of dimension L. */
export const length = quantitySpec('length', baseDimension('L'));
/** The base quantity of dimension M. */
export const mass = quantitySpec('mass', baseDimension('M'));
/** The base quantity of dimension T. */
export const time = quantitySpec('time', baseDimension('T'));
/** Another name for `time`. */
export const duration = time;
/** The base quantity of dimension I. */
export const electricCurrent = quantitySpec('electricCurrent', baseDimension('I'));
/** The base quantity of dimension Θ. */
export const thermodynamicTemperature = quantitySpec('thermodynamicTemperature', baseDimension('Θ'));
/** A short name for `thermodynamicTemperature`. */
export const temperature = thermodynamicTemperature;
/** The base quantity of dimension N. */
export const amountOfSubstance = quantitySpec('amountOfSubstance', baseDimension('N'));
/** The base quantity of dimension J. */
export const luminousIntensity = quantitySpec('luminousIntensity', baseDimension('J'));
