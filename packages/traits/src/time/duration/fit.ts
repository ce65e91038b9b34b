// Fits any duration to what a target holds: its fields, its signs and its resolution.
import { SPLITS_NANOSECOND } from '../answers';
import { isMultiple, lossOf, plus, ratio } from '../exact';
import {
  DAYS,
  type DurationFields,
  HOURS,
  MONTHS,
  NANOSECONDS,
  SECONDS,
  showFields,
  sizeOf,
  WEEKS,
  YEARS,
} from '../fields';
import { type TimeOptions, unitOption } from '../options';
import { refuse, refuseLoss } from '../refuse';
import { balance, type Rounder, rounder } from './balance';
import {
  asNumber,
  at,
  balancedFrom,
  type Counts,
  hasAny,
  hasMixedSigns,
  named,
  wholeCounts,
  withClock,
  withDate,
  zeros,
} from './counts';
import { lengthOf, TAKES_MEAN_MONTH } from './length';
import type { Shape } from './shape';
import { asHours, clockOf, type Span, spanOf, spanOfLength } from './span';

export interface Source {
  readonly fields: DurationFields;
  /** Whether its clock time is one number. */
  readonly isLength: boolean;
}

const rounderFor = (fields: DurationFields, target: string, options: TimeOptions): Rounder =>
  rounder(options.rounding, (value, step) =>
    refuseLoss(showFields(fields), target, lossOf(value, step, 'trunc')),
  );

/** The span with no date field that the target lacks. */
function withinDateFields(source: Source, shape: Shape, options: TimeOptions): Span {
  const { fields } = source;
  const isLength = source.isLength || shape.isLength;
  if (shape.largest >= HOURS) {
    const counts = wholeCounts(fields);
    if (!counts || hasAny(counts, YEARS, options.relativeTo === undefined ? MONTHS : DAYS))
      return hasDateFields(fields)
        ? spanOfLength(lengthOf(fields, options))
        : spanOf(fields, isLength, options);
    const isKept = !isLength && !hasAny(counts, WEEKS, DAYS) && !hasMixedSigns(counts);
    return { counts: isKept ? counts : balancedFrom(counts, WEEKS) };
  }
  const span = spanOf(fields, isLength, options);
  const lacks = (first: number, last: number): boolean =>
    !shape.has[last] && hasAny(span.counts, first, last);
  const needsLength = lacks(YEARS, MONTHS) || (lacks(WEEKS, DAYS) && shape.smallest >= HOURS);
  return needsLength ? spanOfLength(lengthOf(fields, options)) : span;
}

const hasDateFields = ({ years, quarters, months, weeks, days }: DurationFields): boolean =>
  !!(years || quarters || months || weeks || days);

function withOneSign(span: Span, fields: DurationFields, options: TimeOptions): Span {
  const { counts } = span;
  const clock = span.exact ? Number(span.exact.n > 0n) - 0.5 : (counts.slice(HOURS).find(Boolean) ?? 0);
  if (!hasMixedSigns([...counts, clock])) return span;
  const months = at(counts, YEARS) * 12 + at(counts, MONTHS);
  const days = at(counts, WEEKS) * 7 + at(counts, DAYS);
  if (hasMixedSigns([months, days, clock])) return asHours(fields, options);
  return {
    counts: withDate([Math.trunc(months / 12), months % 12, 0, days], [...counts]),
    exact: span.exact,
    reason: `${showFields(fields)} is restated in months and days of one sign`,
  };
}

function isOnSteps({ counts, exact }: Span, step: number): boolean {
  for (let field = NANOSECONDS; sizeOf(field) % step; field--) if (counts[field]) return false;
  return !exact;
}

/** Rounds the clock time alone. The fields that the step divides stay where they were. */
function roundClock(
  span: Span,
  step: number,
  fields: DurationFields,
  target: string,
  options: TimeOptions,
): Span {
  const clock = clockOf(span);
  // At the finest step, the fault is the source's and the way out is a cast, so it is no INEXACT.
  const mode = options.rounding ?? (step === 1 ? 'trunc' : undefined);
  const rounded = rounderFor(fields, target, { rounding: mode })(clock, BigInt(step));
  // The parts of a second are worked out again, so that 999 of them can round up into the next.
  const isRedone = (count: number, field: number): boolean =>
    (field >= HOURS && sizeOf(field) % step !== 0) || (field > SECONDS && Math.abs(count) < 1000);
  const kept = span.counts.map((count, field) => (isRedone(count, field) ? 0 : count));
  return { counts: withClock(kept, rounded, 60), reason: span.reason ?? (span.exact && SPLITS_NANOSECOND) };
}

