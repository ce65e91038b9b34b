import { plus, ratio } from '@measurand/core/internal';
import {
  type DurationFields,
  decimal,
  fieldByName,
  fractionText,
  looksLikeDuration,
  parseDurationText,
  refuseDuration,
  sizeOf,
} from '@measurand/time/internal';
import { type DurationTrait, defineDuration } from '../kit/define-duration';
import { textSchema } from './json-schema';
import { isPadded, textFormat } from './text-format';

const grammar = /^[+-]?(?:0|(?:(?:\d+(?:\.\d*)?|\.\d+)(?:[nu\u00b5\u03bcm]?s|m|h))+)$/;

/** Go takes its units in any order, and more than once. */
function sumOfTerms(text: string): DurationFields {
  let sum = ratio(0n);
  for (const [, whole, fraction, unit] of text.matchAll(/(?=[\d.])(\d*)\.?(\d*)([^\d.]+)/g)) {
    const { n, d } = decimal(`${whole || 0}.${fraction || 0}`);
    sum = plus(sum, ratio(n * BigInt(sizeOf(fieldByName.get(unit as string) as number)), d));
  }
  const fraction = `${sum.n % sum.d}`.padStart(`${sum.d}`.length - 1, '0');
  return { nanoseconds: `${text[0] === '-' ? '-' : ''}${sum.n / sum.d}.${fraction}` };
}

const read = (text: string): DurationFields =>
  grammar.test(text)
    ? (parseDurationText(text) ?? sumOfTerms(text))
    : refuseDuration(text, 'Go duration', 'Write it like 1h30m, with no spaces, in h, m, s, ms, us or ns.');

/** As Go prints it: from the first unit that is not zero, and in one small unit below a second. */
function write(allSeconds: number, nanoseconds: number): string {
  if (!allSeconds) {
    const [size, unit] =
      nanoseconds >= 1e6 ? [1e6, 'ms'] : nanoseconds >= 1000 ? [1000, '\u00b5s'] : [1, 'ns'];
    return nanoseconds
      ? `${Math.floor(nanoseconds / size)}${fractionText((nanoseconds % size) * (1e9 / size))}${unit}`
      : '0s';
  }
  const hours = allSeconds >= 3600 ? `${Math.floor(allSeconds / 3600)}h` : '';
  const minutes = allSeconds >= 60 ? `${Math.floor(allSeconds / 60) % 60}m` : '';
  return `${hours}${minutes}${allSeconds % 60}${fractionText(nanoseconds)}s`;
}

/** The text of Go's `time.Duration`, such as `1h30m0s`: a fixed length of up to 2^63 nanoseconds, or 292 years. */
export const goDuration: DurationTrait<string> = defineDuration({
  ...textFormat({
    name: 'goDuration',
    matches: (text) => grammar.test(text),
    isAttempt: looksLikeDuration,
    read,
  }),
  fallback: isPadded,
  yieldsTo: ['durationText', 'protobufJsonDuration'],
  jsonSchema: textSchema('A Go duration, such as 1h30m.', grammar),
  fields: ['seconds', 'nanoseconds'],
  range: [-(2n ** 63n), 2n ** 63n - 1n],
  write: ({ seconds, nanoseconds }) =>
    (seconds < 0 || nanoseconds < 0 ? '-' : '') + write(Math.abs(seconds), Math.abs(nanoseconds)),
});
