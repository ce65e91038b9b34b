// What to say about a word that names no unit. Following it must never give another amount than was meant.
import { compareSpecs } from '../../spec/convertibility';
import type { AnyUnit } from '../../unit/unit';
import type { Context } from './reading';
import { findOwn, findUnit, namePrefixes, names } from './vocabulary';

/** Shorter words are one slip from too many others: `knob` from knot, `tone` from tonne. */
const SHORTEST_MISSPELLING = 5;

const notes: [pattern: RegExp, note: string][] = [
  [/^(?:'|"|'')$/, 'is a foot or an inch in a length, and a minute or a second in an angle. Give the spec'],
  [/^(?:dB|Np$)/, 'is logarithmic, and units here are linear. Keep it as a plain number'],
  [
    /^(?:psig|barg)$/i,
    'is a gauge pressure, a reading above the air around it. Give your own unit, with an origin',
  ],
  [/^(?:[ajknwD]|Ns|Mi?)$/, 'has several meanings. Give the spec, or write the name of the unit'],
];

/** Whether one insertion, deletion, replacement or swap turns one word into the other. */
function isOneEditAway(a: string, b: string): boolean {
  let start = 0;
  while (start < a.length && a[start] === b[start]) start++;
  const x = a.slice(start);
  const y = b.slice(start);
  const swapped = x.charAt(1) + x.charAt(0) + x.slice(2);
  return x.slice(1) === y.slice(1) || x.slice(1) === y || x === y.slice(1) || swapped === y;
}

/** The name that a word is one slip from, if only one unit has such a name, and it can be what the spec asks for. */
function correctionOf(word: string, { own, spec }: Context, isAlone: boolean): string | undefined {
  if (word.length < SHORTEST_MISSPELLING || word.length > 40) return undefined;
  const lower = word.toLowerCase();
  const starts = namePrefixes().flatMap(([start]) => (start[0] === lower[0] ? [start] : []));
  const spellings = [
    ...['', ...starts].flatMap((start) => [...names().keys()].map((name) => start + name)),
    ...(own?.keys() ?? []),
  ];
  const near = new Map<AnyUnit, string>();
  for (const name of spellings) {
    const unit = name[0] === lower[0] && isOneEditAway(lower, name) && (findOwn(name, own) ?? findUnit(name));
    if (unit && !near.has(unit)) near.set(unit, name);
  }
  const [only, other] = near;
  if (!only || other) return undefined;
  const kind = only[0].spec;
  // In a compound, one word does not show whether the whole would fit.
  return !spec || (isAlone && kind && compareSpecs(kind, spec) === 'implicit') ? only[1] : undefined;
}

export function adviceOn(word: string, context: Context, isAlone: boolean): string {
  const quoted = `"${word.slice(0, 40)}"`;
  const note = notes.find(([pattern]) => pattern.test(word))?.[1];
  if (note && !(context.spec && note.includes('the spec'))) return `${quoted} ${note}`;
  const correction = correctionOf(word, context, isAlone);
  const advice = correction
    ? `Did you mean ${correction}?`
    : 'Check its spelling and letter case, or pass it in the units option';
  return `${quoted} is no known unit${context.spec ? ` of ${context.spec}` : ''}. ${advice}`;
}
