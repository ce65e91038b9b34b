// Which of our units and prefixes a mathjs name may stand for. A name is only a hint: the definitions must agree.
import { type Prefix, quantity, type Unit } from '@measurand/core';
import { isAssociatedUnit } from '@measurand/core/concepts';
import * as units from '@measurand/core/units';

/** The names that are neither our symbol nor our export's name, nor a plural of one. */
const otherNames = (): [string, Unit][] => [
  ['feet', units.foot],
  ['inches', units.inch],
  ['sqin', units.inch.pow(2)],
  ['sqft sqfeet', units.foot.pow(2)],
  ['sqyd sqyard', units.yard.pow(2)],
  ['sqmi sqmile', units.mile.pow(2)],
  ['sqch', units.chain.pow(2)],
  ['sqmil', units.thou.pow(2)],
  ['m2', units.metre.pow(2)],
  ['m3', units.metre.pow(3)],
  ['cuin', units.inch.pow(3)],
  ['cuft', units.foot.pow(3)],
  ['cuyd', units.yard.pow(3)],
  ['cc', units.centi(units.metre).pow(3)],
  ['l lt', units.litre],
  ['fluidounce floz', units.usFluidOunce],
  ['cp', units.usCup],
  ['pint', units.usPint],
  ['quart', units.usQuart],
  ['gallon', units.usGallon],
  ['obl', units.oilBarrel],
  ['ton', units.shortTon],
  ['poundmass poundmasses lbm', units.pound],
  ['sec', units.second],
  ['hr', units.hour],
  ['year', units.julianYear],
  ['deg', units.degree],
  ['grad', units.gradian],
  ['cycle', units.revolution],
  ['arcsec', units.arcsecond],
  ['arcmin', units.arcminute],
  ['amp', units.ampere],
  ['degC celsius', units.degreeCelsius],
  ['degF fahrenheit', units.degreeFahrenheit],
  ['degR rankine', units.degreeRankine],
  ['BTU', units.britishThermalUnit],
  ['mmhg', units.millimetreOfMercury],
  ['b', units.bit],
];

let unitsByName: Map<string, Unit> | undefined;

/** Programs and stored JSON rely on mathjs's own symbol and kind for these, so they do not become ours. */
const STAY_THEIRS = /^(?:rod|dram|kip)s?$/;

export function unitNamed(name: string): Unit | undefined {
  if (STAY_THEIRS.test(name)) return undefined;
  unitsByName ??= new Map([
    ...Object.entries(units).flatMap(([key, unit]): [string, Unit][] =>
      isAssociatedUnit(unit)
        ? [
            [key.toLowerCase(), unit],
            [unit.symbol, unit],
          ]
        : [],
    ),
    ...otherNames().flatMap(([names, unit]) =>
      names.split(' ').map((other): [string, Unit] => [other, unit]),
    ),
  ]);
  return unitsByName.get(name) ?? unitsByName.get(name.replace(/s$/, ''));
}

let prefixesByValue: Map<number, Prefix> | undefined;

/** The prefix whose `power`th power has this value. mathjs squares the prefix of `km2` in advance. */
export function prefixWorth(value: number, power: number): Prefix | undefined {
  prefixesByValue ??= new Map(
    Object.values(units)
      .filter((member) => typeof member === 'function')
      .map((prefix) => [quantity(1, prefix(units.metre)).toNumber(units.metre), prefix]),
  );
  return prefixesByValue.get(power === 1 ? value : Number((value ** (1 / power)).toPrecision(10)));
}
