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

export const factorsOf = <Base>(powers: Powers<Base>): Factor<Base>[] =>
  [...powers].map(([base, { n, d }]) => ({ base, numerator: Number(n), denominator: Number(d) }));

export const NO_POWERS: Powers<never> = new Map<never, Ratio>();

export const single = <Base>(base: Base): Powers<Base> => new Map<Base, Ratio>().set(base, ONE);

/** `a × b^exponent`. Equal bases cancel. */
export function combine<Base>(a: Powers<Base>, b: Powers<Base>, exponent: Ratio = ONE): Powers<Base> {
  const product = new Map(a);
  b.forEach((power, base) => {
    const sum = reduce(plus(product.get(base) ?? ZERO, times(power, exponent)));
    if (sum.n) product.set(base, sum);
    else product.delete(base);
  });
  return product;
}

/** Replaces each base by a product. */
export function substitute<From, To>(powers: Powers<From>, replace: (base: From) => Powers<To>): Powers<To> {
  let product: Powers<To> = NO_POWERS;
  powers.forEach((power, base) => {
    product = combine(product, replace(base), power);
  });
  return product;
}

/** Whether `a` has every base of `b`, on the same side of the fraction bar and at least as often. */
export function covers<Base>(a: Powers<Base>, b: Powers<Base>): boolean {
  for (const [base, needed] of b) {
    const { n, d } = a.get(base) ?? ZERO;
    if (n * needed.n <= 0n || abs(n) * needed.d < abs(needed.n) * d) return false;
  }
  return true;
}

export const samePowers = <Base>(a: Powers<Base>, b: Powers<Base>): boolean =>
  a === b || (covers(a, b) && covers(b, a));

/** The base of a product that is one base to the first power. */
export function soleBase<Base>(powers: Powers<Base>): Base | undefined {
  for (const [base, { n, d }] of powers) if (powers.size === 1 && n === d) return base;
  return undefined;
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
export function powersText(powers: Powers<unknown>): string {
  const above: string[] = [];
  const below: string[] = [];
  for (const [base, power] of powers) (power.n > 0n ? above : below).push(powerText(`${base}`, power));
  const divisor = below.join('·');
  return (above.join('·') || '1') + (below[1] ? `/(${divisor})` : divisor && `/${divisor}`);
}
