// Turns the caller's options into those that traits receive, and refuses the ones that would be ignored by mistake.
import { type RoundingMode, roundingOf } from '../exact/rounding';
import { expected } from '../support/describe';
import { fail } from '../support/error';
import { brand } from '../support/model-value';
import type { Call } from './call';
import type { Registry } from './registry';

/** A trait finds the calling hub under this key of its options, to convert an option such as a date. */
export const hubKey: unique symbol = Symbol.for('measurand.hub');

const namesElsewhere = new Map([
  ['zone', 'timeZone'],
  ['tz', 'timeZone'],
  ['timezoneid', 'timeZone'],
  ['roundingmode', 'rounding'],
]);

/** Whether one letter is added, dropped, changed or swapped with the next. */
function isOneSlipFrom(typed: string, right: string): boolean {
  let same = 0;
  while (same < right.length && typed[same] === right[same]) same++;
  const matchesAfter = (inTyped: number, inRight: number): boolean =>
    typed.slice(same + inTyped) === right.slice(same + inRight);
  const isSwap = typed[same] === right[same + 1] && typed[same + 1] === right[same] && matchesAfter(2, 2);
  return same > 0 && (isSwap || matchesAfter(1, 1) || matchesAfter(1, 0) || matchesAfter(0, 1));
}

// Short keys have real words one slip away: `form`, `month`.
const SHORTEST_KEY_WITH_SLIPS = 7;

export function checkKeys(options: object, known: readonly string[]): void {
  for (const key in options) {
    if (known.includes(key) || options[key as never] === undefined) continue;
    const typed = key.toLowerCase().replace(/[-_ ]/g, '');
    const meant = known.find(
      (right) =>
        right === namesElsewhere.get(typed) ||
        right.toLowerCase() === typed ||
        (right.length >= SHORTEST_KEY_WITH_SLIPS && isOneSlipFrom(typed, right.toLowerCase())),
    );
    if (meant && options[meant as never] === undefined)
      fail('INVALID_VALUE', `The hub has no option ${key}, and would ignore it. Use ${meant}.`);
  }
}

/** The options as own fields, with those of a class or a prototype. A date is refused: it would pass as none. */
export function ownOptions(options: Call, registry: Registry): Call {
  roundingOf(options);
  if (Object.getPrototypeOf(options) === Object.prototype) return options;
  const isValue =
    options instanceof Date ||
    brand in options ||
    `${options[Symbol.toStringTag as never]}`.startsWith('Temporal.') ||
    registry.matching(options).some(({ role }) => role === 'point');
  if (isValue) expected('options such as { relativeTo: date }', options);
  const fields = new Map<string, unknown>();
  for (let link = options; link && link !== Object.prototype; link = Object.getPrototypeOf(link)) {
    for (const key of Object.getOwnPropertyNames(link)) {
      if (key !== 'constructor') fields.set(key, options[key as never]);
    }
  }
  return { ...options, ...Object.fromEntries(fields) };
}

/** `fallback` is the rounding of an explicit call that names none, and `undefined` in an implicit call. */
export function callFor(options: Call, fallback: RoundingMode | undefined, registry: Registry): Call {
  const call: Call & { rounding: unknown; [hubKey]?: unknown } = { rounding: undefined, ...options };
  call.rounding = fallback && (options.rounding ?? fallback);
  call[hubKey] = registry.hub;
  return call;
}
