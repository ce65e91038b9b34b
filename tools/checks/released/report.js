import { describe } from './describe.js';

/** Prints the first few changes. */
export function printChanges(changes, limit) {
  for (const { facts, was, now } of changes.slice(0, limit)) {
    const given = Object.fromEntries(Object.entries(facts).filter(([, fact]) => fact !== undefined));
    console.log(`    ${describe(given)}\n      was ${was.text}\n      now ${now.text}`);
  }
}

/** A case may name its `kind`. Otherwise its call and its source say enough. */
const kindOf = ({ kind, call, source }) => kind ?? (source ? `${call} from ${source}` : call);

/** Prints the first few changes of each kind. */
export function printByKind(heading, changes, limit) {
  const byKind = new Map(changes.map(({ facts }) => [kindOf(facts), []]));
  for (const change of changes) byKind.get(kindOf(change.facts)).push(change);
  for (const [kind, ofKind] of byKind) {
    console.log(`  ${heading}: ${ofKind.length} of ${kind}`);
    printChanges(ofKind, limit);
  }
}
