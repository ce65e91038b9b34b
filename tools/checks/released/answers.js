// Compares the answers of the current build with those of each release. A refusal may become an answer, and an
// answer may change only by a rule in `rules`.
//
//   node tools/checks/released/answers.js [release…] [area…] [flag…]
//
//   --all        prints every difference, in place of two of each kind
//   --gained     also prints the refusals that are now answered
//   --codes      also prints the refusals whose code has changed
//   --zone=NAME  sets the host's zone
//
// `SEED=n` gives other inputs.
import assert from 'node:assert/strict';
import { root } from '../shell.js';
import { folderOf, loadBuild } from './build.js';
import { areas } from './corpus/index.js';
import { corrections } from './corrections.js';
import { outcomeOf, verdictOn } from './outcome.js';
import { releases, releasesNamedIn } from './releases.js';
import { printByKind, printChanges } from './report.js';

const words = process.argv.slice(2).filter((word) => !word.startsWith('--'));
const flags = process.argv.slice(2).filter((word) => word.startsWith('--'));
assert.ok(
  words.every((word) => word in areas || releases.includes(word)),
  `The releases are ${releases.join(', ')}. The areas are ${Object.keys(areas).join(', ')}.`,
);
const namedAreas = words.filter((word) => word in areas);
const chosenReleases = releasesNamedIn(words);
const shown = flags.includes('--all') ? Infinity : 2;

// A host in UTC would hide every mistake between local time and UTC.
const otherZone = flags.find((flag) => flag.startsWith('--zone='))?.slice('--zone='.length);
process.env.TZ = otherZone ?? 'America/New_York';
const hasUsualInputs = !otherZone && !process.env.SEED;

const current = await loadBuild(root);
const builds = {};
for (const release of releases) builds[release] = await loadBuild(folderOf(release));

/** Runs each case once on the current build, and once on each release. Gives a tally for each release. */
function compare({ since, cases }) {
  const tallies = chosenReleases
    .filter((release) => releases.indexOf(release) >= releases.indexOf(since))
    .map((release) => ({
      release,
      same: 0,
      refused: 0,
      changed: [],
      gained: [],
      recoded: [],
      stillCrashes: [],
    }));
  if (!tallies.length) return [];
  for (const { facts, run } of cases(builds[since])) {
    const now = outcomeOf(() => run(current));
    for (const tally of tallies) {
      const was = outcomeOf(() => run(builds[tally.release]));
      const verdict = verdictOn(was, now);
      if (Array.isArray(tally[verdict])) tally[verdict].push({ facts, was, now });
      else tally[verdict]++;
    }
  }
  return tallies;
}

/** Prints a tally, and gives what is wrong with it. */
function judge(area, { release, same, refused, changed, gained, recoded, stillCrashes }) {
  const title = `${area} against ${release}`;
  const faults = [];
  console.log(
    `${title}: ${same} answers the same, ${changed.length} changed; ${gained.length} refusals now answered, ${refused + recoded.length} still refused (${recoded.length} with another code)`,
  );
  if (same < (areas[area].atLeast ?? 1000)) faults.push(`${title}: too few answers to show anything`);

  let unexplained = changed;
  for (const rule of corrections.filter(
    (each) => release === '9bcdf60' && [each.area].flat().includes(area),
  )) {
    const excused = new Set(changed.filter(({ facts, was, now }) => rule.matches({ ...facts, was, now })));
    unexplained = unexplained.filter((change) => !excused.has(change));
    console.log(`  ${excused.size} corrected: ${rule.reason}`);
    printChanges([...excused], shown);
    if (!excused.size && hasUsualInputs) faults.push(`${title}: nothing matches "${rule.reason}"`);
  }
  printByKind('UNEXPLAINED', unexplained, shown);
  printByKind('crashes in both', stillCrashes, shown);
  if (flags.includes('--gained')) printByKind('now answered', gained, shown);
  if (flags.includes('--codes')) printByKind('another code', recoded, shown);
  if (unexplained.length) faults.push(`${title}: ${unexplained.length} answers changed with no reason given`);
  return faults;
}

const faults = [];
for (const area of namedAreas.length ? namedAreas : Object.keys(areas)) {
  for (const tally of compare(areas[area])) faults.push(...judge(area, tally));
}
assert.deepEqual(faults, []);
