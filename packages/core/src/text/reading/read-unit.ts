// unit    = [power of ten] product
// product = factor { ("·" | "*" | "." | " ") factor } { ("/" | "per") factor }
// factor  = ["square" | "cubic"] (word | "(" product ")") [exponent]
// Numbers and π are factors after a slash, as in L/100 km, and in brackets around the whole unit, as in the symbol
// of a scaled one. Elsewhere brackets hold remarks, as in `1.234(5) kg` and `1 cup (240 mL)`, and are refused.
import { magPi, rationalMagnitude } from '../../exact/magnitude';
import { combine, NO_POWERS, type Powers, single, soleBase } from '../../exact/powers';
import { abs, MINUS_ONE, type Ratio, ratio, reduce, ZERO } from '../../exact/ratio';
import { fail } from '../../support/error';
import { type AnyUnit, one, unitOfPowers } from '../../unit/unit';
import { readBareExponent, readExponent } from './read-exponent';
import { readNumber, readPowerOfTen, startsNumber } from './read-number';
import { type Position, readName, refuseWord } from './read-word';
import type { Reading } from './reading';
import { limits, type Scanner } from './scanner';

/** Exponents are gathered first and the unit is built once, so that factors that cancel cost nothing. */
type Product = Powers<AnyUnit>;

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

function readScale(scanner: Scanner): Product {
  const start = scanner.index;
  const scale = reduce(readPowerOfTen(scanner, true) ?? readNumber(scanner, true));
  if (!scale.n) scanner.refuse('a unit cannot be scaled by zero. Check the number', start);
  return scale.n === scale.d ? NO_POWERS : single(one.scaled(rationalMagnitude(scale)));
}

