// The inner loop of `sum`, for what most data is: number quantities of a few units, often with up to six places.
// It touches only arrays, since an engine drops compiled code that relies on the shapes of short-lived objects.
import { isShortDecimal, toMillionths } from '../exact/short-decimal';
import type { Amount } from '../quantity/amount';
import { Quantity } from '../quantity/quantity';
import { numberRep } from '../rep/rep';
import { addEverydayNumber, type ByPlaces } from './exact-sum';

const SLOTS = 16;

/** For each slot: the reference that it is lent to, and the count and the sum of the values met so far. */
export interface Tally {
  readonly scales: unknown[];
  readonly counts: number[];
  readonly millionths: number[];
  /** Where the slot's longer numbers are added. */
  readonly longer: ByPlaces[];
}

export const emptyTally = (): Tally => ({
  scales: new Array(SLOTS).fill(null),
  counts: new Array(SLOTS).fill(0),
  // Negative zero is no small integer, so the engine stores this array as doubles from the start.
  millionths: new Array(SLOTS).fill(-0),
  longer: new Array(SLOTS),
});

export const slotOf = (scale: { readonly _hash: number }): number => scale._hash & (SLOTS - 1);

/** Takes values for as long as it can do so exactly, and gives the index of the first that it left. */
export function tallyFrom(start: number, values: readonly unknown[], tally: Tally): number {
  const { scales, counts, millionths, longer } = tally;
  let reference: unknown;
  // The open slot's figures are kept here, so that a run in one unit never waits for memory.
  let slot = 0;
  let count = counts[0] as number;
  let total = millionths[0] as number;
  let index = start;
  for (; index < values.length; index++) {
    const value = values[index] as Amount;
    // With an imported class, `instanceof` would take as long as all the rest.
    if ((value as object | undefined)?.constructor !== Quantity || value._rep !== numberRep) break;
    if (value._reference !== reference) {
      const next = slotOf(value._reference);
      if (scales[next] !== value._reference) break;
      counts[slot] = count;
      millionths[slot] = total;
      reference = value._reference;
      slot = next;
      count = counts[slot] as number;
      total = millionths[slot] as number;
    }
    const x = value._value as number;
    const digits = toMillionths(x);
    // The new total is below 9e15, so it is an integer that a double holds.
    if (isShortDecimal(x, digits, 1e15) && Math.abs(total) < 8e15) total += digits;
    else if (Math.abs(total) >= 8e15 || !addEverydayNumber(longer[slot] as ByPlaces, x)) break;
    count++;
  }
  counts[slot] = count;
  millionths[slot] = total;
  return index;
}
