import { quantitySpec } from '../../spec/define-spec';
import { mass, time } from './base';
import { electricCharge } from './electromagnetism';
import { energy } from './mechanics';
import { area, pathLength, volume } from './space-and-time';

/** Nuclear decays per time. It is another kind than frequency. */
export const activity = quantitySpec('activity', time.pow(-1));
/** Activity per mass. */
export const specificActivity = quantitySpec('specificActivity', activity.div(mass));
/** Activity per volume. */
export const activityDensity = quantitySpec('activityDensity', activity.div(volume));
/** The share of nuclei that decay per time. */
export const decayConstant = quantitySpec('decayConstant', time.pow(-1));
/** The time in which half of the nuclei decay. */
export const halfLife = quantitySpec('halfLife', time);
/** The mean time until a nucleus decays. */
export const meanLifetime = quantitySpec('meanLifetime', time);
/** The target area that a particle presents to an interaction. */
export const crossSection = quantitySpec('crossSection', area);
/** The mean path between two collisions. */
export const meanFreePath = quantitySpec('meanFreePath', pathLength);
/** Particles per area. */
export const particleFluence = quantitySpec('particleFluence', area.pow(-1));
/** The energy that would take a nucleus apart. */
export const bindingEnergy = quantitySpec('bindingEnergy', energy);
/** The energy of ionizing radiation absorbed per mass. */
export const absorbedDose = quantitySpec('absorbedDose', energy.div(mass));
/** Absorbed dose per time. */
export const absorbedDoseRate = quantitySpec('absorbedDoseRate', absorbedDose.div(time));
/** The kinetic energy released in matter per mass. */
export const kerma = quantitySpec('kerma', absorbedDose);
/** A dose weighed by its biological effect. It is another kind than absorbed dose. */
export const doseEquivalent = quantitySpec('doseEquivalent', energy.div(mass));
/** Dose equivalent per time. */
export const doseEquivalentRate = quantitySpec('doseEquivalentRate', doseEquivalent.div(time));
/** The charge that radiation frees per mass of air. */
export const exposure = quantitySpec('exposure', electricCharge.div(mass));
