import { describe } from './describe';
import { fail } from './error';

/** The most characters that any reader takes, so that untrusted text cannot make one slow. */
export const LONGEST_TEXT = 1000;

export function checkLength(value: unknown): void {
  if (typeof value === 'string' && value.length > LONGEST_TEXT)
    fail('LIMIT', `${describe(value)}… is over ${LONGEST_TEXT} characters long. Pass the value alone.`);
}
