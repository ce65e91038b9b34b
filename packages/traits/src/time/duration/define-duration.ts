import {
  bigintRep,
  type Converted,
  type FormAccess,
  type Quantity,
  type QuantityLike,
  type QuantitySpec,
  type Trait,
} from '@measurand/core';
import { defineQuantityLike } from '../../define-trait';
import { calendarDuration } from '../../forms/calendar-duration';
import { inNanoseconds, isExplicit, type MaybeExplicit, readWith, withReason, wrap } from '../answers';
import {
  type CommonDefinition,
  checkedOnce,
  commonFields,
  need,
  type Range,
  stepOf,
  type TimeTraitTypes,
} from '../definition';
import { ratio } from '../exact';
import {
  DAYS,
  type DurationFields,
  type FieldName,
  fieldNames,
  HOURS,
  MONTHS,
  NANOSECONDS,
  showFields,
  sizeOf,
  WEEKS,
  YEARS,
} from '../fields';
import { type DurationOptions, type TimeOptions, unitOption } from '../options';
import { NO_OPTIONS, whileUnchanged, withShortcut } from '../quick-ways';
import { refuse } from '../refuse';
import { nanosecond, unitOfStep } from '../step-units';
import { type Counts, countsOfLength, lengthFrom, named } from './counts';
import { asItIs, fit, type Source } from './fit';
import { fold } from './fold';
import { lengthOf } from './length';
import { namer, rangeCheck, type Shape, shapeOf } from './shape';
import { clockOf, spanOf } from './span';

/** The trait that `defineDuration` makes. `Output` is `never` for a type that is a source only. */
export type DurationTrait<Input, Output = Input, Class = never> = QuantityLike<
  TimeTraitTypes<Input, Output, Class, DurationOptions, DurationOptions, string>
>;

interface DurationDefinition<T, Class, Name extends FieldName, Output> extends CommonDefinition<T, Class> {
  /** The fields that it has. Years need months, and weeks need days. With neither it is a fixed length. */
  readonly fields: readonly Name[];
  /** Whether its fields share one sign, which is the default, may each have their own, or are never negative. */
  readonly signs?: 'uniform' | 'mixed' | 'positive';
  /** Gives a value's fields, as they are. Throw a `MeasurandError` for an invalid value. */
  read(value: T): MaybeExplicit<DurationFields>;
  /**
   * Makes a value of fields that it can hold. They are whole, but for the last if `resolution` is finer than that.
   * `source` is the value being converted, if that is of this type, for settings to copy.
   */
  write?(
    fields: Readonly<Record<Name, number>>,
    source: T | undefined,
    options: DurationOptions,
  ): MaybeExplicit<Output>;
}

type AnyDefinition = DurationDefinition<unknown, unknown, FieldName, unknown>;

/** What passes between two of the kit's durations. */
class Passed implements Source {
  readonly fields: DurationFields;
  readonly isLength: boolean;
  readonly value: unknown;
  readonly owner: Shape | undefined;

  constructor(fields: DurationFields, isLength: boolean, value?: unknown, owner?: Shape) {
    this.fields = fields;
    this.isLength = isLength;
    this.value = value;
    this.owner = owner;
  }

  /** Its months, days and clock time: what two durations share if they are the same. */
  toJSON(): unknown {
    const span = spanOf(this.fields, true, {});
    const { years, months, weeks, days } = named(span.counts);
    const { n, d } = clockOf(span);
    return [years * 12 + months, weeks * 7 + days, `${n / d}`];
  }
}

/** The kit's own form, which also says what a type holds. */
export interface DurationForm extends FormAccess<unknown, unknown, Passed, TimeOptions> {
  readonly shape: Shape;
  readonly range: Range | undefined;
}

/** An object with only unknown keys would otherwise pass for zero. */
function isFields(fields: DurationFields): boolean {
  if (typeof fields !== 'object' || !fields) return false;
  if (fields.seconds !== undefined || fields.milliseconds !== undefined) return true;
  return fieldNames.some((name) => name in fields) || 'quarters' in fields || !Object.keys(fields).length;
}

function shapeFrom(definition: AnyDefinition): Shape {
  const { name, fields, signs = 'uniform' } = definition;
  const areKnown =
    Array.isArray(fields) && fields.length && fields.every((field) => fieldNames.includes(field));
  need(definition, areKnown, `some of ${fieldNames.join(', ')} as fields`);
  need(definition, ['uniform', 'mixed', 'positive'].includes(signs), 'uniform, mixed or positive as signs');
  const has = fieldNames.map((field) => fields.includes(field));
  need(
    definition,
    (has[MONTHS] || !has[YEARS]) && (has[DAYS] || !has[WEEKS]),
    'months with years, and days with weeks',
  );
  return shapeOf(name, has, stepOf(definition, sizeOf(Math.max(has.lastIndexOf(true), DAYS))), signs);
}

/** The targets that are not the kit's: a quantity, and a trait with the `calendarDuration` form. */
const QUANTITY = shapeOf(
  'a quantity',
  fieldNames.map((_, field) => field >= HOURS),
  1,
  'uniform',
);
const CALENDAR = shapeOf(
  'calendar fields',
  fieldNames.map(() => true),
  1,
  'uniform',
);

