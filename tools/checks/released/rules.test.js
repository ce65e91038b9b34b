// The rules that let a released answer change. They use libraries that only the checks install.
import { createHub, MeasurandError } from 'measurand';
import { defineInstant, isoInstant } from 'measurand/traits';
import { describe, expect, test } from 'vitest';
import { explained } from './corpus/explained.js';
import { CRASH, outcomeOf, verdictOn } from './outcome.js';
import { watched } from './reach.js';
import { faultsOfRule } from './rules/examine.js';
import { excuses, refusal } from './rules/excuses.js';
import { rules } from './rules/index.js';

test.each(rules.map((rule) => [rule.reason, rule]))(
  'accepts the right value, and no wrong one or crash: %s',
  (_, rule) => {
    expect(faultsOfRule(rule)).toEqual([]);
  },
);

const example = { facts: { hours: 5 }, was: 'PT4H', right: 'PT5H', wrong: 'PT999H' };
const sound = {
  releases: ['43144b1'],
  areas: ['durations'],
  reason: 'An hour was lost.',
  expects: ({ hours }) => `PT${hours}H`,
  examples: [example],
};

describe('a rule is faulty', () => {
  test.each([
    ['with no examples', { examples: [] }, 'it has no examples'],
    [
      'with no wrong example',
      { examples: [{ ...example, wrong: undefined }] },
      'an example needs facts, was, right and wrong',
    ],
    ['with no release', { releases: undefined }, 'it has no releases'],
    ['with an unknown release', { releases: ['main'] }, 'main is no release'],
    ['if it rejects the right value', { expects: () => undefined }, 'it rejects PT5H'],
    ['if it expects the wrong value', { expects: () => 'PT999H' }, 'it accepts PT999H'],
    ['if it expects the old value', { expects: (_, was) => was }, 'it accepts PT4H'],
    ['if it says only yes', { expects: () => true }, 'it rejects PT5H'],
  ])('%s', (_, change, fault) => {
    expect(faultsOfRule(sound)).toEqual([]);
    expect(faultsOfRule({ ...sound, ...change })).toContain(fault);
  });
});

test('a rule may restore the answer of an earlier release', () => {
  const restoring = { ...sound, expects: (_facts, _was, inRelease) => inRelease('9bcdf60') };
  const faultsIfItGave = (text) =>
    faultsOfRule({ ...restoring, examples: [{ ...example, inRelease: { '9bcdf60': text } }] });
  expect(faultsIfItGave('PT5H')).toEqual([]);
  expect(faultsIfItGave('PT6H')).toContain('it rejects PT5H');
});

test('a rule may take the answer of a release to an equivalent input, if it asks about that input', () => {
  const examples = [{ ...example, restated: { minutes: 300 }, inRelease: { '43144b1': 'PT5H' } }];
  const faultsIfItAsks = (restate) =>
    faultsOfRule({
      ...sound,
      examples,
      expects: (facts, _was, inRelease) => inRelease('43144b1', restate(facts)),
    });
  expect(faultsIfItAsks(({ hours }) => ({ minutes: hours * 60 }))).toEqual([]);
  expect(faultsIfItAsks(({ hours }) => ({ minutes: hours * 100 }))).toContain('it rejects PT5H');
  expect(faultsIfItAsks(() => undefined)).toContain('it rejects PT5H');
});

describe('a crash', () => {
  const slip = new TypeError('x is not a function');
  const thrown = (error) =>
    outcomeOf(() => {
      throw error;
    });
  const refused = thrown(new MeasurandError('INVALID_VALUE', 'No.'));
  const crashed = thrown(slip);

  test('is any error but a refusal, even if the hub has wrapped it', () => {
    const wrapped = Object.assign(new MeasurandError('INVALID_VALUE', 'A trait failed.'), { cause: slip });
    expect([refused, crashed, thrown(wrapped)].map(({ code }) => code)).toEqual([
      'INVALID_VALUE',
      CRASH,
      CRASH,
    ]);
  });

  test('is a change, even from a refusal', () => {
    expect(verdictOn(refused, crashed)).toBe('changed');
  });

  test('is not excused, even by a rule that expects it', () => {
    for (const expected of [refusal(CRASH), crashed.text]) {
      expect(excuses({ expects: () => expected }, { facts: {}, was: refused, now: crashed })).toBe(false);
    }
  });

  test('is not excused when the hub has wrapped it as a refusal', () => {
    class Broken {}
    const broken = defineInstant({
      name: 'Broken',
      type: Broken,
      read: () => ({ epochSeconds: BigInt(1.5) }),
    });
    const hub = createHub(broken, isoInstant);
    const calls = [
      () => hub.convert(new Broken(), isoInstant),
      () => explained(hub, new Broken(), isoInstant),
    ];
    const outcomes = calls.map(outcomeOf);
    expect(outcomes.map(({ code }) => code)).toEqual(['INVALID_VALUE', 'REFUSED']);
    for (const now of outcomes) {
      expect(excuses({ expects: () => refusal(now.code) }, { facts: {}, was: refused, now })).toBe(false);
    }
  });
});

test('an entry or a function that no case uses is reported', () => {
  const { build, unreached } = watched({ math: { sum() {}, mean() {} }, laws: { check() {} } });
  build.math.sum();
  expect(unreached()).toEqual(['mean of math', 'laws']);
});
