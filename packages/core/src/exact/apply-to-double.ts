// A conversion gives the answer on paper, rounded once. A short decimal needs one division. For the rest,
// the kernel carries about 78 bits in pairs of doubles, and answers only when its error bound proves the rounding.
// Otherwise BigInt decides.
import { type Affine, affine, applyExactly, headOf, IDENTITY } from './affine';
import { paperValue, toDouble } from './double';
import { powerOfTen, ZERO } from './ratio';
import { isShortDecimal, toMillionths } from './short-decimal';

/**
 * Slot 0 is the operand and the result of `applyToRegister`: passing doubles through it keeps them off the heap.
 * From slot `1024 + 4k` lie 10^k, its head, its rest and its reciprocal, filled on demand.
 */
const register: Float64Array = new Float64Array(2048);

function fillTens(k: number): void {
  const ten = affine(powerOfTen(k), ZERO, true);
  const nearest = toDouble(ten.factor);
  register.set([nearest, ten.factorHead, ten.factorRest, 1 / nearest], 1024 + 4 * k);
}

function applySlowly(map: Affine): void {
  const x = register[0] as number;
  if (!Number.isFinite(x) || (!x && !map.shift.n)) return;
  register[0] = (!x && map.shiftHead) || toDouble(applyExactly(map, paperValue(x)));
}

// The engine treats a closure's arguments as constants, and a module's variables not, which saves a fifth of the time.
const kernelOver =
  (slots: Float64Array, words: Int32Array, highWord: number) =>
  (map: Affine): void => {
    const x = slots[0] as number;
    const size = Math.abs(x);
    const head = headOf(x);
    const rest = x - head;
    const product = head * map.factorHead;
    const productSize = Math.abs(product);
    // Inside these bounds no term below overflows or loses bits to underflow.
    if (size > 1e-230 && size < 1e250 && productSize > 1e-250 && productSize < 1e290) {
      // Find the 10^k that gives x 15 digits before the point. 78913 / 2^18 is near enough to log10(2).
      let k = 14 - ((((((words[highWord] as number) >> 20) & 2047) - 1023) * 78913) >> 18);
      if (slots[1024 + 4 * k] === 0) fillTens(k);
      if (size * (slots[1024 + 4 * k] as number) >= 1e15 && slots[1024 + 4 * --k] === 0) fillTens(k);
      const ten = 1024 + 4 * k;
      const scaled = head * (slots[ten + 1] as number);
      const scaledRest = rest * (slots[ten + 1] as number) + x * (slots[ten + 2] as number);
      // Adding and removing 1.5 × 2^52 rounds to an integer.
      const digits = scaled + scaledRest + 6755399441055744 - 6755399441055744;
      // The way from x to the nearest 15-digit decimal, good to 2^-22 of half of x's last place.
      const toDecimal = (digits - scaled - scaledRest) * (slots[ten + 3] as number);
      // x means that decimal if the decimal rounds to x. Testing on both sides of the error settles it.
      const isDecimal = x + toDecimal * 1.000001 === x;
      if (isDecimal || x + toDecimal * 0.999999 !== x) {
        const sum = product + map.shiftHead;
        const absorbed = sum - product;
        const sumRest = product - (sum - absorbed) + (map.shiftHead - absorbed) + map.shiftRest;
        const step = isDecimal ? toDecimal * (map.factorHead + map.factorRest) : 0;
        const tail = rest * map.factorHead + x * map.factorRest + (sumRest + step);
        // The roundings above come to less than 2^-75 of the terms' size. This allows 2^-74.
        const error = (productSize + Math.abs(map.shiftHead)) * 5.3e-23;
        const above = sum + (tail + error);
        const below = sum + (tail - error);
        if (above === below) {
          slots[0] = above;
          return;
        }
        // The true result lies on a grid, and so do zero and the midpoints between doubles. Where the grid is
        // coarser than the error, a result so near one of those is on it. A mean of neighbours rounds to even.
        const blur = 4 * error * map.denominator * (isDecimal ? Math.max(1, slots[ten] as number) : 1);
        const grain = isDecimal ? 1 : Math.min(1, size * 2.7e-17);
        const isZero = above > 0 && below < 0;
        if (blur < (isZero ? grain : Math.min(grain, Math.abs(above) * 2.7e-17))) {
          slots[0] = isZero ? 0 : (above + below) / 2;
          return;
        }
      }
    }
    applySlowly(map);
  };

// A bundler cannot drop a property read at the top level, so these stand in a function.
const makeKernel = (): ((map: Affine) => void) =>
  kernelOver(
    register,
    new Int32Array(register.buffer),
    // 1 where the low byte comes first, and so the exponent is in a double's second word.
    new Uint8Array(Uint16Array.of(1).buffer)[0] as number,
  );

/** Replaces `register[0]` by its image under `map`. */
const applyToRegister: (map: Affine) => void = makeKernel();

export function applyToDouble(map: Affine, x: number): number {
  if (map === IDENTITY) return x;
  const millionths = toMillionths(x);
  // Zero is left to the kernel, which keeps its sign.
  if (isShortDecimal(x, millionths, map.millionthsLimit) && x !== 0) {
    return (millionths * map.wholeFactor + map.wholeShift) / map.wholeDivisor;
  }
  register[0] = x;
  applyToRegister(map);
  return register[0];
}

type Column = { [index: number]: number };

/** Converts the short decimals from `start` on, and gives the index of the first value that is not one. */
function applyWhileShort(map: Affine, input: ArrayLike<number>, output: Column, start: number): number {
  const { wholeFactor, wholeShift, wholeDivisor, millionthsLimit } = map;
  let index = start;
  for (const { length } = input; index < length; index++) {
    const x = input[index] as number;
    const millionths = toMillionths(x);
    if (!isShortDecimal(x, millionths, millionthsLimit) || x === 0) break;
    output[index] = (millionths * wholeFactor + wholeShift) / wholeDivisor;
  }
  return index;
}

/** `applyToDouble` for each of `input`. Runs of short decimals are quicker in a loop without the kernel's call. */
export function applyToEach(map: Affine, input: ArrayLike<number>, output: Column): void {
  for (let index = 0, { length } = input; index < length; ) {
    const x = input[index] as number;
    if (isShortDecimal(x, toMillionths(x), map.millionthsLimit) && x !== 0) {
      index = applyWhileShort(map, input, output, index);
    } else {
      register[0] = x;
      applyToRegister(map);
      output[index++] = register[0];
    }
  }
}
