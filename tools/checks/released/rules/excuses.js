import { CRASH } from '../outcome.js';

/** What a rule expects where the right answer is a refusal. */
export const refusal = (code) => ({ code });

/** An outcome in the form that a rule expects it. */
export const asExpected = ({ code, text }) => (code ? refusal(code) : text);

/** The hub wraps whatever a trait throws, and `explain` keeps only the message. No rule may expect that. */
const isWrapped = ({ code, text }) => Boolean(code) && text.includes(' threw: ');

/**
 * Whether a rule excuses a change. The rule is never shown the new outcome: it has to say what is right from the
 * facts of the case and what the releases gave, and the new outcome must be exactly that. A crash is never right.
 */
export function excuses(rule, { facts, was, now, inRelease }) {
  if (now.code === CRASH || isWrapped(now)) return false;
  const expected = rule.expects(facts, was.text, inRelease);
  if (expected === undefined) return false;
  if (typeof expected === 'string') return !now.code && now.text === expected;
  return Boolean(now.code) && now.code === expected.code;
}
