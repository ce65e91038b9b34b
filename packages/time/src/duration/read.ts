// The first step of the pipeline: from a value to its fields.
import type { Answer } from '@measurand/core/internal';
import { need, readFields } from '../description';
import { type DurationFields, fieldNames } from '../fields';
import { checkRange, type DurationType } from './type';

/** A duration as it passes through the pipeline. */
export interface Duration {
  readonly fields: DurationFields;
  /** Whether its clock time is one number. */
  readonly isLength: boolean;
  /** The value that it was read from, and the type of that. */
  readonly value?: unknown;
  readonly owner?: DurationType;
}

const keys: ReadonlySet<string> = new Set([...fieldNames, 'quarters']);

/** An instance with only unknown keys would otherwise pass for zero. */
function isFields(fields: DurationFields): boolean {
  if (typeof fields !== 'object' || !fields) return false;
  if (fields.constructor === Object || 'seconds' in fields) return true;
  return [...keys].some((key) => key in fields) || Object.keys(fields).length === 0;
}

export function readDuration(type: DurationType, value: unknown, options: object = {}): Answer<Duration> {
  const { value: fields, reason } = readFields(type, value, options, keys);
  need(type, isFields(fields), 'read to return fields, such as { seconds: 5 }');
  checkRange(type, fields);
  return { value: { fields, isLength: type.isLength, value, owner: type }, reason };
}
