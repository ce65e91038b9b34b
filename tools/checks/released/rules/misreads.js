// Text that was read as another amount than its writer meant. The facts are those of `parse.js` and `format.js`.
import { refusal } from './excuses.js';
import { usVolume } from './format.js';
import { imperial, split } from './parse.js';
import { parsed } from './parsed.js';

const releases = ['9bcdf60', '43144b1'];

/** Whether the second of two parts is about as much as the first. The released sum is in the unit of the second. */
function saysItTwice(text, was) {
  const [, first, second] = /^-?(\d+)\D+(\d+)\D+$/.exec(text)?.map(Number) ?? [];
  const sum = Math.abs(Number.parseFloat(was.slice('['.length)));
  const firstInSecondUnit = sum - second;
  const share = second / firstInSecondUnit;
  // `1 h 55 min` is a sum, so within one system the parts must be equal. Across two, a recipe rounds: `1 oz 25 g`.
  const areOfOneSystem = Number.isInteger(firstInSecondUnit / first);
  return areOfOneSystem ? share === 1 : share > 0.8 && share < 1.25;
}

const imperialLocales = ['en-IN', 'en-IE', 'en-AU', 'en-CA'];

/** In millilitres. */
const metricMeasures = { 'en-AU': { cup: 250, tbsp: 20 }, 'en-CA': { cup: 250, tbsp: 15 } };

const unitOfPower = { activePower: 'kW', apparentPower: 'kVA' };

const everydayRefusals = {
  '15 NM': 'AMBIGUOUS',
  '5 MV': 'AMBIGUOUS',
  '2 hs': 'SYNTAX',
  '5 x10E3/uL': 'SYNTAX',
};

export const misreadRules = [
  {
    releases,
    areas: ['parse'],
    reason: 'An amount that may be said twice, in two units, was added to itself. It is in doubt.',
    expects: ({ text }, was) => (saysItTwice(text, was) ? refusal('AMBIGUOUS') : undefined),
    examples: [
      {
        facts: { text: '1 lb 454 g' },
        was: '[907.59237 g (kindOf(mass), number), …]',
        right: refusal('AMBIGUOUS'),
        wrong: '[454 g (kindOf(mass), number), …]',
      },
    ],
  },
  {
    releases,
    areas: ['parse'],
    reason: 'Two values with a slash between them were divided. They are in doubt.',
    expects: ({ text }) => (['2.5/5 mg', '12 oz/340 g'].includes(text) ? refusal('AMBIGUOUS') : undefined),
    examples: [
      {
        facts: { text: '2.5/5 mg' },
        was: '[2.5 (1/5 1/mg) (kindOf(1/mass), number), …]',
        right: refusal('AMBIGUOUS'),
        wrong: '[0.5 mg (kindOf(mass), number), …]',
      },
    ],
  },
  {
    releases,
    areas: ['parse'],
    reason: 'A K for thousands or a B for billions was read as the kelvin or the byte. It is in doubt.',
    expects: ({ text }) => (/^[\d.E-]+(?:[KB] \p{L}| K\/µL)/u.test(text) ? refusal('AMBIGUOUS') : undefined),
    examples: [
      {
        facts: { text: '50K miles' },
        was: '[50 K·mi (kindOf(thermodynamicTemperature·length), number), …]',
        right: refusal('AMBIGUOUS'),
        wrong: parsed(50, 'mi'),
      },
    ],
  },
  {
    releases,
    areas: ['parse'],
    reason: 'Regions with imperial measures, or with metric cups and spoons, were given the US ones.',
    expects({ text, locale }) {
      const { count, word } = split(text);
      if (imperialLocales.includes(locale) && imperial[word]) return parsed(count, imperial[word]);
      if (metricMeasures[locale]?.[word]) return parsed(count * metricMeasures[locale][word], 'mL');
    },
    examples: [
      {
        facts: { text: '2 gal', locale: 'en-IE' },
        was: parsed(2, 'gal'),
        right: parsed(2, 'imp gal'),
        wrong: parsed(2, 'imp pt'),
      },
      {
        facts: { text: '2 tbsp', locale: 'en-AU' },
        was: '[2 tbsp (kindOf(length³), number), …]',
        right: parsed(40, 'mL'),
        wrong: parsed(30, 'mL'),
      },
    ],
  },
  {
    releases,
    areas: ['format'],
    reason: 'Under en-IN, a US volume was printed with the symbol of the imperial one. It now says US.',
    expects({ options }, was) {
      if (options.locale === 'en-IN' && usVolume.test(was)) return was.replace(usVolume, 'US $&');
    },
    examples: [
      { facts: { options: { locale: 'en-IN' } }, was: "'3 pt'", right: "'3 US pt'", wrong: "'3 imp pt'" },
    ],
  },
  {
    releases,
    areas: ['parse'],
    reason: 'Volt-amperes passed for an active power, and watts for an apparent one. They are refused.',
    expects({ text, spec }) {
      if (unitOfPower[spec] && split(text).word !== unitOfPower[spec]) return refusal('INCOMPATIBLE');
    },
    examples: [
      {
        facts: { text: '1 kVA', spec: 'activePower' },
        was: '[1 kVA (activePower, number), …]',
        right: refusal('INCOMPATIBLE'),
        wrong: '[1 kW (activePower, number), …]',
      },
    ],
  },
  {
    releases: ['43144b1'],
    areas: ['everyday'],
    reason:
      'The dialect changed the case of a correct symbol, took a rare prefix, or took a power of ten for a pack.',
    expects: ({ text }) => (everydayRefusals[text] ? refusal(everydayRefusals[text]) : undefined),
    examples: [
      {
        facts: { text: '15 NM' },
        was: '[15 nm (kindOf(length), number), …]',
        right: refusal('AMBIGUOUS'),
        wrong: parsed(15, 'm'),
      },
    ],
  },
];
