import { quantitySpec } from '../../spec/define-spec';
import { dimensionless } from '../../spec/quantity-spec';
import { length, mass, time } from './base';
import { acceleration, accelerationOfFreeFall, area, height, speed, volume } from './space-and-time';

/** Mass per volume. */
export const massDensity = quantitySpec('massDensity', mass.div(volume));
/** A short name for `massDensity`. */
export const density = massDensity;
/** Volume per mass. */
export const specificVolume = quantitySpec('specificVolume', volume.div(mass));
/** A density as a multiple of a reference density. */
export const relativeMassDensity = quantitySpec('relativeMassDensity', dimensionless);
/** Mass per area. */
export const surfaceMassDensity = quantitySpec('surfaceMassDensity', mass.div(area));
/** Mass per length. */
export const linearMassDensity = quantitySpec('linearMassDensity', mass.div(length));
/** Mass times velocity. */
export const momentum = quantitySpec('momentum', mass.mul(speed), { character: 'vector' });
/** What accelerates a mass. */
export const force = quantitySpec('force', mass.mul(acceleration));
/** The force of gravity on a body. */
export const weight = quantitySpec('weight', force, { equation: mass.mul(accelerationOfFreeFall) });
/** The force that resists the start of sliding. */
export const staticFrictionForce = quantitySpec('staticFrictionForce', force);
/** The force that resists sliding. */
export const kineticFrictionForce = quantitySpec('kineticFrictionForce', force);
/** The force that resists rolling. */
export const rollingResistance = quantitySpec('rollingResistance', force);
/** The force that resists motion through a fluid. */
export const dragForce = quantitySpec('dragForce', force);
/** The momentum that a force delivers over a time. */
export const impulse = quantitySpec('impulse', momentum, { equation: force.mul(time) });
/** The moment of a momentum about a point. */
export const angularMomentum = quantitySpec('angularMomentum', length.mul(momentum));
/** A body's resistance to angular acceleration. */
export const momentOfInertia = quantitySpec('momentOfInertia', mass.mul(length.pow(2)), {
  character: 'tensor',
});
/** The turning effect of a force. It is another kind than energy. */
export const momentOfForce = quantitySpec('momentOfForce', length.mul(force));
/** The moment of force about one axis. */
export const torque = quantitySpec('torque', momentOfForce, { character: 'scalar' });
/** The angular momentum that a moment delivers over a time. */
export const angularImpulse = quantitySpec('angularImpulse', angularMomentum, {
  equation: momentOfForce.mul(time),
});
/** Force per area. */
export const pressure = quantitySpec('pressure', force.div(area), { character: 'scalar' });
/** Pressure above that of the surroundings. */
export const gaugePressure = quantitySpec('gaugePressure', pressure);
/** The internal forces per area in a body. */
export const stress = quantitySpec('stress', pressure, { character: 'tensor' });
/** The stress across a surface. */
export const normalStress = quantitySpec('normalStress', stress, { character: 'scalar' });
/** The stress along a surface. */
export const shearStress = quantitySpec('shearStress', stress, { character: 'scalar' });
/** The relative deformation of a body. */
export const strain = quantitySpec('strain', dimensionless, { character: 'tensor' });
/** The relative change of a length. */
export const relativeLinearStrain = quantitySpec('relativeLinearStrain', strain, { character: 'scalar' });
/** The sideways displacement per thickness. */
export const shearStrain = quantitySpec('shearStrain', strain, { character: 'scalar' });
/** The relative change of a volume. */
export const relativeVolumeStrain = quantitySpec('relativeVolumeStrain', strain, { character: 'scalar' });
/** The contraction across a body per its extension along it. */
export const poissonNumber = quantitySpec('poissonNumber', dimensionless);
/** Normal stress per linear strain. */
export const modulusOfElasticity = quantitySpec('modulusOfElasticity', pressure, {
  equation: normalStress.div(relativeLinearStrain),
});
/** Another name for `modulusOfElasticity`. */
export const youngModulus = modulusOfElasticity;
/** Shear stress per shear strain. */
export const modulusOfRigidity = quantitySpec('modulusOfRigidity', pressure, {
  equation: shearStress.div(shearStrain),
});
/** Another name for `modulusOfRigidity`. */
export const shearModulus = modulusOfRigidity;
/** Pressure per volume strain. */
export const modulusOfCompression = quantitySpec('modulusOfCompression', pressure, {
  equation: pressure.div(relativeVolumeStrain),
});
/** Another name for `modulusOfCompression`. */
export const bulkModulus = modulusOfCompression;
/** Volume strain per pressure. */
export const compressibility = quantitySpec('compressibility', pressure.pow(-1));
/** A cross-section's resistance to bending or twisting. */
export const secondMomentOfArea = quantitySpec('secondMomentOfArea', length.pow(4));
/** Static friction per normal force. */
export const staticFrictionFactor = quantitySpec('staticFrictionFactor', dimensionless, {
  equation: staticFrictionForce.div(force),
  character: 'scalar',
});
/** Kinetic friction per normal force. */
export const kineticFrictionFactor = quantitySpec('kineticFrictionFactor', dimensionless, {
  equation: kineticFrictionForce.div(force),
  character: 'scalar',
});
/** Drag per dynamic pressure and area. */
export const dragCoefficient = quantitySpec('dragCoefficient', dimensionless);
/** Shear stress per velocity gradient. */
export const dynamicViscosity = quantitySpec('dynamicViscosity', pressure.mul(time));
/** Dynamic viscosity per density. */
export const kinematicViscosity = quantitySpec('kinematicViscosity', dynamicViscosity.div(massDensity));
/** The force per length along a liquid's surface. */
export const surfaceTension = quantitySpec('surfaceTension', force.div(length), { character: 'scalar' });
/** The capacity to do work, in any form. */
export const energy = quantitySpec('energy', mass.mul(length.pow(2)).div(time.pow(2)));
/** Kinetic and potential energy together. */
export const mechanicalEnergy = quantitySpec('mechanicalEnergy', energy, {
  equation: mass.mul(length.pow(2)).div(time.pow(2)),
});
/** The energy of a mass at a height. */
export const potentialEnergy = quantitySpec('potentialEnergy', mechanicalEnergy, {
  equation: mass.mul(acceleration).mul(height),
  character: 'scalar',
});
/** The energy of a mass in motion. */
export const kineticEnergy = quantitySpec('kineticEnergy', mechanicalEnergy, {
  equation: mass.mul(speed.pow(2)),
});
/** The energy that a force delivers along a path. */
export const mechanicalWork = quantitySpec('mechanicalWork', energy, {
  equation: force.mul(length),
  character: 'scalar',
});
/** A short name for `mechanicalWork`. */
export const work = mechanicalWork;
/** Energy per time. */
export const power = quantitySpec('power', energy.div(time));
/** The power that a force delivers. */
export const mechanicalPower = quantitySpec('mechanicalPower', power, {
  equation: force.mul(speed),
  character: 'scalar',
});
/** Useful power per power put in. */
export const efficiency = quantitySpec('efficiency', dimensionless);
/** Mass per time through an area. */
export const massFlow = quantitySpec('massFlow', massDensity.mul(speed), { character: 'vector' });
/** Mass per time through a surface. */
export const massFlowRate = quantitySpec('massFlowRate', mass.div(time));
/** Volume per time through a surface. */
export const volumeFlowRate = quantitySpec('volumeFlowRate', volume.div(time));
/** Energy times time. */
export const action = quantitySpec('action', energy.mul(time));
