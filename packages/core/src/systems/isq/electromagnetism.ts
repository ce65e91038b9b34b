import { quantitySpec } from '../../spec/define-spec';
import { dimensionless } from '../../spec/quantity-spec';
import { electricCurrent, length, time } from './base';
import { energy, force, power } from './mechanics';
import { area, volume } from './space-and-time';

/** Current times time. */
export const electricCharge = quantitySpec('electricCharge', electricCurrent.mul(time));
/** Charge per volume. */
export const electricChargeDensity = quantitySpec('electricChargeDensity', electricCharge.div(volume));
/** Charge per area. */
export const surfaceDensityOfElectricCharge = quantitySpec(
  'surfaceDensityOfElectricCharge',
  electricCharge.div(area),
);
/** Charge per length. */
export const linearDensityOfElectricCharge = quantitySpec(
  'linearDensityOfElectricCharge',
  electricCharge.div(length),
);
/** Charge times its separation. */
export const electricDipoleMoment = quantitySpec('electricDipoleMoment', electricCharge.mul(length), {
  character: 'vector',
});
/** Electric dipole moment per volume. */
export const electricPolarization = quantitySpec('electricPolarization', electricDipoleMoment.div(volume));
/** Current per area. */
export const electricCurrentDensity = quantitySpec('electricCurrentDensity', electricCurrent.div(area), {
  character: 'vector',
});
/** Force per charge. */
export const electricFieldStrength = quantitySpec('electricFieldStrength', force.div(electricCharge));
/** Energy per charge. */
export const electricPotential = quantitySpec('electricPotential', power.div(electricCurrent));
/** Another name for `electricPotential`: a difference is a quantity, and a level is a point. */
export const voltage = electricPotential;
/** The difference of potential between two points. */
export const electricPotentialDifference = quantitySpec('electricPotentialDifference', electricPotential);
/** The voltage of a source that delivers no current. */
export const sourceVoltage = quantitySpec('sourceVoltage', electricPotential);
/** The displacement field D. */
export const electricFluxDensity = quantitySpec('electricFluxDensity', electricCharge.div(area), {
  character: 'vector',
});
/** Electric flux density through an area. */
export const electricFlux = quantitySpec('electricFlux', electricCharge, {
  equation: electricFluxDensity.mul(area),
  character: 'scalar',
});
/** Charge per voltage. */
export const capacitance = quantitySpec('capacitance', electricCharge.div(electricPotential));
/** Electric flux density per field strength. */
export const permittivity = quantitySpec('permittivity', capacitance.div(length));
/** A permittivity as a multiple of that of vacuum. */
export const relativePermittivity = quantitySpec('relativePermittivity', dimensionless);
/** Relative permittivity less one. */
export const electricSusceptibility = quantitySpec('electricSusceptibility', dimensionless);
/** The rate of change of electric flux. */
export const displacementCurrent = quantitySpec('displacementCurrent', electricCurrent);
/** Magnetic flux density through an area. */
export const magneticFlux = quantitySpec('magneticFlux', electricPotential.mul(time));
/** The magnetic flux through all turns of a coil. */
export const linkedFlux = quantitySpec('linkedFlux', magneticFlux);
/** The magnetic field B. */
export const magneticFluxDensity = quantitySpec('magneticFluxDensity', magneticFlux.div(area), {
  character: 'vector',
});
/** The field whose curl is the magnetic flux density. */
export const magneticVectorPotential = quantitySpec('magneticVectorPotential', magneticFlux.div(length), {
  character: 'vector',
});
/** The magnetic field H. */
export const magneticFieldStrength = quantitySpec('magneticFieldStrength', electricCurrent.div(length), {
  character: 'vector',
});
/** Current times the area that it encloses. */
export const magneticMoment = quantitySpec('magneticMoment', electricCurrent.mul(area), {
  character: 'vector',
});
/** Magnetic moment per volume. */
export const magnetization = quantitySpec('magnetization', magneticFieldStrength, {
  equation: magneticMoment.div(volume),
});
/** Magnetic field strength around a closed path. */
export const magnetomotiveForce = quantitySpec('magnetomotiveForce', electricCurrent);
/** Magnetic flux per current. */
export const inductance = quantitySpec('inductance', magneticFlux.div(electricCurrent));
/** The flux in one loop per the current in another. */
export const mutualInductance = quantitySpec('mutualInductance', inductance);
/** Magnetic flux density per field strength. */
export const permeability = quantitySpec('permeability', inductance.div(length));
/** A permeability as a multiple of that of vacuum. */
export const relativePermeability = quantitySpec('relativePermeability', dimensionless);
/** Relative permeability less one. */
export const magneticSusceptibility = quantitySpec('magneticSusceptibility', dimensionless);
/** Magnetomotive force per magnetic flux. */
export const reluctance = quantitySpec('reluctance', magnetomotiveForce.div(magneticFlux));
/** Voltage per current. */
export const resistance = quantitySpec('resistance', electricPotential.div(electricCurrent));
/** Voltage per current in an alternating circuit. */
export const impedance = quantitySpec('impedance', resistance);
/** The imaginary part of an impedance. */
export const reactance = quantitySpec('reactance', impedance);
/** Current per voltage. */
export const conductance = quantitySpec('conductance', electricCurrent.div(electricPotential));
/** The reciprocal of an impedance. */
export const admittance = quantitySpec('admittance', conductance);
/** The imaginary part of an admittance. */
export const susceptance = quantitySpec('susceptance', admittance);
/** Field strength per current density. */
export const resistivity = quantitySpec('resistivity', resistance.mul(length));
/** Current density per field strength. */
export const conductivity = quantitySpec('conductivity', conductance.div(length));
/** The flow of electromagnetic energy per area. */
export const poyntingVector = quantitySpec(
  'poyntingVector',
  electricFieldStrength.mul(magneticFieldStrength),
);
/** The mean power of an alternating current. */
export const activePower = quantitySpec('activePower', power);
/** Effective voltage times effective current. */
export const apparentPower = quantitySpec('apparentPower', power);
/** The power that an alternating circuit takes and gives back. */
export const reactivePower = quantitySpec('reactivePower', power);
/** Active power per apparent power. */
export const powerFactor = quantitySpec('powerFactor', dimensionless, {
  equation: activePower.div(apparentPower),
});
/** Active power over a time. */
export const activeEnergy = quantitySpec('activeEnergy', energy, { equation: activePower.mul(time) });
