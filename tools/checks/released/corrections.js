// The released answers that were wrong, and so have changed. A rule has the `area` of its corpus, a `reason`, and
// `matches(change)`. A change has the facts of its case, and `was` and `now`: each has `text`, and `value` or the
// error's `code`. Keep a rule narrow, and let it check the new answer where it can. One that matches nothing fails.
import { timeCorrections } from './time-corrections.js';

const britishVolume = /^(fl ?oz|gal|pt|qt|pints?|quarts?|gallons?|fluid ounces?)$/i;
const unitText = (text) => text.replace(/^\S+ /, '');

/** The 4 of a unit that prints as `(1/4 kg/m)`. */
const divisorOf = ({ text }) => Number(/ \(1\/(\d+)[ )]/.exec(text)?.[1] ?? 1);

const parseCorrections = [
  {
    reason: 'In a bracketed divisor, the 2 of m2 was read as a factor. It is an exponent.',
    matches: ({ text, was, now }) =>
      /\/\(.*[\p{L}%]2/u.test(text) && !now.code && divisorOf(now) < divisorOf(was),
  },
  {
    reason: 'Under en-GB, the pint, quart, gallon and fluid ounce were the US ones. They are imperial.',
    matches: ({ text, locale, now }) =>
      locale === 'en-GB' &&
      britishVolume.test(unitText(text)) &&
      now.value?.[0].unit.symbol.startsWith('imp '),
  },
  {
    reason:
      "A locale's own word was read as an unrelated symbol: Grad as gigaradians, Tg. as teragrams, mil as thou.",
    matches: ({ text, locale, now }) =>
      ({ 'de Grad': '°', 'de Tg.': 'd', 'tr mil': 'mi' })[`${locale} ${unitText(text)}`] ===
      (now.value?.[0].unit.symbol ?? ''),
  },
  {
    reason: 'Grad Celsius was gigaradians times degrees. It is a temperature, which parsePoint reads.',
    matches: ({ text, locale, now }) =>
      locale === 'de' && /Grad (Celsius|Fahrenheit)$/.test(text) && now.code === 'AMBIGUOUS',
  },
  {
    reason:
      'An element, a direction, a gauge mark or a second line was multiplied or added in. It is in doubt.',
    matches: ({ text, now }) => /( N\/L| C|° N| g|degree days|\n3 m)$/.test(text) && now.code === 'AMBIGUOUS',
  },
  {
    reason: 'A word that qualifies a unit was multiplied in: ac as acres, RH as ronnahenries, N as newtons.',
    matches: ({ text, now }) =>
      ({ '230 V ac': 'V', '50 % RH': '%', '5 degree N': '°' })[text] === (now.value?.[0].unit.symbol ?? ''),
  },
  {
    reason:
      'An exponent on Nm was put on both units. It binds to the metre, and Nm³ may be normal cubic metres.',
    matches: ({ text, now }) =>
      (text === '5 Nm⁻¹' && now.value?.[0].unit.symbol === 'N/m') ||
      (text === '5 Nm³' && now.code === 'AMBIGUOUS'),
  },
];

const numberPart = (text) => /^[^\p{L}]*/u.exec(text)[0].trim();

const formatCorrections = [
  {
    reason: 'Under en-GB, a US volume was printed with the symbol of the imperial one. It now says US.',
    matches: ({ options, was, now }) =>
      options.locale === 'en-GB' && now.value?.replace('US ', '') === was.value,
  },
  {
    reason:
      'In Turkish, a thou, a week and a minute were printed with symbols that read back as other units.',
    matches: ({ options, unit, was, now }) =>
      options.locale === 'tr' &&
      ['thou', 'wk', 'min'].includes(unit) &&
      !now.code &&
      numberPart(now.value) === numberPart(was.value),
  },
  {
    reason:
      'A small value that a rounding mode cut to 0 was printed as 0. It keeps three digits, as in other modes.',
    matches: ({ options, value, was, now }) =>
      options.roundingMode &&
      Math.abs(value) < 0.001 &&
      !/[1-9]/.test(was.value) &&
      /[1-9]/.test(now.value ?? ''),
  },
];

const specCorrections = [
  {
    reason: 'a + b and b + a had different specs. Both now have the one that the other order gave.',
    matches: ({ call, reversed, now }) => call === 'add' && now.text === reversed,
  },
  {
    reason: 'A product could not become mechanicalEnergy implicitly, though that is defined by its equation.',
    matches: ({ call, from, to, was, now }) =>
      call === 'add'
        ? `${was.value.spec}` === 'energy' && `${now.value?.spec}` === 'mechanicalEnergy'
        : `${from} ${to}`.includes('mechanicalEnergy') &&
          was.value === 'explicit' &&
          now.value === 'implicit',
  },
];

const mathjsCorrections = [
  {
    reason:
      'A mathjs unit was printed under a name that reads back as another size, such as bbl. It is now marked.',
    matches: ({ was, now }) => now.text.includes('_mathjs') && now.text.replace('_mathjs', '') === was.text,
  },
];

const meanMonths = {
  area: 'durations',
  reason: 'A mathjs month or year ignored relativeTo, and gave its mean length. It is refused.',
  matches: ({ source, value, options, now }) =>
    source === 'mathjs Unit' &&
    /month|year/.test(value.formatUnits()) &&
    options?.relativeTo &&
    now.code === 'INVALID_VALUE',
};

const inArea = (area, rules) => rules.map((rule) => ({ area, ...rule }));

export const corrections = [
  ...inArea('specs', specCorrections),
  ...inArea('parse', parseCorrections),
  ...inArea('format', formatCorrections),
  ...inArea('mathjs', mathjsCorrections),
  meanMonths,
  ...timeCorrections,
];
