import { LONGEST_TEXT } from '../time/refuse';

/**
 * What a text format adds to its definition. It claims only text of its exact grammar, so that the formats in one
 * hub do not get in each other's way. `isAttempt` takes in near misses, for which `read` has a better message.
 */
export const textFormat = (
  isExactly: (text: string) => unknown,
  isAttempt: (text: string) => boolean,
): { readonly recognises: 'strings'; is(value: unknown, loosely?: true): value is string } => ({
  recognises: 'strings',
  is: (value, loosely): value is string =>
    typeof value === 'string' &&
    ((value.length <= LONGEST_TEXT && !!isExactly(value)) || (!!loosely && isAttempt(value))),
});
