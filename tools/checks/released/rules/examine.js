import { describe } from '../describe.js';
import { CRASH } from '../outcome.js';
import { releases } from '../releases.js';
import { excuses } from './excuses.js';

const answer = (text) => ({ text });
const failure = (code, text = code) => ({ code, text });

/** An example writes a refusal as `refusal(code)`, and an answer as its text. */
const outcomeFrom = (written) => (typeof written === 'string' ? answer(written) : failure(written.code));

/** The text with one of its digits changed, for each digit. */
const withOtherDigits = (text) =>
  [...text.matchAll(/\d/g)].map(
    ({ 0: digit, index }) => text.slice(0, index) + ((Number(digit) + 1) % 10) + text.slice(index + 1),
  );

/** Outcomes that are near the right one, and that no rule may excuse. */
function nearMisses(right) {
  const otherCode = right.code === 'INEXACT' ? 'OUT_OF_RANGE' : 'INEXACT';
  const otherAnswers = right.code ? [right.text] : [...withOtherDigits(right.text), `${right.text} `];
  return [failure(CRASH, right.text), failure(otherCode, right.text), ...otherAnswers.map(answer)];
}

function faultsOfExample(rule, example) {
  if (!example.facts || !example.was || !example.right || !example.wrong)
    return ['an example needs facts, was, right and wrong'];
  const [was, right, wrong] = [example.was, example.right, example.wrong].map(outcomeFrom);
  const inRelease = (release, restated) =>
    describe(restated) === describe(example.restated) ? example.inRelease?.[release] : undefined;
  const accepts = (now) => excuses(rule, { facts: example.facts, was, now, inRelease });
  return [
    ...(accepts(right) ? [] : [`it rejects ${right.text}`]),
    ...[was, wrong, ...nearMisses(right)].filter(accepts).map(({ text }) => `it accepts ${text}`),
  ];
}

/** What is wrong with a rule. It must accept its right examples, and reject wrong values, the old one and a crash. */
export function faultsOfRule(rule) {
  const missing = ['releases', 'areas', 'reason', 'examples'].filter((key) => !rule[key]?.length);
  if (missing.length) return missing.map((key) => `it has no ${key}`);
  return [
    ...rule.releases.filter((release) => !releases.includes(release)).map((name) => `${name} is no release`),
    ...rule.examples.flatMap((example) => faultsOfExample(rule, example)),
  ];
}
