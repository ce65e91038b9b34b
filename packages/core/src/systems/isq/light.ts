import { quantitySpec } from '../../spec/define-spec';
import { dimensionless } from '../../spec/quantity-spec';
import { luminousIntensity, time } from './base';
import { energy, power } from './mechanics';
import { area, solidAngularMeasure, speed, volume } from './space-and-time';
import { energyDensity } from './thermodynamics';

/** The speed of light in a material. */
export const speedOfLightInMedium = quantitySpec('speedOfLightInMedium', speed);
/** The speed of light in vacuum per that in a material. */
export const refractiveIndex = quantitySpec('refractiveIndex', dimensionless);
/** Energy carried by electromagnetic waves. */
export const radiantEnergy = quantitySpec('radiantEnergy', energy);
/** The energy of one photon. */
export const photonEnergy = quantitySpec('photonEnergy', radiantEnergy);
/** Radiant energy per volume. */
export const radiantEnergyDensity = quantitySpec('radiantEnergyDensity', energyDensity, {
  equation: radiantEnergy.div(volume),
});
/** Radiant energy per time. */
export const radiantFlux = quantitySpec('radiantFlux', power, { equation: radiantEnergy.div(time) });
/** Another name for `radiantFlux`. */
export const radiantPower = radiantFlux;
/** Radiant flux per solid angle. */
export const radiantIntensity = quantitySpec('radiantIntensity', power.div(solidAngularMeasure));
/** Radiant intensity per area. */
export const radiance = quantitySpec('radiance', radiantIntensity.div(area));
/** The radiant flux that reaches an area. */
export const irradiance = quantitySpec('irradiance', power.div(area));
/** The radiant flux that leaves an area. */
export const radiantExitance = quantitySpec('radiantExitance', radiantFlux.div(area));
/** Irradiance over a time. */
export const radiantExposure = quantitySpec('radiantExposure', irradiance.mul(time));
/** Radiant flux as the eye weighs it. */
export const luminousFlux = quantitySpec('luminousFlux', luminousIntensity.mul(solidAngularMeasure));
/** Luminous flux over a time. */
export const luminousEnergy = quantitySpec('luminousEnergy', luminousFlux.mul(time));
/** Luminous intensity per area. */
export const luminance = quantitySpec('luminance', luminousIntensity.div(area));
/** The luminous flux that reaches an area. */
export const illuminance = quantitySpec('illuminance', luminousFlux.div(area));
/** The luminous flux that leaves an area. */
export const luminousExitance = quantitySpec('luminousExitance', luminousFlux.div(area));
/** Illuminance over a time. */
export const luminousExposure = quantitySpec('luminousExposure', illuminance.mul(time));
/** Luminous flux per power. */
export const luminousEfficacy = quantitySpec('luminousEfficacy', luminousFlux.div(power));
/** A count of photons. */
export const photonNumber = quantitySpec('photonNumber', dimensionless);
/** Photons per time. */
export const photonFlux = quantitySpec('photonFlux', photonNumber.div(time));
/** A surface's radiation as a share of a black body's. */
export const emissivity = quantitySpec('emissivity', dimensionless);
/** The share of radiation that is absorbed. */
export const absorptance = quantitySpec('absorptance', dimensionless);
/** The share of radiation that is reflected. */
export const reflectance = quantitySpec('reflectance', dimensionless);
/** The share of radiation that passes through. */
export const transmittance = quantitySpec('transmittance', dimensionless);
