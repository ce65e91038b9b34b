import {
  dimAmountOfSubstance,
  dimElectricCurrent,
  dimLength,
  dimLuminousIntensity,
  dimMass,
  dimThermodynamicTemperature,
  dimTime,
} from '../../dimension/base-dimensions';
import { quantitySpec } from '../../spec/define-spec';

/** The base quantity of dimension L. */
export const length = quantitySpec('length', dimLength);
/** The base quantity of dimension M. */
export const mass = quantitySpec('mass', dimMass);
/** The base quantity of dimension T. */
export const time = quantitySpec('time', dimTime);
/** Another name for `time`. */
export const duration = time;
/** The base quantity of dimension I. */
export const electricCurrent = quantitySpec('electricCurrent', dimElectricCurrent);
/** The base quantity of dimension Θ. */
export const thermodynamicTemperature = quantitySpec('thermodynamicTemperature', dimThermodynamicTemperature);
/** A short name for `thermodynamicTemperature`. */
export const temperature = thermodynamicTemperature;
/** The base quantity of dimension N. */
export const amountOfSubstance = quantitySpec('amountOfSubstance', dimAmountOfSubstance);
/** The base quantity of dimension J. */
export const luminousIntensity = quantitySpec('luminousIntensity', dimLuminousIntensity);
