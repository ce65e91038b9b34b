import { quantitySpec } from '../../spec/define-spec';
import { dimensionless } from '../../spec/quantity-spec';
import { amountOfSubstance, length, mass, thermodynamicTemperature, time } from './base';
import {
  compressibility,
  energy,
  massDensity,
  power,
  pressure,
  relativeLinearStrain,
  relativeVolumeStrain,
} from './mechanics';
import { area, volume } from './space-and-time';

/** A temperature measured from the ice point. */
export const celsiusTemperature = quantitySpec('celsiusTemperature', thermodynamicTemperature);
/** The relative change of length per temperature. */
export const linearExpansionCoefficient = quantitySpec(
  'linearExpansionCoefficient',
  relativeLinearStrain.div(thermodynamicTemperature),
);
/** The relative change of volume per temperature. */
export const cubicExpansionCoefficient = quantitySpec(
  'cubicExpansionCoefficient',
  relativeVolumeStrain.div(thermodynamicTemperature),
);
/** The change of pressure per temperature at a fixed volume. */
export const pressureCoefficient = quantitySpec(
  'pressureCoefficient',
  pressure.div(thermodynamicTemperature),
);
/** Compressibility at a fixed temperature. */
export const isothermalCompressibility = quantitySpec('isothermalCompressibility', compressibility);
/** Compressibility at a fixed entropy. */
export const isentropicCompressibility = quantitySpec('isentropicCompressibility', compressibility);
/** Energy that moves because of a temperature difference. */
export const heat = quantitySpec('heat', energy);
/** Another name for `heat`. */
export const amountOfHeat = heat;
/** The heat of a change of phase. */
export const latentHeat = quantitySpec('latentHeat', heat);
/** Heat per time. */
export const heatFlowRate = quantitySpec('heatFlowRate', power, { equation: heat.div(time) });
/** Heat flow per area. */
export const densityOfHeatFlowRate = quantitySpec('densityOfHeatFlowRate', heatFlowRate.div(area));
/** Heat flow per area and temperature gradient. */
export const thermalConductivity = quantitySpec(
  'thermalConductivity',
  power.div(length.mul(thermodynamicTemperature)),
);
/** Heat flow per area and temperature difference. */
export const coefficientOfHeatTransfer = quantitySpec(
  'coefficientOfHeatTransfer',
  power.div(area.mul(thermodynamicTemperature)),
);
/** Temperature difference per heat flow and area. */
export const thermalInsulance = quantitySpec('thermalInsulance', coefficientOfHeatTransfer.pow(-1));
/** Temperature difference per heat flow. */
export const thermalResistance = quantitySpec('thermalResistance', thermodynamicTemperature.div(power));
/** Heat flow per temperature difference. */
export const thermalConductance = quantitySpec('thermalConductance', power.div(thermodynamicTemperature));
/** The energy that warms a body by a degree. */
export const heatCapacity = quantitySpec('heatCapacity', energy.div(thermodynamicTemperature));
/** Heat capacity per mass. */
export const specificHeatCapacity = quantitySpec('specificHeatCapacity', heatCapacity.div(mass));
/** Specific heat capacity at a fixed pressure. */
export const specificHeatCapacityAtConstantPressure = quantitySpec(
  'specificHeatCapacityAtConstantPressure',
  specificHeatCapacity,
);
/** Specific heat capacity at a fixed volume. */
export const specificHeatCapacityAtConstantVolume = quantitySpec(
  'specificHeatCapacityAtConstantVolume',
  specificHeatCapacity,
);
/** The ratio γ of the two specific heat capacities. */
export const ratioOfSpecificHeatCapacities = quantitySpec('ratioOfSpecificHeatCapacities', dimensionless, {
  equation: specificHeatCapacityAtConstantPressure.div(specificHeatCapacityAtConstantVolume),
});
/** How fast a temperature change spreads. */
export const thermalDiffusivity = quantitySpec(
  'thermalDiffusivity',
  thermalConductivity.div(massDensity.mul(specificHeatCapacity)),
);
/** Reversible heat per temperature. It is another kind than heat capacity. */
export const entropy = quantitySpec('entropy', energy.div(thermodynamicTemperature));
/** Entropy per mass. */
export const specificEntropy = quantitySpec('specificEntropy', entropy.div(mass));
/** The energy held within a system. */
export const internalEnergy = quantitySpec('internalEnergy', energy);
/** Another name for `internalEnergy`. */
export const thermodynamicEnergy = internalEnergy;
/** Internal energy plus pressure times volume. */
export const enthalpy = quantitySpec('enthalpy', energy);
/** The work available at a fixed temperature. */
export const helmholtzEnergy = quantitySpec('helmholtzEnergy', energy);
/** The work available at a fixed temperature and pressure. */
export const gibbsEnergy = quantitySpec('gibbsEnergy', energy);
/** Energy per mass. */
export const specificEnergy = quantitySpec('specificEnergy', energy.div(mass));
/** Internal energy per mass. */
export const specificInternalEnergy = quantitySpec('specificInternalEnergy', specificEnergy, {
  equation: internalEnergy.div(mass),
});
/** Enthalpy per mass. */
export const specificEnthalpy = quantitySpec('specificEnthalpy', specificEnergy, {
  equation: enthalpy.div(mass),
});
/** Energy per volume. */
export const energyDensity = quantitySpec('energyDensity', energy.div(volume));
/** The change of temperature per pressure at a fixed enthalpy. */
export const jouleThomsonCoefficient = quantitySpec(
  'jouleThomsonCoefficient',
  thermodynamicTemperature.div(pressure),
);
/** The share of one substance in a mixture's mass. */
export const massFraction = quantitySpec('massFraction', dimensionless);
/** Vapour pressure as a share of that at saturation. */
export const relativeHumidity = quantitySpec('relativeHumidity', dimensionless);
/** The temperature at which vapour starts to condense. */
export const dewPointTemperature = quantitySpec('dewPointTemperature', thermodynamicTemperature);
/** Mass per amount of substance. */
export const molarMass = quantitySpec('molarMass', mass.div(amountOfSubstance));
/** Volume per amount of substance. */
export const molarVolume = quantitySpec('molarVolume', volume.div(amountOfSubstance));
/** Energy per amount of substance. */
export const molarEnergy = quantitySpec('molarEnergy', energy.div(amountOfSubstance));
/** Heat capacity per amount of substance. */
export const molarHeatCapacity = quantitySpec('molarHeatCapacity', heatCapacity.div(amountOfSubstance));
/** Amount of substance per volume. */
export const amountOfSubstanceConcentration = quantitySpec(
  'amountOfSubstanceConcentration',
  amountOfSubstance.div(volume),
);
/** The amount of substance that a catalyst converts per time. */
export const catalyticActivity = quantitySpec('catalyticActivity', amountOfSubstance.div(time));
