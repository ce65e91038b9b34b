// What the three functions of the kit have in common.
import {
  type Conversion,
  type Converted,
  convertExplicitly,
  convertImplicitly,
  type FormAccess,
  mag,
  type Quantity,
  type QuantitySpec,
  quantity,
  type RoundingMode,
  type Trait,
  type Unit,
} from '@measurand/core';
import { nano, second } from '@measurand/core/units';
import { type Ratio, roundTo } from './exact';
import { DAYS, sizeOf } from './fields';
import { fieldOf, type TimeUnit, timeOptionKeys } from './options';
import { checkLength, refuse } from './refuse';

export const nanosecond = nano(second);

/** A result that may be marked by `convertExplicitly`, where it drops or assumes something. */
export type MaybeExplicit<Value> = Value | Converted<Value, 'explicit'>;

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

const stepUnits = new Map([[1, nanosecond]]);

/** Steps come from definitions and from ten unit names, so the cache stays small. */
export function unitOfStep(step: number): Unit<typeof second.spec> {
  if (!stepUnits.has(step)) stepUnits.set(step, nanosecond.scaled(mag(step)));
  return stepUnits.get(step) as Unit<typeof second.spec>;
}

export const isExplicit = <Value>(answer: MaybeExplicit<Value>): answer is Converted<Value, 'explicit'> =>
  (answer as Converted<Value> | undefined)?.conversion === 'explicit';

export const withReason = <Value>(value: Value, reason: string | undefined): Converted<Value> =>
  reason === undefined ? convertImplicitly(value) : convertExplicitly(value, reason);

/** An author's answer in the hub's wrapper. `reason` makes it explicit, as the author's own mark does. */
export const wrap = <Value>(answer: MaybeExplicit<Value>, reason?: string): Converted<Value> =>
  isExplicit(answer)
    ? withReason(answer.value, answer.reason ?? 'its trait says so')
    : withReason(answer, reason);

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

export function readWith<T, Data>(read: (value: T) => MaybeExplicit<Data>, value: T): Converted<Data> {
  checkLength(value);
  return wrap(read(value));
}

/**
 * A trait that is spread into another may have a function replaced, and its forms must not go round that one. So
 * each of these declines unless the trait that it is called on still has the original.
 */
export function whileUnchanged(
  form: FormAccess,
  reads: (trait: Trait) => boolean,
  writes: (trait: Trait) => boolean,
): FormAccess {
  const { read, write } = form;
  return {
    ...form,
    read(this: Trait, value, options) {
      return reads(this) ? read?.(value, options) : undefined;
    },
    write:
      write &&
      function (this: Trait, data, options) {
        return writes(this) ? write(data, options) : undefined;
      },
  };
}

/** A trait's halves of the hub's shortcut, which joins two of the kit's traits of one role. Text has none. */
export function withShortcut<Sink>(
  shortcut: ((value: unknown, sink: Sink) => unknown) | undefined,
  sink: Sink | undefined,
  reads: (trait: Trait) => boolean,
  writes: (trait: Trait) => boolean,
): object {
  type Target = Trait & { readonly entrance?: { readonly sink: Sink; writes(trait: Trait): boolean } };
  return {
    entrance: sink && { sink, writes },
    shortcut:
      shortcut &&
      function (this: Trait, value: unknown, target: Target): unknown {
        const { entrance } = target;
        const isOpen = entrance !== undefined && target !== this && reads(this) && entrance.writes(target);
        return isOpen && typeof value !== 'string' ? shortcut(value, entrance.sink) : undefined;
      },
  };
}

export const NO_OPTIONS = Object.freeze({});

export const SPLITS_NANOSECOND = 'it has a fraction of a nanosecond';

/** A trait's import: whole nanoseconds, with the exact amount beside them if that has a fraction. */
export function inNanoseconds<Value>(
  exact: Ratio,
  mode: RoundingMode,
  reason: string | undefined,
  asValue: (nanoseconds: bigint) => Value,
): Converted<Value> {
  if (exact.d === 1n) return withReason(asValue(exact.n), reason);
  const unrounded: Quantity<QuantitySpec, bigint> = quantity(exact.n, nanosecond.scaled(mag(1n, exact.d)));
  return {
    ...convertExplicitly(asValue(roundTo(exact, 1n, mode)), reason ?? SPLITS_NANOSECOND),
    unrounded: withReason(unrounded, reason),
  };
}

/** A range in doubles, a little narrower, so that a value far from its ends is checked with no bigint. */
export const wellWithin = ([least, most]: Range): [low: number, high: number] => {
  const margin = (end: bigint): number => Math.abs(Number(end)) * 1e-9 + 2e9;
  return [Number(least) + margin(least), Number(most) - margin(most)];
};
