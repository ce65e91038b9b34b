import { unit as mathjsUnit } from 'mathjs';
import { refusal } from './excuses.js';

/** The names to which mathjs gives another size than the parser does. */
const clashing = ['bbl', 'hp', 'psi', 'teaspoon', 'teaspoons', 'tablespoon', 'tablespoons'];

export const mathjsRules = [
  {
    releases: ['9bcdf60'],
    areas: ['mathjs'],
    reason:
      'A mathjs unit was printed under a name that reads back as another size, such as bbl. It is now marked.',
    expects({ unit }, was) {
      if (clashing.includes(unit)) return was.replace(` ${unit} `, ` ${unit}_mathjs `);
    },
    examples: [
      {
        facts: { unit: 'bbl' },
        was: '5 bbl (kindOf(length³), number)',
        right: '5 bbl_mathjs (kindOf(length³), number)',
        wrong: '5 bbl (kindOf(length³), number_mathjs)',
      },
    ],
  },
  {
    releases: ['9bcdf60'],
    areas: ['durations'],
    reason: 'A mathjs month or year ignored relativeTo, and gave its mean length. It is refused.',
    expects({ source, value, options }) {
      const isOfCalendar = source === 'mathjs Unit' && ['month', 'year'].includes(value.formatUnits());
      if (isOfCalendar && options?.relativeTo) return refusal('INVALID_VALUE');
    },
    examples: [
      {
        facts: {
          source: 'mathjs Unit',
          value: mathjsUnit(1, 'month'),
          options: { relativeTo: '2024-02-01' },
        },
        was: '[2629800, 0]',
        right: refusal('INVALID_VALUE'),
        wrong: refusal('NO_TRAIT'),
      },
    ],
  },
];
