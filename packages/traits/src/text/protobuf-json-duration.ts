import { looksLikeDuration, pad, refuseDuration, setField, type TextFields } from '@measurand/time/internal';
import { type DurationTrait, defineDuration } from '../kit/define-duration';
import { PROTOBUF_DURATIONS } from '../platform/ranges';
import { textSchema } from './json-schema';
import { isPadded, textFormat } from './text-format';

const grammar = /^(-?)(\d+)(?:\.(\d{1,9}))?s$/;

function read(text: string): TextFields {
  const [, sign, whole = '', fraction] =
    grammar.exec(text) ??
    refuseDuration(text, 'protobuf JSON Duration', 'Write seconds with up to nine decimals, like 1.5s.');
  const fields: TextFields = {};
  setField(fields, 'seconds', !!sign, whole, fraction);
  return fields;
}

/** A `google.protobuf.Duration` in JSON, such as `1.5s`. It writes 0, 3, 6 or 9 decimals, as the format asks. */
export const protobufJsonDuration: DurationTrait<string> = defineDuration({
  ...textFormat({
    name: 'protobufJsonDuration',
    matches: (text) => grammar.test(text),
    isAttempt: looksLikeDuration,
    read,
  }),
  fallback: isPadded,
  yieldsTo: ['durationText'],
  jsonSchema: textSchema('A number of seconds followed by s, such as 1.5s.', grammar),
  fields: ['seconds', 'nanoseconds'],
  range: PROTOBUF_DURATIONS,
  write({ seconds, nanoseconds }) {
    const fraction = nanoseconds ? `.${pad(Math.abs(nanoseconds), 9).replace(/(000)+$/, '')}` : '';
    return `${seconds < 0 || nanoseconds < 0 ? '-' : ''}${Math.abs(seconds)}${fraction}s`;
  },
});
