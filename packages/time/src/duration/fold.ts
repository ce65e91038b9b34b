// Folds the fields that a type lacks into those that it has, exactly.
import { fail } from '@measurand/core/internal';
import { BILLION } from '../exact';
import { MONTHS, NANOSECONDS, SECONDS, showFields, sizeOf, YEARS } from '../fields';
import { sumOf } from '../noise';
import { asNumber, at, type Counts, hasAny, lengthFrom, named } from './counts';
import type { Shape } from './type';

/** Below this many nanoseconds, a fraction of a millisecond takes at most 12 digits, and is safe to add to. */
const SHORT_FRACTION = 1_000_000_000_000n;

/** The fields below `last` become whole ones of it, or its fraction. */
function foldUp(counts: Counts, last: number, shape: Shape): void {
  let length = lengthFrom(counts, last);
  if (last > SECONDS && shape.has[SECONDS] && (length >= SHORT_FRACTION || length <= -SHORT_FRACTION)) {
    counts[SECONDS] = asNumber(BigInt(at(counts, SECONDS)) + length / BILLION);
    length %= BILLION;
  }
  const size = BigInt(sizeOf(last));
  const count = length % size ? Number(length) / sizeOf(last) : asNumber(length / size);
  const isShort = last >= SECONDS && Math.abs(Number(length)) < 1e15;
  const back = isShort ? undefined : sumOf([[count, sizeOf(last)]]);
  if (back && back.n !== length * back.d) {
    fail(
      'INEXACT',
      `No number of ${shape.name} is exactly ${showFields(named(counts))}. Use hub.cast() with a smallestUnit.`,
    );
  }
  counts.fill(0, last);
  counts[last] = count;
}

/** Changes `counts`. Years go into months, weeks into days, and a clock field into the next that the type has. */
export function fold(counts: Counts, shape: Shape): void {
  const { last } = shape;
  for (let field = YEARS; field < last; field++) {
    if (shape.has[field] || !counts[field]) continue;
    let next = field + 1;
    while (!shape.has[next]) next++;
    const moved = asNumber(at(counts, field) * (field < MONTHS ? 12 : sizeOf(field) / sizeOf(next)));
    counts[next] = asNumber(at(counts, next) + moved);
    counts[field] = 0;
  }
  if (hasAny(counts, last + 1, NANOSECONDS)) foldUp(counts, last, shape);
}
