// What the descriptions of all time types have in common, and their checks.
import { type Answer, checkLength, fail } from '@measurand/core/internal';
import { answerOf, type MaybeExplicit } from './answer';
import { DAYS, sizeOf } from './fields';
import { fieldOf, type TimeUnit } from './options';

/** The least and the most that a type holds, in nanoseconds. */
export type Range = readonly [least: bigint, most: bigint];

export interface Description<Fields> {
  readonly name: string;
  readonly resolution?: TimeUnit | number | undefined;
  readonly range?: Range | undefined;
  /** A type with options of its own is given them. Any other `read` may have another use for a second argument. */
  readonly optionKeys?: readonly string[] | undefined;
  read(value: unknown, options?: object): MaybeExplicit<Fields>;
  readonly write?: unknown;
}

export function need({ name }: { readonly name: string }, holds: unknown, what: string): void {
  if (!holds) fail('INVALID_DEFINITION', `The trait ${name} needs ${what}.`);
}

export function checkDescription(description: Description<unknown>): void {
  need(description ?? {}, typeof description?.read === 'function', 'a function as read');
  const { range, write } = description;
  need(description, !write || typeof write === 'function', 'a function as write');
  need(description, !range || (typeof range[0] === 'bigint' && range[0] < range[1]), 'two bigints as range');
}

/** The resolution in nanoseconds. */
export function stepOf(description: Description<unknown>, usual: number): number {
  const { resolution = usual } = description;
  const step = typeof resolution === 'number' ? resolution : sizeOf(fieldOf(resolution));
  const divides = Number.isInteger(step) && step > 0 && sizeOf(DAYS) % step === 0;
  need(description, divides, 'a unit, or nanoseconds that divide a day, as resolution');
  return step;
}

/** Calls a type's `read`. A plain result may have only the known keys, since any other would be passed over. */
export function readFields<Fields>(
  type: Pick<Description<Fields>, 'name' | 'read' | 'optionKeys'>,
  value: unknown,
  options: object,
  keys: ReadonlySet<string>,
): Answer<Fields> {
  checkLength(value);
  const answer = answerOf(type.read(value, type.optionKeys && options));
  if (answer.value?.constructor !== Object) return answer;
  for (const key in answer.value) {
    if (!keys.has(key)) need(type, false, `read to give ${[...keys].join(', ')}, and not ${key}`);
  }
  return answer;
}

/** A range, with doubles a little inside its ends, so that a value far from them is checked with no bigint. */
export interface Bounds {
  readonly least: bigint;
  readonly most: bigint;
  readonly low: number;
  readonly high: number;
}

export function boundsOf([least, most]: Range): Bounds {
  const margin = (end: bigint): number => Math.abs(Number(end)) * 1e-9 + 2e9;
  return { least, most, low: Number(least) + margin(least), high: Number(most) - margin(most) };
}

export const isWellWithin = ({ low, high }: Bounds, nanoseconds: number): boolean =>
  nanoseconds > low && nanoseconds < high;
