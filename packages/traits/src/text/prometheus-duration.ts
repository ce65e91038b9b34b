import { type DurationFields, looksLikeDuration, refuseDuration } from '@measurand/time/internal';
import { type DurationTrait, defineDuration } from '../kit/define-duration';
import { textSchema } from './json-schema';
import { textFormat } from './text-format';

const DAY = 86_400_000;

/** Sizes are in milliseconds. Prometheus prints years and weeks only if nothing is left over: 90d, not 12w6d. */
const units = [
  { symbol: 'y', size: 365 * DAY, mustDivide: true },
  { symbol: 'w', size: 7 * DAY, mustDivide: true },
  { symbol: 'd', size: DAY, mustDivide: false },
  { symbol: 'h', size: 3_600_000, mustDivide: false },
  { symbol: 'm', size: 60_000, mustDivide: false },
  { symbol: 's', size: 1000, mustDivide: false },
  { symbol: 'ms', size: 1, mustDivide: false },
];

const grammar =
  /^(?:0|(?=\d)(?:(\d+)y)?(?:(\d+)w)?(?:(\d+)d)?(?:(\d+)h)?(?:(\d+)m)?(?:(\d+)s)?(?:(\d+)ms)?)$/;

function read(text: string): DurationFields {
  const [, ...counts] =
    grammar.exec(text) ??
    refuseDuration(
      text,
      'Prometheus duration',
      'Write it like 1h30m, with no sign or space, in whole y, w, d, h, m, s and ms, from the largest down.',
    );
  const terms = units.map(({ size }, index) => BigInt(counts[index] ?? 0) * BigInt(size));
  return { milliseconds: terms.reduce((sum, term) => sum + term) };
}

function write({ milliseconds }: { readonly milliseconds: number }): string {
  let rest = milliseconds;
  let text = '';
  for (const { symbol, size, mustDivide } of units) {
    if (rest < size || (mustDivide && rest % size !== 0)) continue;
    text += Math.floor(rest / size) + symbol;
    rest %= size;
  }
  return text || '0s';
}

/** Only a year has another length in other formats. */
const hasYears = (text: string): boolean => /^0*[1-9]\d*y/.test(text.trim());

/**
 * A duration in Prometheus's rules and queries, such as `1y2w` or `1h30m`: whole milliseconds, never negative, up to
 * 292 years. A year is 365 days, and a day 24 hours. It writes what Prometheus prints.
 */
export const prometheusDuration: DurationTrait<string> = defineDuration({
  ...textFormat({
    name: 'prometheusDuration',
    matches: (text) => grammar.test(text),
    isAttempt: looksLikeDuration,
    read,
  }),
  fallback: (text) => !hasYears(text),
  yieldsTo: ['goDuration', 'protobufJsonDuration'],
  jsonSchema: textSchema('A Prometheus duration, such as 1h30m or 2w.', grammar),
  fields: ['milliseconds'],
  signs: 'positive',
  range: [0n, 2n ** 63n - 1n],
  write,
});
