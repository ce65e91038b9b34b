import {
  dimAmountOfSubstance,
  dimElectricCurrent,
  dimLength,
  dimLuminousIntensity,
  dimMass,
  dimThermodynamicTemperature,
  dimTime,
} from '../../dimension/base-dimensions';
import { baseQuantity } from '../../spec/define-spec';

/** The base quantity of dimension L. */
export const length = baseQuantity('length', dimLength);
/** The base quantity of dimension M. */
export const mass = baseQuantity('mass', dimMass);
/** The base quantity of dimension T. */
export const time = baseQuantity('time', dimTime);
/** Another name for `time`. */
export const duration = time;
/** The base quantity of dimension I. */
export const electricCurrent = baseQuantity('electricCurrent', dimElectricCurrent);
/** The base quantity of dimension Θ. */
export const thermodynamicTemperature = baseQuantity('thermodynamicTemperature', dimThermodynamicTemperature);
/** A short name for `thermodynamicTemperature`. */
export const temperature = thermodynamicTemperature;
/** The base quantity of dimension N. */
export const amountOfSubstance = baseQuantity('amountOfSubstance', dimAmountOfSubstance);
/** The base quantity of dimension J. */
export const luminousIntensity = baseQuantity('luminousIntensity', dimLuminousIntensity);