/** For a target or a `smallestUnit` that has no clock time. With no date, 24 hours make a day. */
function inWholeDays(span: Span, round: Rounder): Span {
  const day = BigInt(sizeOf(DAYS));
  const counts = withDate(span.counts, zeros());
  counts[DAYS] = asNumber(round(plus(clockOf(span), ratio(BigInt(at(counts, DAYS)) * day)), day) / day);
  return { counts, reason: span.reason };
}

function rebalanced(
  source: Source,
  shape: Shape,
  largest: number,
  smallest: number,
  step: number,
  options: TimeOptions,
): Span {
  const { exact, reason } = lengthOf(source.fields, options);
  const round = rounderFor(source.fields, shape.name, options);
  const counts = balance(exact, largest, smallest, BigInt(step), round, options);
  const isMean = largest <= MONTHS && options.relativeTo === undefined;
  return { counts, reason: reason ?? (isMean ? TAKES_MEAN_MONTH : undefined) };
}

/** The largest field that it has. */
const firstField = ({ fields, isLength }: Source, options: TimeOptions): number =>
  [...spanOf(fields, isLength, options).counts, 1].findIndex(Boolean);

/** The duration under `largestUnit`, `smallestUnit` and a resolution of a day or more, if any of those applies. */
function inUnits(
  source: Source,
  shape: Shape,
  smallest: number,
  step: number,
  options: TimeOptions,
): Span | undefined {
  const largest =
    options.largestUnit === 'auto'
      ? Math.min(firstField(source, options), smallest)
      : unitOption(options, 'largestUnit');
  if (largest !== undefined) {
    if (largest > (unitOption(options, 'smallestUnit') ?? NANOSECONDS))
      refuse(
        'INVALID_VALUE',
        `The largestUnit ${options.largestUnit} is below the smallestUnit ${options.smallestUnit}. Swap them.`,
      );
    return rebalanced(
      source,
      shape,
      Math.min(Math.max(largest, shape.largest), smallest),
      smallest,
      step,
      options,
    );
  }
  if (smallest > DAYS) return undefined;
  const span = spanOf(source.fields, source.isLength, options);
  if (!span.exact && !hasAny(span.counts, smallest + 1, NANOSECONDS)) return span;
  const first = Math.min(firstField(source, options), smallest);
  const result =
    smallest === DAYS && options.relativeTo === undefined
      ? inWholeDays(span, rounderFor(source.fields, shape.name, options))
      : rebalanced(source, shape, first, smallest, step, options);
  const isAsked = options.smallestUnit !== undefined;
  return isAsked || result.reason
    ? result
    : { ...result, reason: `${shape.name} has no clock time, and a calendar day is not always 24 hours` };
}

/** The usual case: whole fields of one sign, with nothing to round and no date field to turn into a length. */
export function asItIs({ fields, isLength }: Source, shape: Shape): Counts | undefined {
  const counts = wholeCounts(fields);
  if (!counts) return undefined;
  let used = 0;
  let signs = 0;
  for (let field = YEARS; field <= NANOSECONDS; field++) {
    if (counts[field] === 0) continue;
    used |= 1 << field;
    signs |= at(counts, field) > 0 ? 1 : 2;
  }
  if (signs === 3 || used & ~shape.takesAsTheyAre) return undefined;
  return isLength || shape.isLength ? withDate(counts, balancedFrom(counts, HOURS)) : counts;
}

/** The duration as counts that the target holds once its missing fields are folded. */
export function fit(source: Source, shape: Shape, options: TimeOptions): Span {
  const counts =
    options.largestUnit === undefined && options.smallestUnit === undefined && asItIs(source, shape);
  return counts ? { counts } : fitAny(source, shape, options);
}

function fitAny(given: Source, shape: Shape, options: TimeOptions): Span {
  let source = given;
  let { step } = shape;
  let reason: string | undefined;
  if (options.largestUnit !== undefined || options.smallestUnit !== undefined || shape.smallest <= DAYS) {
    const smallest = Math.min(unitOption(options, 'smallestUnit') ?? NANOSECONDS, shape.smallest);
    if (smallest > DAYS) step = Math.max(step, sizeOf(smallest));
    const span = inUnits(source, shape, smallest, step, options);
    if (span) source = { fields: named(span.counts), isLength: false };
    reason = span?.reason;
  }
  let span = withinDateFields(source, shape, options);
  if (shape.signs !== 'mixed' && (span.exact || hasMixedSigns(span.counts)))
    span = withOneSign(span, source.fields, options);
  // What the target's own step divides needs only folding.
  const needsRounding =
    !isOnSteps(span, step) && (step > shape.step || !isMultiple(clockOf(span), BigInt(step)));
  if (needsRounding) span = roundClock(span, step, source.fields, shape.name, options);
  return reason ? { counts: span.counts, reason } : span;
}
