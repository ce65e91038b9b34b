// What people mean by a word when they do not mean the standard symbol. Every choice here is a judgement of usage.
import { mag } from '../../exact/magnitude';
import * as constants from '../../systems/constants/index';
import * as units from '../../systems/units/index';
import { lookUp } from './spellings';

/** Words that are too often something else to be taken for a usual symbol without a spec: `Ns` is no nanosecond. */
export const doubtful = /^(?:a|Ns|Mi|CAL)$/;

/** The same, for a word that is the whole unit: `5k`, `3D`, `2w`. */
export const doubtfulAlone = /^(?:[ajknwD]|Ns|Mi|CAL)$/;

/** Symbols that are read only as a whole unit, since in a compound they are more often slips. */
export const lone = lookUp(() => [
  ['M', units.molar],
  ['E', units.erlang],
  ['rd', units.rod],
  ['Ki', units.kibi(units.byte)],
  ['Mi', units.mebi(units.byte)],
  ['Gi', units.gibi(units.byte)],
  ['Ti', units.tebi(units.byte)],
  ['Pi', units.pebi(units.byte)],
  ['Ei', units.exbi(units.byte)],
]);

/** Meanings that a spec can choose, by the word in lower case. */
export const customary = lookUp(() => [
  ['f', units.degreeFahrenheit],
  ['c', units.degreeCelsius],
  ["'|′", units.foot],
  ["\"|″|''", units.inch],
  ["'", units.arcminute],
  ["\"|''", units.arcsecond],
  ['w', units.week],
  ['lb|lbs|pound|pounds', units.poundForce],
  ['oz|ozs|ounce|ounces', units.usFluidOunce],
  ['oz t', units.troyOunce],
  ['gal', units.usGallon],
  ['mb', units.milli(units.bar)],
  ['kt', units.knot],
  ['mt', units.tonne],
  ['ps|cv|ch', units.metricHorsepower],
]);

/** Those that hold only for a whole unit: `5 m` may be minutes, but `kg/m` is no rate. */
export const customaryAlone = lookUp(() => [
  ['m', units.minute],
  ['g', constants.standardGravity],
  ['a', units.are],
  ['pt|pts', units.typographicPoint],
  ['dr|dram|drams', units.usFluidDram],
  ['fps', units.foot.per(units.second)],
  ['fps|rps', units.hertz],
  // In weather files it is the geopotential metre.
  ['gpm', units.usGallon.per(units.minute)],
  ['mps', units.metre.per(units.second)],
  ['rpm', units.one.per(units.minute)],
]);

/** Those that hold only for a factor: `kg/cm²` is a pressure, but `5 kg` is no force. */
export const customaryInCompound = lookUp(() => [
  ['us', units.micro(units.siemens)],
  ['ms', units.milli(units.siemens)],
  ['kg', units.kilogramForce],
  ['rev|revs|revolution|revolutions|turn|turns|cycle|cycles', units.one],
  ['oz', units.poundForce.scaled(mag(1, 16))],
]);

/** Capitals that do not have the customary meaning of their small letter: `5M` may be months, and `5 W` is no week. */
export const keepsCase = /^[MWA]$/;

/** The everyday dialect's own words, in any letter case. Where one has several meanings, the spec chooses. */
export const everyday = lookUp(() => [
  ['gr|grs|grm|grms', units.gram],
  ['kilo|kilos', units.kilogram],
  ['#', units.pound],
  ['lt|lts|ltr|ltrs', units.litre],
  ['cal|cals|calorie|calories', units.kilo(units.calorie)],
  ['tb|tbs|tbl|tbls|tblsp|tblsps|tbspn|tblspn', units.usTablespoon],
  ['ts|tspn|tspns|teasp', units.usTeaspoon],
  ['c', units.usCup],
  ['c', units.degreeCelsius],
  ['f', units.degreeFahrenheit],
  ['t', units.tonne],
  ['tb', units.tera(units.byte)],
  ["'|′", units.foot],
  ["\"|″|''", units.inch],
]);

/** The same, where the letter case decides, or where the word must be the whole unit. */
export const everydayAlone = lookUp(() => [
  ['T', units.usTablespoon],
  ['t', units.usTeaspoon],
  ['kb', units.kilo(units.byte)],
  ['kb', units.kilo(units.bit)],
  ['mb', units.mega(units.byte)],
  ['gb', units.giga(units.byte)],
]);

/** On a label these are a count, a piece, acidity and a thousand. */
export const everydayNonUnits = /^(?:ct|pc|pH|k)$/;
