// Turns the caller's options into those that traits receive, and refuses the ones that would be ignored by mistake.
import { roundingOf } from '../exact/rounding';
import { brand } from '../support/brand';
import { expected } from '../support/describe';
import { fail } from '../support/error';
import type { Call, Way } from './call';
import type { Source, Target } from './ends';
import type { Registry } from './registry';

const HUB_KEYS = ['rounding', 'from'];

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

function couldMean(key: string, right: string): boolean {
  const typed = key.toLowerCase().replace(/[-_ ]/g, '');
  if (right === namesElsewhere.get(typed) || right.toLowerCase() === typed) return true;
  return right.length >= SHORTEST_KEY_WITH_SLIPS && isOneSlipFrom(typed, right.toLowerCase());
}

function keysThatMatter(end: Source | Target, way: Way, call: Call): readonly string[] {
  if (end.kind !== 'trait') return [];
  const { pipeline } = way === 'from' ? end.reading : end.writing;
  return pipeline?.keysThatMatter(call, way) ?? end.trait.optionKeys ?? [];
}

/** A trait that declares no keys may read any. */
const mayReadAnyKey = (end: Source | Target): boolean => end.kind === 'trait' && !end.trait.optionKeys;

/** Refuses a key that no trait knows, if it looks meant for an option that could change the answer. */
function checkKeys(options: Call, source: Source, target: Target, registry: Registry): void {
  if (mayReadAnyKey(source) || mayReadAnyKey(target)) return;
  const isGiven = (key: string): boolean => options[key as keyof Call] !== undefined;
  for (const key in options) {
    if (HUB_KEYS.includes(key)) continue;
    if (!isGiven(key) || registry.traits.some(({ optionKeys }) => optionKeys?.includes(key))) continue;
    const keys = [
      ...HUB_KEYS,
      ...keysThatMatter(source, 'from', options),
      ...keysThatMatter(target, 'to', options),
    ];
    const meant = !keys.includes(key) && keys.find((right) => couldMean(key, right));
    if (meant && !isGiven(meant))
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
    registry.recognises(options, 'point');
  if (isValue) expected('options such as { relativeTo: date }', options);
  const fields = new Map<string, unknown>();
  for (let link = options; link && link !== Object.prototype; link = Object.getPrototypeOf(link)) {
    for (const key of Object.getOwnPropertyNames(link)) {
      if (key !== 'constructor') fields.set(key, options[key as never]);
    }
  }
  return { ...options, ...Object.fromEntries(fields) };
}

/** The options that the two ends receive. */
export function callFor(
  options: Call | undefined,
  source: Source,
  target: Target,
  isExplicit: boolean,
  registry: Registry,
): Call {
  const usual = registry.usualCall(source, target, isExplicit);
  if (options === undefined) return usual;
  checkKeys(options, source, target, registry);
  const call = { ...usual, ...options };
  // An implicit call never rounds, and options that a trait passes on must not bring their hub with them.
  call.rounding = usual.rounding && (options.rounding ?? usual.rounding);
  call['~traits'] = usual['~traits'];
  return call;
}