/**
 * Describes a duration: months, days and clock time, or a fixed length. Say how to recognise, read and write the
 * type, and what it holds. The trait does the rest: folding, signs, rounding, ranges and `relativeTo`.
 *
 * @example
 * const lapTime = defineDuration({
 *   name: 'LapTime',
 *   type: LapTime,
 *   fields: ['minutes', 'seconds', 'milliseconds'],
 *   read: (lap) => ({ minutes: lap.min, seconds: lap.sec, milliseconds: lap.ms }),
 *   write: ({ minutes, seconds, milliseconds }) => new LapTime(minutes, seconds, milliseconds),
 * });
 */
export function defineDuration<T, Name extends FieldName, Class = never, Output = never>(
  definition: DurationDefinition<T, Class, Name, Output>,
): DurationTrait<T, Output, Class>;
export function defineDuration(definition: AnyDefinition): Trait {
  const common = commonFields(definition);
  const shape = shapeFrom(definition);
  const { name, range, write } = definition;
  const read = checkedOnce(definition, [...fieldNames, 'quarters']);
  const isCalendar = shape.largest <= DAYS;
  const checkRange = range && rangeCheck(name, range);
  const toFields = namer(shape);

  function readSource(value: unknown): Converted<Passed> {
    const { value: fields, reason, conversion } = readWith(read, value);
    need(definition, isFields(fields), 'read to return fields, such as { seconds: 5 }');
    checkRange?.(fields);
    return { conversion, value: new Passed(fields, shape.isLength, value, shape), reason };
  }

  function writeSource(source: Passed, options: TimeOptions): Converted<unknown> {
    const { counts, reason } = fit(source, shape, options);
    if (shape.signs === 'positive' && counts.some((count) => count < 0))
      refuse(
        'OUT_OF_RANGE',
        `${name} holds no negative duration, such as ${showFields(source.fields)}. Use abs() first.`,
      );
    return wrap(writeCounts(counts, source.owner === shape ? source.value : undefined, options), reason);
  }

  function writeCounts(counts: Counts, source: unknown, options: TimeOptions): unknown {
    fold(counts, shape);
    const fields = toFields(counts);
    checkRange?.(fields);
    return write?.(fields, source, options);
  }

  function toNumericalValue(value: unknown, options: TimeOptions): Converted<bigint> {
    const source = readSource(value);
    const span = options.smallestUnit === undefined ? undefined : fit(source.value, QUANTITY, options);
    const length = span
      ? { exact: ratio(lengthFrom(span.counts, HOURS)), reason: span.reason }
      : lengthOf(source.value.fields, options);
    return inNanoseconds(
      length.exact,
      options.rounding ?? 'trunc',
      source.reason ?? length.reason,
      (count) => count,
    );
  }

  const fromNumericalValue = (_: bigint, options: TimeOptions, length: Quantity<QuantitySpec, bigint>) =>
    writeSource(new Passed(named(countsOfLength(length.valueIn(nanosecond))), true), options);

  // The commonest conversion, with none of the layers that the others need.
  function shortcut(value: unknown, putInTarget: typeof put): unknown {
    const fields = read(value) as DurationFields;
    if (isExplicit(fields)) return undefined;
    checkRange?.(fields);
    return putInTarget({ fields, isLength: shape.isLength });
  }

  function put(source: Source): unknown {
    const counts = asItIs(source, shape);
    // Zero may be a reader's mistake, which the whole way looks for.
    if (!counts?.some(Boolean)) return undefined;
    const result = writeCounts(counts, undefined, NO_OPTIONS);
    return isExplicit(result) ? undefined : result;
  }

  const ownForm: DurationForm = {
    form: 'kitDuration',
    shape,
    range,
    read: readSource,
    write: write && writeSource,
  };

  const sharedForm = calendarDuration<unknown, TimeOptions, TimeOptions>({
    read(value, options) {
      if (!isCalendar && options.largestUnit === undefined) return undefined;
      const source = readSource(value);
      const { counts, reason } = fit(source.value, CALENDAR, options);
      return withReason(named(counts), source.reason ?? reason);
    },
    write:
      write && isCalendar ? (fields, options) => writeSource(new Passed(fields, false), options) : undefined,
  });

  const reads = (trait: Trait): boolean => (trait as QuantityLike).toNumericalValue === toNumericalValue;
  const writes = (trait: Trait): boolean => (trait as QuantityLike).fromNumericalValue === fromNumericalValue;
  return defineQuantityLike({
    ...common,
    ...(!definition.forms &&
      withShortcut(shortcut, shape.signs === 'positive' ? undefined : write && put, reads, writes)),
    name,
    reference: nanosecond,
    rep: bigintRep,
    forms: [...(definition.forms ?? []), ownForm as FormAccess, sharedForm].map((form) =>
      whileUnchanged(form, reads, writes),
    ),
    toNumericalValue,
    fromNumericalValue: write && fromNumericalValue,
    // The hub rounds a quantity once, to the step that it is written in.
    referenceFor(this: QuantityLike, options: TimeOptions) {
      if (!writes(this)) return this.reference;
      const smallest = unitOption(options, 'smallestUnit') ?? NANOSECONDS;
      const step = Math.max(shape.step, sizeOf(smallest));
      // Days are rounded on the calendar.
      return step >= sizeOf(DAYS) ? nanosecond : unitOfStep(step);
    },
  } as never);
}
