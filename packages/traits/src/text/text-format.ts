import { LONGEST_TEXT } from '@measurand/core/internal';

interface Grammar<Fields> {
  /** It claims only such text, so that the formats in one hub do not get in each other's way. */
  matches(text: string): unknown;
  /** Near misses, for which `read` has a better message than the hub. */
  isAttempt(text: string): boolean;
  read(text: string): Fields;
}

interface TextFormat<Fields> {
  readonly recognises: 'strings';
  is(value: unknown, loosely?: true): value is string;
  read(text: string): Fields;
}

/** What a text format adds to its definition. Space and a byte-order mark around the text are ignored. */
export const textFormat = <Fields>({ matches, isAttempt, read }: Grammar<Fields>): TextFormat<Fields> => ({
  recognises: 'strings',
  is: (value, loosely): value is string =>
    typeof value === 'string' &&
    ((value.length <= LONGEST_TEXT && !!matches(value.trim())) || (!!loosely && isAttempt(value))),
  read: (text) => read(text.trim()),
});

/** For a format that other programs write with no space: any trait that accepts the text as it is comes first. */
export const isPadded = (text: string): boolean => text !== text.trim();
