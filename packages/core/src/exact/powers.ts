import { expected } from '../support/describe';
import { abs, ONE, plus, type Ratio, ratio, ratioText, reduce, times, ZERO } from './ratio';

/** A product of things raised to rational powers, in lowest terms and never zero, in the order written. */
export type Powers<Base> = ReadonlyMap<Base, Ratio>;

/** One factor of a product: a base, and its exponent as a fraction in lowest terms. */
export interface Factor<Base> {
  /** What is raised. */
  readonly base: Base;
  /** Negative below the fraction bar. */
  readonly numerator: number;
  /** 1 unless the exponent is fractional. */
  readonly denominator: number;
}

/**
 * Getters give this as `Factor[] & { length: number }`. Vue's `DeepReadonly` would make a plain array readonly, and
 * its owner would then no longer be of its own type.
 */
export const factorsOf = <Base>(powers: Powers<Base>): Factor<Base>[] =>
  [...powers].map(([base, { n, d }]) => ({ base, numerator: Number(n), denominator: Number(d) }));

export const NO_POWERS: Powers<never> = new Map<never, Ratio>();

export const single = <Base>(base: Base): Powers<Base> => new Map<Base, Ratio>().set(base, ONE);

function multiplyInto<Base>(
  product: Map<Base, Ratio>,
  factor: Powers<Base>,
  exponent: Ratio,
): Map<Base, Ratio> {
  factor.forEach((power, base) => {
    const before = product.get(base);
    const added = exponent === ONE ? power : times(power, exponent);
    const sum = reduce(before ? plus(before, added) : added);
    if (sum.n) product.set(base, sum);
    else product.delete(base);
  });
  return product;
}

/** `a × b^exponent`. Equal bases cancel. */
export const combine = <Base>(a: Powers<Base>, b: Powers<Base>, exponent: Ratio = ONE): Powers<Base> =>
  b.size ? multiplyInto(new Map(a), b, exponent) : a;

/** Replaces each base by a product. */
export function substitute<From, To>(powers: Powers<From>, replace: (base: From) => Powers<To>): Powers<To> {
  const sole = soleBase(powers);
  if (sole) return replace(sole);
  let product: Map<To, Ratio> | undefined;
  powers.forEach((power, base) => {
    const factor = replace(base);
    if (factor.size) product = multiplyInto(product ?? new Map(), factor, power);
  });
  return product ?? NO_POWERS;
}

/** Whether `a` has every base of `b`, on the same side of the fraction bar and at least as often. */
export function covers<Base>(a: Powers<Base>, b: Powers<Base>): boolean {
  for (const [base, needed] of b) {
    const { n, d } = a.get(base) ?? ZERO;
    if (n * needed.n <= 0n || abs(n) * needed.d < abs(needed.n) * d) return false;
  }
  return true;
}

export function samePowers<Base>(a: Powers<Base>, b: Powers<Base>): boolean {
  let same = a.size === b.size;
  if (same && a !== b) {
    a.forEach(({ n, d }, base) => {
      const other = b.get(base);
      same &&= other?.n === n && other.d === d;
    });
  }
  return same;
}

/** The base of a product that is one base to the first power. */
export function soleBase<Base>(powers: Powers<Base>): Base | undefined {
  if (powers.size !== 1) return undefined;
  const base = powers.keys().next().value as Base;
  const { n, d } = powers.get(base) as Ratio;
  return n === d ? base : undefined;
}

export function exponentOf(numerator: number, denominator: number): Ratio {
  for (const part of [numerator, denominator]) {
    if (!Number.isSafeInteger(part) || !denominator)
      expected('an exponent of whole numbers, as in pow(1, 2)', part);
  }
  return reduce(ratio(BigInt(numerator), BigInt(denominator)));
}

function powerText(name: string, { n, d }: Ratio): string {
  if (d > 1n) return `${name}^(${ratioText(ratio(abs(n), d))})`;
  return n * n > 1n ? name + `${abs(n)}`.replace(/./g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'.charAt(+digit)) : name;
}

/** Prints `kg·m²/s²`, `J/(kg·K)` or `1/s`. */
export function powersText(powers: Iterable<readonly [unknown, Ratio]>): string {
  const above: string[] = [];
  const below: string[] = [];
  for (const [base, power] of powers) (power.n > 0n ? above : below).push(powerText(`${base}`, power));
  const divisor = below.join('·');
  return (above.join('·') || '1') + (below[1] ? `/(${divisor})` : divisor && `/${divisor}`);
}

/** `powersText` in alphabetical order, so that `m·N` and `N·m` give one text. */
export const sortedText = <Base>(powers: Powers<Base>, nameOf: (base: Base) => string): string =>
  powersText([...powers].map(([base, power]) => [nameOf(base), power] as const).sort());
