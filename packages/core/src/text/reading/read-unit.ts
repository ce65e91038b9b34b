// unit   = factor { ("·" | "*" | " ") factor } { ("/" | "per") factor }
// factor = ["square" | "cubic"] (word | "(" unit ")") [exponent]
// Numbers and π are factors after a slash, as in L/100 km, and in brackets around the whole unit, as in the symbol
// of a scaled one. Elsewhere brackets hold remarks, as in `1.234(5) kg` and `1 cup (240 mL)`, and are refused.
import { magPi, rationalMagnitude } from '../../exact/magnitude';
import { combine, NO_POWERS, type Powers, single } from '../../exact/powers';
import { abs, MINUS_ONE, over, parseDecimal, type Ratio, ratio, reduce, ZERO } from '../../exact/ratio';
import { fail } from '../../support/error';
import { type AnyUnit, one, unitOfPowers } from '../../unit/unit';
import { readNumber, startsNumber, superscriptsToDigits } from './read-number';
import { limits, type Scanner } from './scanner';
import { findUnit, refuseIfUnclear, suggestions } from './vocabulary';

export interface UnitReading {
  readonly scanner: Scanner;
  readonly own: ReadonlyMap<string, AnyUnit> | undefined;
  /** Set once a Δ is read. */
  isDifference: boolean;
}

/** Exponents are gathered first and the unit is built once, so that factors that cancel cost nothing. */
type Product = Powers<AnyUnit>;

const WORD = /[^\s\d()*·×/^+,;:=⁰¹²³⁴-⁹⁻⁺-]+/y;
const NEXT_WORD = /(?: +|-)[^\s\d()*·×/^+,;:=⁰¹²³⁴-⁹⁻⁺-]+/y;
const LONGEST_NAME = 4;

function checkExponent(scanner: Scanner, { n, d }: Ratio): void {
  const limit = BigInt(limits.unitExponent);
  if (abs(n) > limit * d || d > limit) {
    fail(
      'LIMIT',
      `${scanner.quoted} has a unit exponent past ±${limit}, or finer than 1/${limit}. Check the exponents.`,
    );
  }
}

function multiply(scanner: Scanner, a: Product, b: Product, exponent?: Ratio): Product {
  const product = combine(a, b, exponent);
  for (const base of b.keys()) checkExponent(scanner, product.get(base) ?? ZERO);
  return product;
}

/** The longest run of words that names a unit: `fl oz`, `degrees Celsius`. */
function readName({ scanner, own }: UnitReading): AnyUnit | undefined {
  const start = scanner.index;
  // A user's symbol may hold digits or signs, as `CO2e` does, so it is sought as it stands, after any prefix.
  const ends = [...(own?.keys() ?? [])]
    .flatMap((symbol) =>
      [0, 1, 2]
        .filter((skip) => scanner.text.startsWith(symbol, start + skip))
        .map((skip) => start + skip + symbol.length),
    )
    .filter((end) => !/\p{L}/u.test(scanner.text.charAt(end)));
  for (let words = 0; words < LONGEST_NAME && scanner.take(words ? NEXT_WORD : WORD); words++)
    ends.push(scanner.index);
  for (const end of ends.sort((a, b) => b - a)) {
    const word = scanner.text.slice(start, end).replace(/ +/g, ' ');
    if (!own?.has(word)) refuseIfUnclear(word);
    // An abbreviation may end in a full stop: `fl. oz.`
    const unit = findUnit(word, own) ?? findUnit(word.replace(/(?<=\p{L})\.(?= |$)/gu, ''), own);
    scanner.index = end;
    if (unit) return unit;
  }
  scanner.index = start;
  return undefined;
}

