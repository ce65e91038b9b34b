/** An exact fraction with `d > 0`. Only `reduce` promises lowest terms: a gcd is too slow for hot paths. */
export interface Ratio {
  readonly n: bigint;
  readonly d: bigint;
}

export const ZERO: Ratio = { n: 0n, d: 1n };
export const ONE: Ratio = { n: 1n, d: 1n };
export const MINUS_ONE: Ratio = { n: -1n, d: 1n };

export const abs = (n: bigint): bigint => (n < 0n ? -n : n);
export const sign = (n: bigint): number => Math.sign(Number(n));
export const bitLength = (n: bigint): number => abs(n).toString(2).length;

/** About how many bits each further power of a ratio takes. */
export const bitsOf = ({ n, d }: Ratio): bigint => BigInt(bitLength(n * d) - 1);

export function gcd(a: bigint, b: bigint): bigint {
  while (b) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return abs(a);
}

export const ratio = (n: bigint, d = 1n): Ratio => (d < 0n ? { n: -n, d: -d } : { n, d });

export function reduce(r: Ratio): Ratio {
  if (r.d === 1n) return r;
  const divisor = gcd(r.n, r.d);
  return ratio(r.n / divisor, r.d / divisor);
}

export const plus = (a: Ratio, b: Ratio): Ratio => ratio(a.n * b.d + b.n * a.d, a.d * b.d);
export const minus = (a: Ratio, b: Ratio): Ratio => plus(a, ratio(-b.n, b.d));
export const times = (a: Ratio, b: Ratio): Ratio => ratio(a.n * b.n, a.d * b.d);
export const over = (a: Ratio, b: Ratio): Ratio => ratio(a.n * b.d, a.d * b.n);

export const raise = ({ n, d }: Ratio, exponent: bigint): Ratio =>
  exponent < 0n ? ratio(d ** -exponent, n ** -exponent) : ratio(n ** exponent, d ** exponent);

export const powerOfTen = (power: number): Ratio => raise(ratio(10n), BigInt(power));

export const compareRatios = (a: Ratio, b: Ratio): number => sign(minus(a, b).n);

export const ratioText = ({ n, d }: Ratio): string => (d === 1n ? `${n}` : `${n}/${d}`);

/** Reads `-12.5e3` exactly. The exponent has at most four digits, which bounds the size of the result. */
export function parseDecimal(text: string): Ratio | undefined {
  const parts = /^([+-]?\d+)(?:\.(\d+))?(?:e([+-]?\d{1,4}))?$/i.exec(text);
  if (!parts) return undefined;
  const [, whole, fraction = '', exponent = 0] = parts;
  return times(ratio(BigInt(whole + fraction)), powerOfTen(+exponent - fraction.length));
}
