// What people mean by a word when they do not mean the standard symbol. Every choice here is a judgement of usage.
import { mag } from '../../exact/magnitude';
import * as constants from '../../systems/constants/index';
import * as units from '../../systems/units/index';
import { lazy } from '../catalogue';
import type { Spellings } from './spellings';

/** The symbols in common use. Only these are found in another letter case, and only these make a joined pair. */
export const usualSymbols: () => ReadonlySet<string> = lazy(
  () =>
    new Set(
      `nm um µm mm cm dm m km in ft yd mi nmi ha ac
      ng ug µg mcg mg g gm kg t lb lbs oz ozt st cwt
      ul uL µl µL ml mL cl cL dl dL l L hl hL cc cbm gal qt pt floz fl_oz tsp tbsp bbl CCF MCF cfm gpm gph lpm
      ns us µs ms msec s sec secs min mins h hr hrs d wk Hz kHz MHz GHz THz rpm bpm mph kph kmh kmph kn kts mpg
      µA mA A µV mV V kV VAC VDC mAh Ah mΩ Ω kΩ MΩ mohm kohm Mohm pF nF uF µF µH mH uS µS mS µT
      mW W kW MW GW TW mWh Wh kWh MWh GWh TWh VA kVA MVA VAh kVAh kvar Mvar varh kvarh hp
      mJ J kJ MJ GJ cal kcal Btu kBtu MMBtu keV MeV GeV N kN Nm kNm lbf kgf
      mPa Pa hPa kPa MPa GPa bar mbar dbar psi psia ksi psf atm mmHg mm_Hg inHg in_Hg cmH2O mmH2O inH2O inWC
      K °C °F degC degF deg rad sr umol µmol mmol mol ppm ppb lm lx cd Bq Gy uSv µSv mSv Sv
      B kB MB GB TB PB KiB MiB GiB TiB kb Mb Gb Tb kbit Mbit Gbit bps kbps kBps Mbps MBps Gbps GBps`
        .split(/\s+/)
        .map((symbol) => symbol.replace('_', ' ')),
    ),
);

/** Symbols that people put in the plural. After others, an s may be the second: `Pas`, `MBs`. */
export const plural =
  /^(kg|mg|gm|km|cm|mm|ml|cl|dl|cc|oz|fl ?oz|in|ft|yd|pt|qt|gal|tsp|tbsp|k?cal|wk|msec)s$/;

/** Words that are too often something else to be taken for a usual symbol without a spec: `Ns` is no nanosecond. */
export const doubtful = /^(?:a|Ns|Mi|CAL)$/;

/** The same, for a word that is the whole unit: `5k`, `3D`, `2w`. */
export const doubtfulAlone = /^(?:[ajknwD]|Ns|Mi|CAL)$/;

/** With no spec, the meaning of a word that is the whole unit and that has no other. */
export const loneSymbols = (): Spellings => [
  ['M', units.molar],
  ['E', units.erlang],
  ['Ki', units.kibi(units.byte)],
  ['Mi', units.mebi(units.byte)],
  ['Gi', units.gibi(units.byte)],
  ['Ti', units.tebi(units.byte)],
  ['Pi', units.pebi(units.byte)],
  ['Ei', units.exbi(units.byte)],
];

/**
 * Meanings that a spec can choose, in any letter case. Some hold in one place only: `5 m` may be minutes but
 * `kg/m` is no rate, and `kg/cm²` is a pressure but `5 kg` is no force.
 */
export const customary = (): Record<'anywhere' | 'alone' | 'inCompound', Spellings> => ({
  anywhere: [
    ['f', units.degreeFahrenheit],
    ['c', units.degreeCelsius],
    ["'|′", units.foot],
    ["\"|″|''", units.inch],
    ["'", units.arcminute],
    ["\"|''", units.arcsecond],
    ['w', units.week],
    ['lb|lbs|pound|pounds', units.poundForce],
    ['oz|ozs|ounce|ounces', units.usFluidOunce],
    ['gal', units.usGallon],
    ['mb', units.milli(units.bar)],
    ['kt', units.knot],
    ['mt', units.tonne],
    ['ps|cv|ch', units.metricHorsepower],
  ],
  alone: [
    ['m', units.minute],
    ['g', constants.standardGravity],
    ['a', units.are],
    ['pt|pts', units.typographicPoint],
    ['dr|dram|drams', units.usFluidDram],
    ['fps', units.foot.per(units.second)],
    ['fps', units.hertz],
    ['mps', units.metre.per(units.second)],
    ['rpm', units.one.per(units.minute)],
  ],
  inCompound: [
    ['kg', units.kilogramForce],
    ['oz', units.poundForce.scaled(mag(1, 16))],
  ],
});

/** The everyday dialect's own words, in any letter case. Where one has several meanings, the spec chooses. */
export const everyday = (): Spellings => [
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
];

/** The same, where the letter case decides, or where the word must be the whole unit. */
export const everydayAlone = (): Spellings => [
  ['T', units.usTablespoon],
  ['t', units.usTeaspoon],
  ['mb', units.mega(units.byte)],
  ['gb', units.giga(units.byte)],
];

/** On a label these are a count, a piece, acidity and a thousand. */
export const everydayNonUnits = /^(?:ct|pc|pH|k)$/;