function refuseWord({ scanner, own }: UnitReading): never {
  const word = scanner.peek(WORD)?.[0] ?? scanner.refuse('expected a unit here, such as m or km/h');
  const similar = /^['"]$/.test(word) ? ['ft', 'in', '′', '″'] : suggestions(word, own);
  const advice = similar.length
    ? `Did you mean ${similar.join(' or ')}?`
    : 'Check the spelling, or pass it in the units option';
  return scanner.refuse(`"${word.slice(0, 40)}" is no known unit. ${advice}`);
}

function readScale(scanner: Scanner): Product {
  const start = scanner.index;
  const scale = reduce(readNumber(scanner, true));
  if (!scale.n) scanner.refuse('a unit cannot be scaled by zero. Check the number', start);
  return scale.n === scale.d ? NO_POWERS : single(one.scaled(rationalMagnitude(scale)));
}

function readBase(reading: UnitReading, depth: number): Product {
  const { scanner } = reading;
  if (scanner.take(/\(/y)) {
    if (depth >= limits.brackets)
      fail('LIMIT', `${scanner.quoted} has more than ${limits.brackets} levels of brackets. Remove some.`);
    const inner = readProduct(reading, depth + 1);
    return scanner.take(/ *\)/y) ? inner : scanner.refuse('a bracket is not closed. Add ")"');
  }
  if (depth && startsNumber(scanner)) return readScale(scanner);
  if (depth && scanner.take(/π|pi\b/y)) return single(one.scaled(magPi));
  const unit = readName(reading);
  if (unit) return single(unit);
  if (!scanner.take(/Δ ?|delta[ _]?/y)) refuseWord(reading);
  reading.isDifference = true;
  return scanner.peek(/\(/y) ? readBase(reading, depth) : single(readName(reading) ?? refuseWord(reading));
}

function readExponent(scanner: Scanner): Ratio | undefined {
  const raised = scanner.take(/[⁻⁺]?[⁰¹²³⁴-⁹]+/y);
  if (raised) return ratio(BigInt(superscriptsToDigits(raised[0])));
  const word = scanner.take(/ +(squared|cubed)\b/iy);
  if (word) return ratio(word[1]?.length === 7 ? 2n : 3n);
  if (!scanner.take(/ *(?:\^|\*\*) */y)) return undefined;
  const [, plain, numerator, denominator = '1'] =
    scanner.take(/([+-]?\d+(?:\.\d+)?)|\( *([+-]?\d+(?:\.\d+)?) *(?:\/ *(0*[1-9]\d*) *)?\)/y) ??
    scanner.refuse('expected an exponent, such as ^2, ^-1 or ^(1/2)');
  if (plain && scanner.peek(/\/\d/y)) {
    fail(
      'AMBIGUOUS',
      `The slash after ^${plain} in ${scanner.quoted} could divide the exponent or the unit. Add brackets, as in m^(1/2).`,
    );
  }
  return reduce(over(parseDecimal(plain ?? numerator ?? '') as Ratio, ratio(BigInt(denominator))));
}

function readFactor(reading: UnitReading, depth: number): Product {
  const { scanner } = reading;
  scanner.skipSpaces();
  const shape = scanner.take(/(?:(square|sq\.?)|cubic|cu\.?) +/iy);
  const base = readBase(reading, depth);
  const exponent = shape ? ratio(shape[1] ? 2n : 3n) : readExponent(scanner);
  if (!exponent) return base;
  checkExponent(scanner, exponent);
  return multiply(scanner, NO_POWERS, base, exponent);
}

function readDivisor(reading: UnitReading, depth: number): Product {
  const { scanner } = reading;
  scanner.skipSpaces();
  const scale = startsNumber(scanner) ? readScale(scanner) : NO_POWERS;
  return multiply(scanner, scale, readFactor(reading, depth));
}

const DIVIDE = / *\/| *per +(?!cent\b|mille\b)/iy;

/** A number ends the unit, since it starts the next part of a sum; so do the words that join or follow those. */
function startsFactor(scanner: Scanner, depth: number): boolean {
  if (scanner.take(/ *[*·×]|-(?=\p{L}{3})/uy)) return true;
  const start = scanner.index;
  const follows =
    scanner.hasMore() &&
    (startsNumber(scanner) ? depth > 0 : !scanner.peek(/[)+,;:=^⁰¹²³⁴-⁹⁻⁺-]|(?:and|from) /y));
  scanner.index = start;
  return follows;
}

const isScaled = (product: Product): boolean =>
  [...product.keys()].some((base) => !base._symbol && !base._terms.size);

export const refuseBrackets = (scanner: Scanner, index: number): never =>
  scanner.refuse(
    'these brackets read as a remark or an uncertainty. Remove them, or write a product with *',
    index,
  );

function readProduct(reading: UnitReading, depth: number): Product {
  const { scanner } = reading;
  scanner.skipSpaces();
  const start = scanner.index;
  let product =
    scanner.take(/1(?= *(?:\/(?! *\d)|$))/y) || scanner.peek(DIVIDE) ? NO_POWERS : readFactor(reading, depth);
  let divisorStart = -1;
  for (;;) {
    const end = scanner.index;
    if (scanner.take(DIVIDE)) {
      divisorStart = scanner.index;
      product = multiply(scanner, product, readDivisor(reading, depth), MINUS_ONE);
    } else if (startsFactor(scanner, depth)) {
      const factorStart = scanner.index;
      const factor = readFactor(reading, depth);
      const isRemark =
        /^ *\(.*\)$/.test(scanner.text.slice(end, scanner.index)) &&
        !/\)\^\([^()]*\)$/.test(scanner.text.slice(end, scanner.index));
      if (isRemark || (!depth && (isScaled(product) || isScaled(factor))))
        refuseBrackets(scanner, isScaled(product) ? start : end);
      product = multiply(scanner, product, factor);
      if (divisorStart < 0) continue;
      const text = (from: number, to: number): string => scanner.text.slice(from, to).trim();
      const last = text(factorStart, scanner.index);
      fail(
        'AMBIGUOUS',
        `${scanner.quoted} could mean ${text(start, divisorStart)}(${text(divisorStart, end)} ${last}) or (${text(start, end)}) ${last}. Add brackets.`,
      );
    } else {
      return product;
    }
  }
}

export const readUnit = (reading: UnitReading): AnyUnit => unitOfPowers(readProduct(reading, 0));
