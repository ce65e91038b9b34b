// What the definitions of the kit's three functions have in common, and their checks.
import type { Conversion, FormAccess, Trait } from '@measurand/core';
import type { second } from '@measurand/core/units';
import { wrap } from './answers';
import { DAYS, sizeOf } from './fields';
import { fieldOf, type TimeUnit, timeOptionKeys } from './options';
import { refuse } from './refuse';

/** The least and the most that a type holds, in nanoseconds. */
export type Range = readonly [least: bigint, most: bigint];

export interface CommonDefinition<T, Class> {
  /** Its name in messages. */
  readonly name: string;
  /** The class of its values, and the target in `hub.convert`. Without one, the trait is the target. */
  readonly type?: Class & { readonly prototype: T };
  /** Recognises its values, in place of `instanceof`. `loosely` asks if a value is even an attempt at one. */
  readonly is?:
    | ((value: unknown, loosely?: true) => value is T)
    | ((value: unknown, loosely?: true) => boolean);
  /** The only values that `is` need be asked about, which keeps a large hub quick. */
  readonly recognises?: 'strings' | 'objects' | 'instances' | 'all';
  /** The names of wider traits, which read a value in its place when both accept it. */
  readonly yieldsTo?: readonly string[];
  /** The finest step that it holds: a unit, or a number of nanoseconds. */
  readonly resolution?: TimeUnit | number;
  /** The least and the most nanoseconds that it holds: of clock time in a duration, and otherwise from 1970. */
  readonly range?: Range;
  /** The keys of any options of its own that `write` reads. */
  readonly optionKeys?: readonly string[];
  /** Its library's traits for dates, which serve `relativeTo` and `timeZone` even in a hub that lacks them. */
  readonly companions?: readonly Trait[];
  /** Shared forms of its own, which are tried first. */
  readonly forms?: readonly FormAccess<T>[];
}

/** What the compiler knows of a time trait. It appears in the declarations of a program that exports a hub. */
export type TimeTraitTypes<Input, Output, Class, ImportOptions, ExportOptions, Root extends string> = {
  input: Input;
  output: Output;
  type: Class;
  spec: typeof second.spec;
  value: bigint;
  root: Root;
  imports: Conversion;
  exports: [Output] extends [never] ? never : Conversion;
  importOptions: ImportOptions;
  exportOptions: ExportOptions;
};

type AnyDefinition = CommonDefinition<unknown, unknown> & {
  readonly read: unknown;
  readonly write?: unknown;
};

export function need(definition: { readonly name: string }, holds: unknown, what: string): void {
  if (!holds) refuse('INVALID_DEFINITION', `The trait ${definition?.name} needs ${what}.`);
}

/** The fields of a trait that come straight from its definition. */
export function commonFields(definition: AnyDefinition): object {
  need(definition, typeof definition?.read === 'function', 'a function as read');
  const { name, type, is, recognises, yieldsTo, range, write, optionKeys = [] } = definition;
  need(definition, !write || typeof write === 'function', 'a function as write');
  need(definition, !range || (typeof range[0] === 'bigint' && range[0] < range[1]), 'two bigints as range');
  return {
    name,
    type,
    is,
    recognises,
    yieldsTo,
    companions: definition.companions,
    optionKeys: [...timeOptionKeys, ...optionKeys],
  };
}

/** The resolution in nanoseconds. */
export function stepOf(definition: AnyDefinition, usual: number): number {
  const { resolution = usual } = definition;
  const step = typeof resolution === 'number' ? resolution : sizeOf(fieldOf(resolution));
  const divides = Number.isInteger(step) && step > 0 && sizeOf(DAYS) % step === 0;
  need(definition, divides, 'a unit, or nanoseconds that divide a day, as resolution');
  return step;
}

/** An author's `read`, whose first plain result is checked for keys that the kit would pass over. */
export function checkedOnce<Read extends (value: unknown) => unknown>(
  definition: { name: string; read: Read },
  keys: readonly string[],
): Read {
  const { read } = definition;
  let isChecked = false;
  const check = (fields: unknown): void => {
    const unknown = fields?.constructor === Object && Object.keys(fields).find((key) => !keys.includes(key));
    need(definition, !unknown, `read to give ${keys.join(', ')}, and not ${unknown}`);
    isChecked = true;
  };
  return ((value) => {
    const answer = read(value);
    if (!isChecked) check(wrap(answer).value);
    return answer;
  }) as Read;
}

/** A range in doubles, a little narrower, so that a value far from its ends is checked with no bigint. */
export const wellWithin = ([least, most]: Range): [low: number, high: number] => {
  const margin = (end: bigint): number => Math.abs(Number(end)) * 1e-9 + 2e9;
  return [Number(least) + margin(least), Number(most) - margin(most)];
};
