import { MeasurandError } from '@measurand/core';
import { fail, LONGEST_TEXT } from '@measurand/core/internal';
import { adviceOn } from '../kit/advice';

interface Grammar<Fields> {
  readonly name: string;
  /** It claims only such text, so that the formats in one hub do not get in each other's way. */
  matches(text: string): unknown;
  /** Near misses, for which `read` has a better message than the hub. */
  isAttempt(text: string): boolean;
  read(text: string): Fields;
}

interface TextFormat<Fields> {
  readonly name: string;
  readonly recognises: 'strings';
  is(value: unknown, loosely?: true): value is string;
  read(text: string): Fields;
}

/** A near miss of one format may be good text of another. */
function readOrAdvise<Fields>(text: string, { name, read }: Grammar<Fields>): Fields {
  try {
    return read(text);
  } catch (error) {
    if (!(error instanceof MeasurandError) || error.code !== 'SYNTAX') throw error;
    const advice = adviceOn(text);
    if (!advice || advice.includes(name)) throw error;
    return fail('SYNTAX', `${error.message} ${advice}`);
  }
}

/** What a text format adds to its definition. Space and a byte-order mark around the text are ignored. */
export const textFormat = <Fields>(grammar: Grammar<Fields>): TextFormat<Fields> => ({
  name: grammar.name,
  recognises: 'strings',
  is: (value, loosely): value is string =>
    typeof value === 'string' &&
    ((value.length <= LONGEST_TEXT && !!grammar.matches(value.trim())) ||
      (!!loosely && grammar.isAttempt(value))),
  read: (text) => readOrAdvise(text.trim(), grammar),
});

/** For a format that other programs write with no space: any trait that accepts the text as it is comes first. */
export const isPadded = (text: string): boolean => text !== text.trim();
