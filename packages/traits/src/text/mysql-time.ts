import {
  clockAt,
  clockFields,
  looksLikeDuration,
  refuseDuration,
  type TextFields,
  timeText,
} from '@measurand/time/internal';
import { type DurationTrait, defineDuration } from '../kit/define-duration';
import { textSchema } from './json-schema';
import { textFormat } from './text-format';

// Only what the server prints: its own parser is loose, and reads 11:12 as hours but 1112 as minutes.
const grammar = /^(-?)(\d{1,4}):([0-5]\d):([0-5]\d)(?:\.(\d{1,6}))?$/;

/** 838:59:59.999999, in nanoseconds. */
const LONGEST = 3_020_399_999_999_000n;

function read(text: string): TextFields {
  const [, sign, hours = '', minutes = '', seconds = '', fraction] =
    grammar.exec(text) ??
    refuseDuration(text, 'MySQL TIME', 'Write it like 01:30:00 or -100:00:00.5, with up to six decimals.');
  return clockFields(!!sign, hours, minutes, seconds, fraction);
}

/**
 * The text of a `TIME` in MySQL and MariaDB, such as `-838:59:59.5`, as a duration in microseconds. The server's short
 * forms of input, such as `11:12` and `1112`, are refused.
 *
 * It has MariaDB's range, which ends at `838:59:59.999999` each way. MySQL's own ends at `838:59:59`, with no
 * fraction.
 */
export const mysqlTime: DurationTrait<string> = defineDuration({
  ...textFormat({
    name: 'mysqlTime',
    matches: (text) => grammar.test(text),
    isAttempt: looksLikeDuration,
    read,
  }),
  yieldsTo: ['durationText', 'timeSpan', 'postgres.interval', 'pythonTimedelta'],
  jsonSchema: textSchema('A MySQL TIME, such as -100:30:00.5.', grammar),
  fields: ['seconds', 'microseconds'],
  range: [-LONGEST, LONGEST],
  write({ seconds, microseconds }) {
    const clock = timeText(clockAt(Math.abs(seconds), Math.abs(microseconds) * 1000));
    return `${seconds < 0 || microseconds < 0 ? '-' : ''}${clock}`;
  },
});
