import { gcd, parseDecimal, plus, type Ratio, ratio } from '../../exact/ratio';
import { fail } from '../../support/error';
import { plainNotation } from './notation';
import { limits, type Scanner } from './scanner';

export const superscriptsToDigits = (text: string): string =>
  text.replace(/./g, (character) => '0123456789-+'.charAt('⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺'.indexOf(character)));

/** The digits before the decimal mark. A group must have its full size, so `1.5` in German is not 15. */
function readWhole(scanner: Scanner): string {
  const { notation, text, index: start } = scanner;
  const first = scanner.take(/\d+/y)?.[0] ?? '';
  const separator = text[scanner.index];
  if (!/^[1-9]\d{0,2}$/.test(first) || (separator !== ' ' && separator !== notation.group)) return first;
  const groups = [first];
  // A fraction after a space, as in `5 100/3`, is no group.
  while (text[scanner.index] === separator && scanner.peek(/.\d+(?![\d/])/y))
    groups.push(scanner.take(/.(\d+)/y)?.[1] ?? '');
  const inner = groups.slice(1, -1);
  if (
    groups.length < 2 ||
    groups.at(-1)?.length !== 3 ||
    inner.some(({ length }) => length !== 3 && length !== notation.groupSize)
  ) {
    scanner.index = start + first.length;
    return first;
  }
  if (notation === plainNotation && separator === ',' && groups.length === 2 && !scanner.peek(/\.\d/y)) {
    fail(
      'AMBIGUOUS',
      `${groups.join(',')} in ${scanner.quoted} could mean ${groups.join('')} or ${Number(groups.join('.'))}. Give a locale, or leave out the comma.`,
    );
  }
  return groups.join('');
}

function readExponent(scanner: Scanner): number {
  const match = scanner.take(/[eE]([+-]?\d+)| ?[×x*·] ?10(?:\^([+-]?\d+)|([⁻⁺]?[⁰¹²³⁴-⁹]+))/y);
  const exponent = match ? Number(match[1] ?? match[2] ?? superscriptsToDigits(match[3] ?? '')) : 0;
  if (Math.abs(exponent) > limits.decimalExponent) {
    fail(
      'LIMIT',
      `${scanner.quoted} has a decimal exponent past ±${limits.decimalExponent}. Use a larger or smaller unit.`,
    );
  }
  return exponent;
}

/** `50/60 Hz` and `120/80 mmHg` are pairs, so a fraction must be in lowest terms and, unless exact, below one. */
function readFraction(scanner: Scanner, isExact: boolean): Ratio | undefined {
  const start = scanner.index;
  const [, whole, numerator, denominator] = scanner.take(/(?:(\d+) +)?(\d+)\/(\d+)(?![\d.,])/y) ?? [];
  if (!numerator || !denominator) return undefined;
  const [n, d] = [BigInt(numerator), BigInt(denominator)];
  if (!d) scanner.refuse('a fraction cannot have a zero below the bar. Check the number', start);
  if (gcd(n, d) > 1n || numerator[0] === '0' || (n >= d && (whole || !isExact))) {
    fail(
      'AMBIGUOUS',
      `${numerator}/${denominator} in ${scanner.quoted} could be a fraction or a pair of values. Write it as a decimal, or parse each value.`,
    );
  }
  return plus(ratio(BigInt(whole ?? 0)), ratio(n, d));
}

export const startsNumber = ({ text, index, notation }: Scanner): boolean =>
  /\d/.test(text.charAt(text[index] === notation.decimal ? index + 1 : index));

/** An unsigned number, exactly: `12.5`, `1 500`, `2e-3`, `6.02 × 10²³`, `3/4` or `1 1/2`. */
export function readNumber(scanner: Scanner, isExact: boolean): Ratio {
  if (!startsNumber(scanner)) scanner.refuse('expected a number. Write a number and a unit, as in 12.5 km/h');
  const fraction = readFraction(scanner, isExact);
  if (fraction) return fraction;
  const { decimal } = scanner.notation;
  const whole = readWhole(scanner) || '0';
  let decimals = '0';
  if (scanner.text[scanner.index] === decimal) {
    scanner.index++;
    decimals = scanner.take(/\d+/y)?.[0] ?? '0';
  }
  if (scanner.peek(/[.,٫٬]\d/y)) {
    scanner.refuse(
      `the decimal mark here is "${decimal}", and groups have three digits. Fix the number, or give the locale it is written in`,
    );
  }
  return parseDecimal(`${whole}.${decimals}e${readExponent(scanner)}`) as Ratio;
}
