// Inputs whose answers are known: each is a short decimal that converts to another short decimal.
import { convert } from 'convert';
import Qty from 'js-quantities';
import * as math from 'mathjs';
import { quantity } from 'measurand';
import { parseUnit } from 'measurand/text';
import safeUnits from 'safe-units';

const { Measure, centi, feet, hours, inches, kilo, meters, miles, minutes } = safeUnits;
const inSafeUnits = {
  in: inches,
  ft: feet,
  mi: miles,
  m: meters,
  cm: centi(meters),
  km: kilo(meters),
  h: hours,
  min: minutes,
};

// One of the first unit is so many of the second, as digits and a power of ten.
const factors = [
  ['ft', 'in', 12n, 0],
  ['in', 'cm', 254n, -2],
  ['mi', 'km', 1609344n, -6],
  ['m', 'cm', 1n, 2],
  ['h', 'min', 60n, 0],
];

const cases = factors.flatMap(([large, small, digits, exponent]) =>
  Array.from({ length: 1000 }, (_, index) => {
    const [x, y] = [Number(`${index + 1}e-2`), Number(`${BigInt(index + 1) * digits}e${exponent - 2}`)];
    return [
      [x, large, small, y],
      [y, small, large, x],
    ];
  }).flat(),
);

const libraries = {
  measurand: (x, from, to) => quantity(x, parseUnit(from)).toNumber(parseUnit(to)),
  convert: (x, from, to) => convert(x, from).to(to),
  'safe-units': (x, from, to) => Measure.of(x, inSafeUnits[from]).valueIn(inSafeUnits[to]),
  'js-quantities': (x, from, to) => Qty(x, from).to(to).scalar,
  mathjs: (x, from, to) => math.unit(x, from).toNumber(to),
};

console.log(`| Library | Wrong results in ${cases.length.toLocaleString('en')} |\n|---|--:|`);
for (const [name, convertWith] of Object.entries(libraries)) {
  console.log(
    `| ${name} | ${cases.filter(([x, from, to, answer]) => convertWith(x, from, to) !== answer).length.toLocaleString('en')} |`,
  );
}
