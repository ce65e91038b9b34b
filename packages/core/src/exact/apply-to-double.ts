// Rule 1: a conversion gives the answer on paper, rounded once. The usual path carries about 100 bits in
// pairs of doubles, and answers only when its error bound proves the rounding. Otherwise BigInt decides.
import { type Affine, affine, applyExactly, IDENTITY } from './affine';
import { paperValue, toDouble } from './double';
import { raise, ratio, ZERO } from './ratio';

/** The operand and the result of `applyToRegister`. Passing doubles through it keeps them off the heap. */
export const register: Float64Array = new Float64Array(1);
const registerBytes = new DataView(register.buffer);
const littleEndian = new Uint8Array(new Uint16Array([1]).buffer)[0] === 1;

/** `tens[k + 300]` multiplies by 10^k. Filled on demand. */
const tens: (Affine | undefined)[] = new Array(600);

function makeTen(k: number): Affine {
  const ten = affine(raise(ratio(10n), BigInt(k)), ZERO, true);
  tens[k + 300] = ten;
  return ten;
}

/** `a × b − product` exactly, by Dekker's splitting into halves of 26 bits. */
function productError(a: number, b: number, product: number): number {
  const spreadA = a * 134217729;
  const spreadB = b * 134217729;
  const highA = spreadA - (spreadA - a);
  const highB = spreadB - (spreadB - b);
  const lowA = a - highA;
  const lowB = b - highB;
  return highA * highB - product + highA * lowB + lowA * highB + lowA * lowB;
}

function applySlowly(map: Affine): void {
  const x = register[0] as number;
  if (!Number.isFinite(x) || (!x && !map.shift.n)) return;
  register[0] = toDouble(applyExactly(map, paperValue(x)));
}

/** Replaces `register[0]` by its image under `map`. */
export function applyToRegister(map: Affine): void {
  const x = register[0] as number;
  const size = Math.abs(x);
  const product = x * map.factorHigh;
  const productSize = Math.abs(product);
  // Inside these bounds no term below overflows or loses bits to underflow.
  if (size > 1e-230 && size < 1e250 && productSize > 1e-250 && productSize < 1e290) {
    // Scale x to 15 digits before the point. 78913 / 2^18 is log10(2), close enough for every exponent.
    const exponent = ((registerBytes.getUint16(littleEndian ? 6 : 0, littleEndian) >> 4) & 2047) - 1023;
    const k = 14 - ((exponent * 78913) >> 18);
    let ten = tens[k + 300] ?? makeTen(k);
    if (size * ten.factorHigh >= 1e15) ten = tens[k + 299] ?? makeTen(k - 1);
    const scale = ten.factorHigh;
    const scaled = x * scale;
    // Adding and removing 1.5 × 2^52 rounds to an integer.
    const digits = scaled + 6755399441055744 - 6755399441055744;
    // The way from x to the nearest 15-digit decimal, good to 2^-45 of x's last place.
    const toDecimal = (digits - scaled - productError(x, scale, scaled) - x * ten.factorLow) / scale;
    // x means that decimal if the decimal rounds to x. Testing on both sides of the error settles it.
    const isDecimal = x + toDecimal * 1.000001 === x;
    if (isDecimal || x + toDecimal * 0.999999 !== x) {
      const sum = product + map.shiftHigh;
      const absorbed = sum - product;
      const tail =
        product -
        (sum - absorbed) +
        (map.shiftHigh - absorbed) +
        map.shiftLow +
        (productError(x, map.factorHigh, product) + x * map.factorLow) +
        (isDecimal ? toDecimal * map.factorHigh : 0);
      // The true result is within 2^-96 of the terms' size from sum + tail; this allows 2^-90.
      const error = (productSize + Math.abs(map.shiftHigh)) * 8.1e-28;
      const above = sum + (tail + error);
      const below = sum + (tail - error);
      // The true result and the midpoints between doubles lie on a grid. Where that grid is coarser than the
      // error, a result so near a midpoint is on it, and the mean of its neighbours rounds to the even one.
      if (
        above === below ||
        4 * error * map.denominator * (isDecimal && scale > 1 ? scale : 1) <
          Math.min(1, Math.min(size, Math.abs(above), Math.abs(below)) * 2.7e-17)
      ) {
        register[0] = (above + below) / 2;
        return;
      }
    }
  }
  applySlowly(map);
}

export function applyToDouble(map: Affine, x: number): number {
  if (map === IDENTITY) return x;
  register[0] = x;
  applyToRegister(map);
  return register[0];
}
