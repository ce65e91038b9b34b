// Which of a call's options are a time trait's business.
import type { Call } from '@measurand/core/internal';
import { fieldNames, fieldOf } from '@measurand/time/internal';

export const zoneKeys = ['timeZone', 'disambiguation'];
export const durationKeys = ['smallestUnit', 'largestUnit', 'months', 'relativeTo'];

const ourWords = [...fieldNames, 'bigint', 'string', 'number'];

/** `hourz`, `Minute` and `strng` are mistakes, which must be refused. `frame` is another trait's unit. */
const isMeantAsOurs = (value: unknown): boolean =>
  ourWords.some((word) => `${value}`.toLowerCase().startsWith(word.slice(0, 3)));

/** The options whose values a user's trait may choose for itself, each with a test for one of ours. */
const isOurValue = new Map<string, (value: unknown) => boolean>([
  ['largestUnit', (value) => value === 'auto' || fieldOf(value) >= 0],
  ['smallestUnit', (value) => fieldOf(value) >= 0],
  ['int64', (value) => value === 'bigint' || value === 'string' || value === 'number'],
]);

export function withoutOptionsOf(otherKeys: readonly string[] | undefined, call: Call): Call {
  let own = call;
  for (const [key, isOurs] of isOurValue) {
    const value: unknown = call[key as keyof Call];
    if (value === undefined || isOurs(value)) continue;
    const isTheirs = otherKeys ? otherKeys.includes(key) : !isMeantAsOurs(value);
    if (isTheirs) own = { ...own, [key]: undefined };
  }
  return own;
}