function readBase(reading: Reading, position: Position): Product {
  const { scanner } = reading;
  const { depth } = position;
  if (scanner.take(/\(/y)) {
    if (depth >= limits.brackets)
      fail('LIMIT', `${scanner.quoted} has more than ${limits.brackets} levels of brackets. Remove some.`);
    const inner = readProduct(reading, { ...position, depth: depth + 1 });
    return scanner.take(/ *\)/y) ? inner : scanner.refuse('a bracket is not closed. Add ")"');
  }
  if (depth && startsNumber(scanner)) return readScale(scanner);
  if (depth && scanner.take(/π|pi\b/y)) return single(one.scaled(magPi));
  const unit = readName(reading, position);
  if (unit) return single(unit);
  if (!scanner.take(/Δ ?|delta[ _]?/y)) refuseWord(reading, position);
  reading.isDifference = true;
  if (scanner.peek(/\(/y)) return readBase(reading, position);
  return single(readName(reading, position) ?? refuseWord(reading, position));
}

function readFactor(reading: Reading, position: Position): Product {
  const { scanner } = reading;
  scanner.skipSpaces();
  const shape = scanner.take(/(square +|sq(?:\. *| +))|cubic +|cu(?:\. *| +)/iy);
  const base = readBase(reading, position);
  const named = scanner.text[scanner.index - 1] === ')' ? undefined : soleBase(base);
  const exponent = shape
    ? ratio(shape[1] ? 2n : 3n)
    : (readExponent(scanner) ?? readBareExponent(scanner, named, position));
  if (!exponent) return base;
  checkExponent(scanner, exponent);
  return multiply(scanner, NO_POWERS, base, exponent);
}

function readDivisor(reading: Reading, position: Position): Product {
  const { scanner } = reading;
  scanner.skipSpaces();
  const scale = startsNumber(scanner) ? readScale(scanner) : NO_POWERS;
  return multiply(scanner, scale, readFactor(reading, { ...position, isDivisor: true }));
}

const DIVIDE = / *\/| *per +(?!cent\b|mille\b)|-per-/iy;

/** Words that end a label and say nothing about the amount. */
const QUALIFIER =
  /(?:(?<=[va]|volts|volt|amps?) +(?:ac|dc|rms|ac\/dc)| +(?:net(?: w(?:eigh)?t)?|max|approx)| *[~℮])\.? *$/iy;

const takesQualifiers = ({ context, pass }: Reading): boolean => context.isEveryday || pass === 'customary';

/** The locale's word between two parts of a sum, if it comes next. */
export function jointAt({ scanner, context }: Reading): string | undefined {
  return context.locale?.joints().find((joint) => scanner.text.startsWith(joint, scanner.index));
}

/** A number ends the unit, since it starts the next part of a sum; so do the words that join or follow those. */
function startsFactor(reading: Reading, depth: number): boolean {
  const { scanner, pass } = reading;
  if (takesQualifiers(reading) && scanner.peek(QUALIFIER)) return false;
  if (scanner.take(/ *[*·×]|\.(?=[\p{L}(°])|-(?=\p{L}{3})/uy)) return true;
  // Short words after a hyphen are more often remarks, as in `mg-N`, so it takes a spec to read `ft-lb`.
  if (scanner.take(pass === 'customary' ? /-(?=\p{L})/uy : /(?<=N|W|lbf)-(?=c?m\b|hr?\b|ft\b|in\b)/y))
    return true;
  const start = scanner.index;
  const follows =
    scanner.hasMore() &&
    (startsNumber(scanner)
      ? depth > 0 && !scanner.peek(/(?<=[\p{L}°′″‰])/uy)
      : !scanner.peek(/[)+,;:=~℮^⁰¹²³⁴-⁹⁻⁺-]|(?:and|from|plus) /y) && !jointAt(reading));
  scanner.index = start;
  return follows;
}

const isScaled = (product: Product): boolean =>
  [...product.keys()].some((base) => !base._symbol && !base._terms.size);

export const refuseBrackets = (scanner: Scanner, index: number): never =>
  scanner.refuse(
    'these brackets read as a remark or an uncertainty. Remove them and what they hold, or write a product with *',
    index,
  );

/** On a label, the word after a unit is rarely a factor: `100 g bar`. Those of `N m` and `kW h` are. */
function refuseTrailingWord({ scanner, context, pass }: Reading, start: number): void {
  if (!context.isEveryday || pass === 'customary') return;
  const word = scanner.text.slice(start, scanner.index);
  if (/^ +\D+$/.test(word) && !/[⁰¹²³⁴-⁹·*×]|^ +(?:[mhs]|hrs?|met(?:re|er)s?|hours?|seconds?)$/i.test(word))
    scanner.refuse(`"${word.trim()}" follows the unit. Leave it out, or write a product with *`, start + 1);
}

/** `kg C m-2` is carbon, and `mol N m-3` nitrogen. */
function refuseElement({ scanner, pass }: Reading): void {
  const element = pass !== 'customary' && scanner.peek(/(?<=g|mol|\bt) +([CNPS])(?=[ /].*\p{L}-?\d)/uy)?.[1];
  if (element) {
    fail(
      'AMBIGUOUS',
      `${element} in ${scanner.quoted} could be a chemical element or a unit. Leave out an element, or write * before a unit.`,
    );
  }
}

/** What stands for one before a slash: `1/s`, `#/cm³`. */
const NUMBER_OF_THINGS = /1(?= *(?:\/(?! *\d)|$))|(?:#|counts?|particles)(?= *\/| +\p{L}+-\d)/uy;

function readProduct(reading: Reading, position: Position): Product {
  const { scanner } = reading;
  const { depth } = position;
  scanner.skipSpaces();
  const start = scanner.index;
  const isEmpty = scanner.take(NUMBER_OF_THINGS) || scanner.peek(DIVIDE);
  let product = isEmpty ? NO_POWERS : readFactor(reading, position);
  let divisorStart = -1;
  for (;;) {
    const end = scanner.index;
    if (scanner.take(DIVIDE)) {
      divisorStart = scanner.index;
      product = multiply(scanner, product, readDivisor(reading, position), MINUS_ONE);
      continue;
    }
    if (!startsFactor(reading, depth)) return product;
    refuseElement(reading);
    const factorStart = scanner.index;
    const followsDivisor = divisorStart >= 0;
    const factor = readFactor(reading, followsDivisor ? { ...position, isDivisor: true } : position);
    const text = (from: number, to: number): string => scanner.text.slice(from, to).trim();
    const isRemark =
      /^\(.*\)$/.test(text(end, scanner.index)) && !/\)\^\([^()]*\)$/.test(text(end, scanner.index));
    if (isRemark || (!depth && (isScaled(product) || isScaled(factor))))
      refuseBrackets(scanner, isScaled(product) ? start : end);
    // By custom all that follows the slash divides, as in J/kg K. It takes a spec to confirm that.
    if (followsDivisor && reading.pass !== 'customary') {
      const last = text(factorStart, scanner.index);
      fail(
        'AMBIGUOUS',
        `${scanner.quoted} could mean ${text(start, divisorStart)}(${text(divisorStart, end)} ${last}) or (${text(start, end)}) ${last}. Add brackets.`,
      );
    }
    if (!depth) refuseTrailingWord(reading, end);
    product = multiply(scanner, product, factor, followsDivisor ? MINUS_ONE : undefined);
  }
}

export function readUnit(reading: Reading, followsNumber: boolean): AnyUnit {
  const { scanner } = reading;
  const position = { start: scanner.index, followsNumber, depth: 0, isDivisor: false };
  scanner.skipSpaces();
  const scale = readPowerOfTen(scanner, followsNumber);
  if (scale) scanner.take(/ *[*·×.](?= *\S)/y);
  const unit = scale && !scanner.hasMore() ? one : unitOfPowers(readProduct(reading, position));
  if (takesQualifiers(reading)) scanner.take(QUALIFIER);
  return scale && scale.n !== scale.d ? unit.scaled(rationalMagnitude(reduce(scale))) : unit;
}
