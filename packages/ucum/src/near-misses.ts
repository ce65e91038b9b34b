// Says what to write in place of a symbol that UCUM does not have. Nothing here is ever read as a unit.
import { describe } from '@measurand/core/internal';
import { atomCodes, atoms, metricAtoms } from './atoms';
import { prefixes } from './prefixes';
import { meaningOf } from './symbols';

/** Common spellings that are neither a symbol of ours, nor a code in another case or without its brackets. */
const OTHER_SPELLINGS = new Map([
  ['sec', 's'],
  ['mins', 'min'],
  ['hr', 'h'],
  ['hrs', 'h'],
  ['hour', 'h'],
  ['hours', 'h'],
  ['day', 'd'],
  ['days', 'd'],
  ['week', 'wk'],
  ['weeks', 'wk'],
  ['month', 'mo'],
  ['months', 'mo'],
  ['yr', 'a'],
  ['year', 'a'],
  ['years', 'a'],
  ['gm', 'g'],
  ['lbs', '[lb_av]'],
  ['cc', 'cm3'],
  ['degC', 'Cel'],
  ['Eq', 'eq'],
  ['Osm', 'osm'],
  ['byte', 'By'],
  ['bytes', 'By'],
  ['KB', 'kBy'],
  ['M', 'mol/L'],
  ['mM', 'mmol/L'],
  ['uM', 'umol/L'],
  ['nM', 'nmol/L'],
  ['pM', 'pmol/L'],
  ['Wh', 'W.h'],
  ['kWh', 'kW.h'],
  ['bpm', '{beats}/min'],
  ['rpm', 'circ/min'],
  ['mmH2O', 'mm[H2O]'],
  ['cmH2O', 'cm[H2O]'],
  ['cm[H20]', 'cm[H2O]'],
]);

function respelled(stem: string): string {
  const ofOurSymbol = [...atomCodes].find(([unit]) => unit.symbol === stem)?.[1];
  return OTHER_SPELLINGS.get(stem) ?? ofOurSymbol ?? (atoms.has(stem) ? stem : `[${stem}]`);
}

function inOtherCases(symbol: string): string[] {
  const lowerCase = symbol.toLowerCase();
  const prefixedCodes = prefixes
    .filter(({ code }) => lowerCase.startsWith(code.toLowerCase()))
    .flatMap(({ code }) => [...metricAtoms.keys()].map((atom) => code + atom));
  const matches = [...atoms.keys(), ...prefixedCodes].filter((code) =>
    [lowerCase, `[${lowerCase}]`].includes(code.toLowerCase()),
  );
  return [...new Set(matches)];
}

function correctionsOf(written: string): string[] {
  const symbol = written.replace(/\s/g, '').replace(/^(?:[µμ]|mc(?=.))/, 'u');
  const listed = OTHER_SPELLINGS.get(symbol);
  if (listed) return [listed];
  if (meaningOf(symbol)) return [symbol];
  const correction = ['', ...prefixes.map(({ code }) => code)]
    .filter((prefix) => symbol.startsWith(prefix))
    .map((prefix) => prefix + respelled(symbol.slice(prefix.length)))
    .find(meaningOf);
  return correction ? [correction] : inOtherCases(symbol);
}

function generalAdvice(symbol: string): string {
  if (/^\d+$/.test(symbol)) return 'A number takes no exponent. Write a power of ten as 10*3.';
  if (/[\^*×·²³]/.test(symbol)) return 'Write a power as in m2 or 10*3, and a product as in N.m.';
  if (/^\d/.test(symbol))
    return 'Join a whole number to its unit with a dot, in brackets after a slash: mg/(12.h).';
  if (/\s/.test(symbol)) return 'A code has no spaces. Write a product as in N.m.';
  return 'Check its spelling. A word for what is counted goes in braces, as in {cells}.';
}

export function adviceOn(symbol: string, code: string): string {
  // Without brackets, `g/kWh` would be corrected to `g/kW.h`, which multiplies by the hour.
  const corrections = correctionsOf(symbol).map((each) =>
    symbol !== code && /[./]/.test(each) ? `(${each})` : each,
  );
  const advice = corrections.length ? `Did you mean ${corrections.join(' or ')}?` : generalAdvice(symbol);
  return `${describe(symbol)} is not a unit in UCUM. ${advice}`;
}
