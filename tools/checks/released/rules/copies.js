// The facts of a case are those of `corpus/copies.js`: the `member` that was replaced, and its `replacement`.
import { refusal } from './excuses.js';

const functions = ['toNumericalValue', 'fromNumericalValue', 'toQuantity', 'fromQuantity'];
const declarations = ['reference', 'rep', 'pointOrigin', 'forms'];

export const copyRules = [
  {
    releases: ['9bcdf60'],
    areas: ['copies'],
    reason:
      'The forms that a copy inherited went round its own to… or from… function. That function is called.',
    expects({ member, replacement }, _was, inRelease) {
      // 43144b1 crashed unless the third argument was passed on, which repeats the first.
      if (replacement === 'of two arguments') return inRelease('43144b1', { replacement: 'wrapped' });
      if (functions.includes(member)) return inRelease('43144b1');
    },
    examples: [
      {
        facts: { copied: 'isoDuration', member: 'toNumericalValue', replacement: 'doubled', value: 'PT5H' },
        inRelease: { '43144b1': "'PT10H'" },
        was: "'PT5H'",
        right: "'PT10H'",
        wrong: refusal('NO_TRAIT'),
      },
    ],
  },
  {
    releases: ['9bcdf60', '43144b1'],
    areas: ['copies', 'later-copies'],
    reason:
      "A copy's own reference, rep, origin or forms were ignored. It converts as a trait written with those members does.",
    expects({ member }, _was, inRelease) {
      if (declarations.includes(member)) return inRelease('43144b1', { isWrittenOut: true });
    },
    examples: [
      {
        facts: { copied: 'protobufTimestamp', member: 'pointOrigin', replacement: 'gps', target: 'date' },
        restated: { isWrittenOut: true },
        inRelease: { '43144b1': '1980-01-06T00:00:00.000Z' },
        was: '1970-01-01T00:00:00.000Z',
        right: '1980-01-06T00:00:00.000Z',
        wrong: '1959-12-28T00:00:00.000Z',
      },
    ],
  },
];
