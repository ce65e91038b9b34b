import { baseDimension } from './dimension';

/** The base dimension of length, L. */
export const dimLength = baseDimension('L');
/** The base dimension of mass, M. */
export const dimMass = baseDimension('M');
/** The base dimension of time, T. */
export const dimTime = baseDimension('T');
/** The base dimension of electric current, I. */
export const dimElectricCurrent = baseDimension('I');
/** The base dimension of thermodynamic temperature, Θ. */
export const dimThermodynamicTemperature = baseDimension('Θ');
/** The base dimension of amount of substance, N. */
export const dimAmountOfSubstance = baseDimension('N');
/** The base dimension of luminous intensity, J. */
export const dimLuminousIntensity = baseDimension('J');
/** The base dimension of traffic intensity, A. */
export const dimTrafficIntensity = baseDimension('A');
