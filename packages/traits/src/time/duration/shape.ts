// What a duration type holds, worked out once from its definition.
import { type Range, wellWithin } from '../definition';
import {
  DAYS,
  type DurationFields,
  type FieldName,
  fieldNames,
  HOURS,
  MILLISECONDS,
  MONTHS,
  NANOSECONDS,
  showFields,
  sizeOf,
} from '../fields';
import { refuse } from '../refuse';
import { at, type Counts, named } from './counts';
import { lengthOf } from './length';

export interface Shape {
  readonly name: string;
  /** For each field, whether the type has it. */
  readonly has: readonly boolean[];
  /** Whether its clock time is in effect one number, which is balanced on its way in and out. */
  readonly isLength: boolean;
  readonly largest: number;
  readonly last: number;
  /** The smallest field that it can fill, counting a fraction of the last as clock time. */
  readonly smallest: number;
  /** Its resolution, in nanoseconds. */
  readonly step: number;
  readonly signs: 'mixed' | 'uniform' | 'positive';
  /** A bit for each field that it takes with no rounding and no calendar, by folding if need be. */
  readonly takesAsTheyAre: number;
}

export function shapeOf(name: string, has: readonly boolean[], step: number, signs: Shape['signs']): Shape {
  const last = has.lastIndexOf(true);
  const takes = (field: number): boolean | undefined =>
    field < HOURS ? has[field <= MONTHS ? MONTHS : DAYS] : last >= HOURS && sizeOf(field) % step === 0;
  return {
    name,
    has,
    isLength: !has[HOURS] || (last > MILLISECONDS && !has[MILLISECONDS]),
    largest: has.indexOf(true),
    last,
    smallest: last < HOURS ? last : NANOSECONDS,
    step,
    signs,
    takesAsTheyAre: has.reduce((bits, _, field) => (takes(field) ? bits | (1 << field) : bits), 0),
  };
}

/** Makes the function that names folded counts. It gives only the type's own fields, so a writer may keep them all. */
export function namer({ has }: Shape): (counts: Counts) => Record<FieldName, number> {
  if (has.every(Boolean)) return named;
  const zeros = Object.fromEntries(fieldNames.filter((_, field) => has[field]).map((name) => [name, 0]));
  return (counts) => {
    const fields = { ...zeros } as Record<FieldName, number>;
    for (let field = 0; field <= NANOSECONDS; field++)
      if (counts[field]) fields[fieldNames[field] as FieldName] = at(counts, field);
    return fields;
  };
}

/** Makes the check that a duration's clock time is within a type's range. */
export function rangeCheck(name: string, range: Range): (fields: DurationFields) => void {
  const [low, high] = wellWithin(range);
  return (fields) => {
    const {
      hours = 0,
      minutes = 0,
      seconds = 0,
      milliseconds = 0,
      microseconds = 0,
      nanoseconds = 0,
    } = fields;
    const allSeconds = (Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds);
    const about =
      allSeconds * 1e9 + Number(milliseconds) * 1e6 + Number(microseconds) * 1e3 + Number(nanoseconds);
    if (about > low && about < high) return;
    const { n, d } = lengthOf({ hours, minutes, seconds, milliseconds, microseconds, nanoseconds }, {}).exact;
    if (n < range[0] * d || n > range[1] * d)
      refuse(
        'OUT_OF_RANGE',
        `${showFields(fields)} is past the range of ${name}. Check the unit, or keep it as a quantity.`,
      );
  };
}
