import Decimal from 'decimal.js';
import Fraction from 'fraction.js';
import { defineRep } from 'measurand';

const decimalModes = [
  'expand',
  'trunc',
  'ceil',
  'floor',
  'halfExpand',
  'halfTrunc',
  'halfEven',
  'halfCeil',
  'halfFloor',
];

export const decimalRep = defineRep<Decimal>({
  name: 'Decimal',
  is: Decimal.isDecimal,
  toRatio(value) {
    const [whole, places = ''] = value.toFixed().split('.');
    return [BigInt(`${whole}${places}`), 10n ** BigInt(places.length)];
  },
  fromRatio(n, d, rounding) {
    const Rounded = Decimal.clone({
      precision: 40,
      rounding: decimalModes.indexOf(rounding) as Decimal.Rounding,
    });
    return new Decimal(Rounded.div(`${n}`, `${d}`));
  },
  div: (a, b) => a.div(b),
});

export const fractionRep = defineRep<Fraction>({
  name: 'fraction.js',
  is: (value) => value instanceof Fraction,
  toRatio: (value) => [value.s * value.n, value.d],
  fromRatio: (n, d) => new Fraction(n, d),
});

export type Vector = readonly [number, number, number];

export const vectorRep = defineRep<Vector>({
  name: 'Vector',
  character: 'vector',
  is: (value) => Array.isArray(value) && value.length === 3,
  toComponents: (value) => value,
  fromComponents: ([x = 0, y = 0, z = 0]) => [x, y, z],
});
