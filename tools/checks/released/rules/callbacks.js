// The facts of a case are `call` and `caller`, the names in `corpus/callbacks.js`.
export const callbackRules = [
  {
    releases: ['43144b1'],
    areas: ['callbacks'],
    reason: "A bigint's div took the key of Set's forEach for its options. The key is ignored.",
    expects({ call, caller }, _was, inRelease) {
      if (call === 'bigint Quantity.div' && caller === 'Set forEach') return inRelease('9bcdf60');
    },
    examples: [
      {
        facts: { call: 'bigint Quantity.div', caller: 'Set forEach' },
        inRelease: { '9bcdf60': '[3000 m/km (kindOf(dimensionless), number)]' },
        was: '[3000 m/km (kindOf(dimensionless), bigint)]',
        right: '[3000 m/km (kindOf(dimensionless), number)]',
        wrong: '[3 m/km (kindOf(dimensionless), number)]',
      },
    ],
  },
];
