// Compares the answers of the released commit and the current build. A refusal may become an answer, and an answer
// may change only by a rule of `corrections.js`. Name areas to run only those. `--all` prints every difference, and
// `--codes` also the refusals whose code has changed.
import assert from 'node:assert/strict';
import { root } from '../shell.js';
import { loadBuild, RELEASED_COMMIT, releasedFolder } from './build.js';
import { corrections } from './corrections.js';
import { describe, outcomeOf } from './describe.js';
import { durationCases, instantCases, mathjsCases } from './hub-corpus.js';
import { arithmeticCases, jsonCases, specCases, unitCases } from './model-corpus.js';
import { formatCases, parseCases } from './text-corpus.js';

const corpora = {
  units: unitCases,
  specs: specCases,
  arithmetic: arithmeticCases,
  json: jsonCases,
  parse: parseCases,
  format: formatCases,
  durations: durationCases,
  instants: instantCases,
  mathjs: mathjsCases,
};

const flags = process.argv.slice(2);
const named = flags.filter((flag) => !flag.startsWith('--'));
assert.ok(
  named.every((area) => area in corpora),
  `The areas are ${Object.keys(corpora).join(', ')}.`,
);

const released = await loadBuild(releasedFolder);
const current = await loadBuild(root);

function print({ was, now, ...facts }) {
  const given = Object.fromEntries(Object.entries(facts).filter(([, fact]) => fact !== undefined));
  console.log(`    ${describe(given)}\n      was ${was.text}\n      now ${now.text}`);
}

/** Prints the first few changes of each route, or all of them. */
function printByRoute(heading, changes) {
  const routeOf = ({ call, source }) => (source ? `${call} from ${source}` : call);
  for (const route of new Set(changes.map(routeOf))) {
    const ofRoute = changes.filter((change) => routeOf(change) === route);
    console.log(`  ${heading}: ${ofRoute.length} of ${route}`);
    ofRoute.slice(0, flags.includes('--all') ? Infinity : 2).forEach(print);
  }
}

function compare(area) {
  const counts = { same: 0, refused: 0, gained: 0 };
  const changes = [];
  const recoded = [];
  for (const { facts, run } of corpora[area](released)) {
    const was = outcomeOf(() => run(released));
    const now = outcomeOf(() => run(current));
    const newlyCrashes = now.code === 'CRASH' && was.code !== 'CRASH';
    if (newlyCrashes || (!was.code && was.text !== now.text)) changes.push({ ...facts, was, now });
    else if (!was.code) counts.same++;
    else if (!now.code) counts.gained++;
    else {
      counts.refused++;
      if (was.code !== now.code) recoded.push({ ...facts, was, now });
    }
  }
  return { ...counts, changes, recoded };
}

const faults = [];
for (const area of named.length ? named : Object.keys(corpora)) {
  const { same, refused, gained, changes, recoded } = compare(area);
  console.log(
    `${area}: ${same} answers as in ${RELEASED_COMMIT}, ${changes.length} changed; ${gained} refusals now answered, ${refused} still refused (${recoded.length} with another code)`,
  );
  if (same < 1000) faults.push(`${area} compares too few answers to show anything`);
  let unexplained = changes;
  for (const { reason, matches } of corrections.filter((rule) => [rule.area].flat().includes(area))) {
    const explained = new Set(changes.filter(matches));
    unexplained = unexplained.filter((change) => !explained.has(change));
    console.log(`  ${explained.size} corrected: ${reason}`);
    [...explained].slice(0, flags.includes('--all') ? Infinity : 1).forEach(print);
    // Another seed need not reach every rule.
    if (!explained.size && !process.env.SEED) faults.push(`${area}: nothing matches "${reason}"`);
  }
  printByRoute('UNEXPLAINED', unexplained);
  if (flags.includes('--codes')) printByRoute('another code', recoded);
  if (unexplained.length) faults.push(`${area}: ${unexplained.length} answers changed with no reason given`);
}
for (const { area, reason } of corrections) {
  if (![area].flat().every((name) => name in corpora)) faults.push(`"${reason}" names no known area`);
}
assert.deepEqual(faults, []);
