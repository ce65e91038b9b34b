// Checks the arguments of `numberIn`, and works out what they mean.
import { delta, type PointOrigin, point, type Reference } from '@measurand/core';
import { describe, fail } from '@measurand/core/internal';
import { isOffset } from './amount';

export interface NumberOptions {
  readonly point?: boolean | undefined;
  readonly delta?: boolean | undefined;
  readonly origin?: PointOrigin | undefined;
  readonly whole?: boolean | undefined;
}

const FLAGS = ['point', 'delta', 'whole'];

const refuse = (message: string): never => fail('INVALID_DEFINITION', message);

function checkOptions(options: NumberOptions): void {
  if (typeof options !== 'object' || options === null || 'absolute' in options)
    refuse(`numberIn takes options such as { whole: true } or { origin }, but got ${describe(options)}.`);
  for (const [key, value] of Object.entries(options)) {
    if (value === undefined || key === 'origin') continue;
    if (key === 'int64')
      refuse('int64 is an option of a call or a codec. Give it there, and not to numberIn.');
    if (!FLAGS.includes(key))
      refuse(`numberIn has no option ${describe(key)}. Use point, delta, origin or whole.`);
    if (typeof value !== 'boolean') refuse(`The option ${key} is true or false, but got ${describe(value)}.`);
  }
  if (options.delta && (options.point || options.origin !== undefined))
    refuse('A difference is no point, and has no origin. Give numberIn either delta, or point or origin.');
  if (options.point === false && options.origin !== undefined)
    refuse('A number from an origin is a point. Leave out either point: false or origin.');
}

/** The origin of its points, or nothing if its numbers are quantities. It refuses arguments that do not say which. */
export function originOf(reference: Reference, options: NumberOptions): PointOrigin | undefined {
  const { unit } = delta(0, reference);
  checkOptions(options);
  if (options.origin !== undefined) return point(0, reference, options.origin).origin;
  if (options.point) {
    return (
      unit.origin ??
      fail('NEEDS_CONTEXT', `A point in ${unit} needs an origin. Give one, as in { origin: unixEpoch }.`)
    );
  }
  if (isOffset(reference) && !options.delta) {
    fail(
      'AMBIGUOUS',
      `A number in ${unit} could be a reading or a difference. Give numberIn { point: true } for a reading, or { delta: true } for a difference.`,
    );
  }
  return undefined;
}

/** The call that makes the trait, such as `numberIn(s, { whole: true })`. A hub tells traits apart by name. */
export function nameOf(reference: Reference, { point, delta, origin, whole }: NumberOptions): string {
  const given = [
    origin ? `origin: ${origin}` : point && 'point: true',
    delta && 'delta: true',
    whole && 'whole: true',
  ].filter(Boolean);
  return given.length > 0 ? `numberIn(${reference}, { ${given.join(', ')} })` : `numberIn(${reference})`;
}
