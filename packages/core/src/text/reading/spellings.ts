// The other ways in which people write the built-in units. Their own symbols and export names are not listed.
import * as units from '../../systems/units/index';
import type { AnyUnit } from '../../unit/unit';

type Spellings = [spellings: string, unit: AnyUnit][];

/** Matched with letter case. Those of a prefixable unit take prefixes too. */
export const otherSymbols = (): Spellings => [
  ['l|ℓ', units.litre],
  ['b', units.bit],
  ['deg', units.degree],
  ['arcmin', units.arcminute],
  ['arcsec', units.arcsecond],
  ['ohm|Ohm', units.ohm],
  ['degC|deg C|° C', units.degreeCelsius],
  ['degF|deg F|° F', units.degreeFahrenheit],
  ['degR|deg R|° R', units.degreeRankine],
  ['sec|secs', units.second],
  ['mins', units.minute],
  ['hr|hrs', units.hour],
  ['lbs|lbm', units.pound],
  ['gm', units.gram],
  ['mcg', units.micro(units.gram)],
  ['Tbs|Tbsp', units.usTablespoon],
  ['NM', units.nauticalMile],
  ['Nm', units.newton.mul(units.metre)],
  ['kNm', units.kilo(units.newton).mul(units.metre)],
  ['°K|° K|degK|deg K', units.kelvin],
  ['floz|US fl oz', units.usFluidOunce],
  ['US gal', units.usGallon],
  ['BTU', units.britishThermalUnit],
  ['mm Hg', units.millimetreOfMercury],
  ['AU', units.astronomicalUnit],
  ['A\u030a', units.angstrom],
  ['cc', units.centi(units.metre).pow(3)],
  ['kph', units.kilo(units.metre).per(units.hour)],
  ['bps', units.bit.per(units.second)],
  ['kbps', units.kilo(units.bit).per(units.second)],
  ['Mbps', units.mega(units.bit).per(units.second)],
  ['Gbps', units.giga(units.bit).per(units.second)],
];

/** Matched without letter case, in the singular or the plural. */
export const otherNames = (): Spellings => [
  ['celsius|centigrade|degree centigrade|degree c|° celsius|°celsius|deg celsius', units.degreeCelsius],
  ['fahrenheit|degree f|° fahrenheit|°fahrenheit|deg fahrenheit', units.degreeFahrenheit],
  ['rankine|degree r|° rankine|deg rankine', units.degreeRankine],
  ['degree kelvin|degree k|° kelvin|deg kelvin', units.kelvin],
  ['amp', units.ampere],
  ['amp hour', units.ampereHour],
  ['gramme', units.gram],
  ['metric ton', units.tonne],
  ['micron', units.micro(units.metre)],
  ['kilohm', units.kilo(units.ohm)],
  ['megohm', units.mega(units.ohm)],
  ['electron volt', units.electronvolt],
  ['per cent', units.percent],
  ['per mille', units.permille],
  ['gallon', units.usGallon],
  ['quart', units.usQuart],
  ['pint', units.usPint],
  ['cup', units.usCup],
  ['fluid ounce|fl ounce|fluid oz', units.usFluidOunce],
  ['tablespoon', units.usTablespoon],
  ['teaspoon', units.usTeaspoon],
  ['lightyear', units.lightYear],
  ['ångström', units.angstrom],
];

/** Words for which any one answer would often be wrong, and what to write in their place. */
export const unclearNames = (): [
  spellings: string,
  code: 'AMBIGUOUS' | 'NEEDS_CONTEXT',
  advice: string,
][] => [
  ['ton', 'AMBIGUOUS', 'could be a tonne, a short ton or a long ton. Write one of those'],
  ['barrel', 'AMBIGUOUS', 'has many sizes. Write oil barrel, or give your own unit'],
  [
    'month|year|yr',
    'NEEDS_CONTEXT',
    'has no fixed length. Write days or Julian years, or use a calendar duration',
  ],
];

/** A name in the singular, and with each of its words in the plural: metres, pounds force, light years. */
export function inflections(name: string): string[] {
  const plural = (word: string): string =>
    word === 'foot' ? 'feet' : word === 'henry' ? 'henries' : word === 'inch' ? 'inches' : `${word}s`;
  const words = name.split(' ');
  const plurals = words.map((word, index) => words.with(index, plural(word)).join(' '));
  return [name, `${name}s`, ...plurals].flatMap((form) => [form, form.replace('metre', 'meter')]);
}
