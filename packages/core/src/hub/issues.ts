// A codec's messages for the person who sent a value. They name no function, option or trait.
import { describe } from '../support/describe';
import type { ErrorCode } from '../support/error';
import type { Issue } from '../support/standard-schema';
import type { Bounds } from './codec-values';
import type { TraitEnd } from './ends';

/** A value as it would be typed. */
const typed = (value: unknown): string =>
  typeof value === 'object'
    ? JSON.stringify(value, (_, field) => (typeof field === 'bigint' ? `${field}` : field))
    : `${value}`;

export function rangeText({ min, max }: Bounds): string | undefined {
  if (min === undefined) return max === undefined ? undefined : `up to ${typed(max)}`;
  return `from ${typed(min)} ${max === undefined ? 'up' : `to ${typed(max)}`}`;
}

export function issueFor(
  code: ErrorCode,
  value: unknown,
  format: TraitEnd,
  example: unknown,
  bounds: Bounds,
): Issue {
  const subject = typeof value === 'string' || typeof value === 'number' ? describe(value) : 'This';
  const faults: Partial<Record<ErrorCode, string>> = {
    AMBIGUOUS: /^"?-?[\d.]+"?$/.test(subject) ? 'has no unit' : 'has more than one meaning',
    INEXACT: 'is too precise',
    EXPLICIT_REQUIRED: 'cannot be kept exactly',
    NEEDS_CONTEXT: format.role === 'point' ? 'has no time zone' : 'has no fixed length',
    OUT_OF_RANGE: 'is out of range',
    LIMIT: 'is too long',
  };
  const noun = format.writing.pipeline?.noun ?? (typeof example === 'number' ? 'a number' : 'a valid value');
  const range = code === 'OUT_OF_RANGE' ? rangeText(bounds) : undefined;
  const wanted = range ?? (example === undefined ? undefined : `such as ${typed(example)}`);
  const advice = wanted ? ` Write ${faults[code] ? noun : 'one'} ${wanted}.` : '';
  const fault = (value ?? '') === '' ? 'A value is needed' : `${subject} ${faults[code] ?? `is not ${noun}`}`;
  return { code, message: `${fault}.${advice}` };
}
