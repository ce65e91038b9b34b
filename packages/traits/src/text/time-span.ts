import {
  clockAt,
  clockFields,
  DAY,
  looksLikeDuration,
  pad,
  refuseDuration,
  type TextFields,
  timeText,
} from '@measurand/time/internal';
import { type DurationTrait, defineDuration } from '../kit/define-duration';
import { textSchema } from './json-schema';
import { isPadded, textFormat } from './text-format';

// Only the constant format: .NET's own parser is loose, and reads 24:00:00 as 24 days.
const grammar = /^(-?)(?:(\d{1,8})\.)?([01]\d|2[0-3]):([0-5]\d):([0-5]\d)(?:\.(\d{1,7}))?$/;
const TICK = 100;

function read(text: string): TextFields {
  const [, sign, days = 0, hours = '', minutes = '', seconds = '', fraction] =
    grammar.exec(text) ??
    refuseDuration(text, '.NET TimeSpan', 'Write it like 01:30:00 or 2.01:30:00.5, with hours up to 23.');
  return clockFields(!!sign, `${+days * 24 + +hours}`, minutes, seconds, fraction);
}

/** The text of a .NET `TimeSpan`, such as `2.01:01:01.1000000`: ticks of 100 ns, in days of 24 hours. */
export const timeSpan: DurationTrait<string> = defineDuration({
  ...textFormat({
    name: 'timeSpan',
    matches: (text) => grammar.test(text),
    isAttempt: looksLikeDuration,
    read,
  }),
  fallback: isPadded,
  yieldsTo: ['durationText'],
  jsonSchema: textSchema('A .NET TimeSpan, such as 2.01:30:00.5.', grammar),
  fields: ['seconds', 'nanoseconds'],
  resolution: TICK,
  range: [-(2n ** 63n) * 100n, (2n ** 63n - 1n) * 100n],
  write({ seconds, nanoseconds }) {
    const all = Math.abs(seconds);
    const days = all >= DAY ? `${Math.floor(all / DAY)}.` : '';
    const clock = timeText(clockAt(all % DAY, 0));
    const fraction = nanoseconds ? `.${pad(Math.abs(nanoseconds) / TICK, 7)}` : '';
    return `${seconds < 0 || nanoseconds < 0 ? '-' : ''}${days}${clock}${fraction}`;
  },
});
