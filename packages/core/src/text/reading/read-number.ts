import { gcd, parseDecimal, plus, type Ratio, ratio } from '../../exact/ratio';
import { explained, failPlainly } from './fault';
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
    ![3, notation.lastGroupSize].includes(groups.at(-1)?.length ?? 0) ||
    inner.some(({ length }) => length !== 3 && length !== notation.groupSize)
  ) {
    scanner.index = start + first.length;
    return first;
  }
  if (notation === plainNotation && separator === ',' && groups.length === 2 && !scanner.peek(/\.\d/y)) {
    failPlainly(
      'AMBIGUOUS',
      `${groups.join(',')} in ${scanner.quoted} could mean ${groups.join('')} or ${Number(groups.join('.'))}.`,
      'Write the one that is meant, or give a locale.',
    );
  }
  return groups.join('');
}

function checkExponent(scanner: Scanner, exponent: number): number {
  if (Math.abs(exponent) > limits.decimalExponent) {
    failPlainly(
      'LIMIT',
      `${scanner.quoted} has a decimal exponent past ±${limits.decimalExponent}. Use a larger or smaller unit.`,
    );
  }
  return exponent;
}

function readExponent(scanner: Scanner): number {
  const match = scanner.take(/[eE]([+-]?\d+)| ?[×x*·] ?10(?:\^([+-]?\d+)|([⁻⁺]?[⁰¹²³⁴-⁹]+))/y);
  if (match) return Number(match[1] ?? match[2] ?? superscriptsToDigits(match[3] ?? ''));
  const { index, text, notation } = scanner;
  if (!notation.exponent || !text.startsWith(notation.exponent, index)) return 0;
  scanner.index += notation.exponent.length;
  const digits = scanner.take(/[+-]?\d+/y);
  if (!digits) scanner.index = index;
  return Number(digits?.[0] ?? 0);
}

/**
 * The factor that a data file puts before a unit: `1e-3`, `10^9` or `10⁶`. Where no number comes before it, it
 * may also be `0.001`, `1000` or `10-3`. Any other number there is more likely an amount than a unit.
 */
export function readPowerOfTen(scanner: Scanner, followsNumber: boolean): Ratio | undefined {
  const power = (exponent: number): Ratio => parseDecimal(`1e${checkExponent(scanner, exponent)}`) as Ratio;
  const marked = scanner.take(/(?:1(?:\.0*)?[eE]|10(?:\^|\*\*?))([+-]?\d+)(?![.,]?\d)|10([⁻⁺]?[⁰¹²³⁴-⁹]+)/y);
  if (marked) return power(Number(marked[1] ?? superscriptsToDigits(marked[2] ?? '')));
  const plain = followsNumber
    ? null
    : scanner.take(/(?:10(-\d+)|1\.0$|10*|0\.0*1)(?![.,]?\d| *\/ *\d| +\d)/y);
  if (!plain) return undefined;
  return plain[1] ? power(Number(plain[1])) : parseDecimal(plain[0]);
}

const FRACTION = /(?:(\d+) +)?(\d+)\/(\d+)(?![\d.,])/y;
const RECIPE_FRACTION = /(?:(\d+)(?:- ?| +(?:(?:and|&) +)?))?(\d+)\/(\d+)(?![\d.,])/y;

/** `50/60 Hz` and `120/80 mmHg` are pairs, so a fraction must be in lowest terms and, unless exact, below one. */
function readFraction(scanner: Scanner, pattern: RegExp, isExact: boolean): Ratio | undefined {
  const start = scanner.index;
  const [, whole, numerator, denominator] = scanner.take(pattern) ?? [];
  if (!numerator || !denominator) return undefined;
  const [n, d] = [BigInt(numerator), BigInt(denominator)];
  if (!d) scanner.refusePlainly('a fraction cannot have a zero below the bar. Check the number', start);
  // A recipe that was doubled by hand has 2/4 cup.
  const isReduced = gcd(n, d) === 1n || (pattern === RECIPE_FRACTION && [4n, 8n, 16n].includes(d));
  if (!isReduced || numerator[0] === '0' || (n >= d && (whole || !isExact))) {
    failPlainly(
      'AMBIGUOUS',
      `${numerator}/${denominator} in ${scanner.quoted} could be a fraction or a pair of values.`,
      'Write it as a decimal, or parse each value.',
    );
  }
  return plus(ratio(BigInt(whole ?? 0)), ratio(n, d));
}

/** A fraction as a recipe may write it: `1-1/2` or `1 and 1/2`. */
export const readRecipeFraction = (scanner: Scanner): Ratio | undefined =>
  readFraction(scanner, RECIPE_FRACTION, false);

export const startsNumber = ({ text, index, notation }: Scanner): boolean =>
  /\d/.test(text.charAt(text[index] === notation.decimal ? index + 1 : index));

/** An unsigned number, exactly: `12.5`, `1 500`, `2e-3`, `6.02 × 10²³`, `3/4` or `1 1/2`. */
export function readNumber(scanner: Scanner, isExact: boolean): Ratio {
  if (!startsNumber(scanner)) {
    const fault = explained(`${scanner.quoted} lacks a number where one is needed.`);
    scanner.refuse('expected a number. Write a number and a unit, as in 12.5 km/h', scanner.index, fault);
  }
  const fraction = readFraction(scanner, FRACTION, isExact);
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
      scanner.index,
      explained(`The number in ${scanner.quoted} cannot be read. The decimal mark here is "${decimal}".`),
    );
  }
  return parseDecimal(`${whole}.${decimals}e${checkExponent(scanner, readExponent(scanner))}`) as Ratio;
}
