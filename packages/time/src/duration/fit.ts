// Fits any duration to what a target holds: its fields, its signs and its resolution.
import { type RoundingMode, sign } from '@measurand/core/internal';
import { SPLITS_NANOSECOND } from '../answer';
import { isMultiple } from '../exact';
import {
  DAYS,
  type DurationFields,
  HOURS,
  MONTHS,
  NANOSECONDS,
  partsOf,
  SECONDS,
  showFields,
  sizeOf,
  WEEKS,
  YEARS,
} from '../fields';
import type { DateContext } from '../instant/given-date';
import { unitOption } from '../options';
import { rounder } from './balance';
import { checkTwelveMonths } from './calendar';
import {
  at,
  balancedFrom,
  type Counts,
  hasAny,
  hasMixedSigns,
  named,
  wholeCounts,
  withClock,
  withDate,
} from './counts';
import { hasFraction, lengthOf } from './length';
import type { Duration } from './read';
import { asHours, clockOf, type Span, spanOf, spanOfLength } from './span';
import type { Shape } from './type';
import { inUnits } from './units';

/** The duration as counts that the target holds once its missing fields are folded. */
export function fit(source: Duration, shape: Shape, context: DateContext): Span {
  const { largestUnit, smallestUnit } = context.options;
  const counts = largestUnit === undefined && smallestUnit === undefined && asItIs(source, shape);
  const span = counts ? { counts } : fitAny(source, shape, context);
  if (!shape.has[YEARS] && at(span.counts, YEARS) !== 0) checkTwelveMonths(context);
  if (counts || span.reason) return span;
  return { counts: span.counts, reason: roundedByItsAdd(source, shape, context) };
}

/** The usual case: whole fields of one sign, with nothing to round and no date field to turn into a length. */
function asItIs({ fields, isLength }: Duration, shape: Shape): Counts | undefined {
  const counts = wholeCounts(fields);
  if (!counts) return undefined;
  let previous = 0;
  for (let field = YEARS; field <= NANOSECONDS; field++) {
    const count = counts[field];
    if (!count) continue;
    if (!shape.takes[field] || count * previous < 0) return undefined;
    previous = count;
  }
  return isLength || shape.isLength ? withDate(counts, balancedFrom(counts, HOURS)) : counts;
}

function fitAny(given: Duration, shape: Shape, context: DateContext): Span {
  const smallest = Math.min(unitOption(context.options, 'smallestUnit') ?? NANOSECONDS, shape.smallest);
  const step = smallest > DAYS ? Math.max(shape.step, sizeOf(smallest)) : shape.step;
  const inOwnUnits = inUnits(given, shape, smallest, step, context);
  const source = inOwnUnits ? { fields: named(inOwnUnits.counts), isLength: false } : given;

  let span = withinDateFields(source, shape, context);
  if (shape.signs !== 'mixed') span = withOneSign(span, source.fields, context);
  // What the target's own step divides needs only folding.
  const needsRounding =
    !isOnSteps(span, step) && (step > shape.step || !isMultiple(clockOf(span), BigInt(step)));
  if (needsRounding) span = roundClock(span, step, source.fields, shape.name, context.options.rounding);
  return { counts: span.counts, reason: inOwnUnits?.reason ?? span.reason };
}

/** Such a value has one length, but means something else to its own library on a calendar. */
export function roundedByItsAdd(
  { owner, fields }: Duration,
  shape: Shape,
  context: DateContext,
): string | undefined {
  const isOnCalendar = shape.largest <= DAYS || context.options.relativeTo !== undefined;
  if (!owner?.addsWholeDays || !isOnCalendar) return undefined;
  const isRounded = partsOf(fields).some(
    (part) => part.field <= DAYS && part.field !== WEEKS && hasFraction(part),
  );
  return isRounded ? `for a ${owner.name}, add rounds a fraction of a day or a month` : undefined;
}

/** The span with no date field that the target lacks. */
function withinDateFields(source: Duration, shape: Shape, context: DateContext): Span {
  const { fields } = source;
  const isLength = source.isLength || shape.isLength;
  const asLength = (): Span => spanOfLength(lengthOf(fields, context));
  if (shape.largest >= HOURS) return hasDateFields(fields) ? asLength() : spanOf(fields, isLength, context);
  const span = spanOf(fields, isLength, context);
  const lacksMonths = !shape.has[MONTHS] && hasAny(span.counts, YEARS, MONTHS);
  const lacksDays = !shape.has[DAYS] && hasAny(span.counts, WEEKS, DAYS);
  return lacksMonths || (lacksDays && shape.smallest >= HOURS) ? asLength() : span;
}

const hasDateFields = ({ years, quarters, months, weeks, days }: DurationFields): boolean =>
  !!(years || quarters || months || weeks || days);

function withOneSign(span: Span, fields: DurationFields, context: DateContext): Span {
  const { counts, exact } = span;
  const clock = exact ? sign(exact.n) : (counts.slice(HOURS).find((count) => count !== 0) ?? 0);
  if (!hasMixedSigns([...counts, clock])) return span;
  const months = at(counts, YEARS) * 12 + at(counts, MONTHS);
  const days = at(counts, WEEKS) * 7 + at(counts, DAYS);
  if (hasMixedSigns([months, days, clock])) return asHours(fields, 'mixed signs', context);
  if (months !== 0 || at(counts, YEARS) !== 0) checkTwelveMonths(context);
  return {
    counts: withDate([Math.trunc(months / 12), months % 12, 0, days], [...counts]),
    exact,
    reason: `${showFields(fields)} is restated in months and days of one sign`,
  };
}

function isOnSteps({ counts, exact }: Span, step: number): boolean {
  for (let field = NANOSECONDS; sizeOf(field) % step !== 0; field--)
    if (at(counts, field) !== 0) return false;
  return !exact;
}

/** Rounds the clock time alone. The fields that the step divides stay where they were. */
function roundClock(
  span: Span,
  step: number,
  fields: DurationFields,
  target: string,
  rounding: RoundingMode | undefined,
): Span {
  // At the finest step, the fault is the source's and the way out is a cast, so it is no INEXACT.
  const mode = rounding ?? (step === 1 ? 'trunc' : undefined);
  const rounded = rounder(mode, fields, target)(clockOf(span), BigInt(step));
  // The parts of a second are worked out again, so that 999 of them can round up into the next.
  const isRedone = (count: number, field: number): boolean =>
    (field >= HOURS && sizeOf(field) % step !== 0) || (field > SECONDS && Math.abs(count) < 1000);
  const kept = span.counts.map((count, field) => (isRedone(count, field) ? 0 : count));
  return { counts: withClock(kept, rounded, 60), reason: span.reason ?? (span.exact && SPLITS_NANOSECOND) };
}
