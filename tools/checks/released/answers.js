// Compares the answers of the current build with those of each release. A refusal may become an answer, and an
// answer may change only by a rule in `rules`.
//
//   node tools/checks/released/answers.js [release…] [area…] [flag…]
//
//   --all        prints every difference, in place of two of each kind that no rule explains
//   --gained     also prints the refusals that are now answered
//   --codes      also prints the refusals whose code has changed
//   --zone=NAME  sets the host's zone
//
// `SEED=n` gives other inputs.
import assert from 'node:assert/strict';
import { root } from '../shell.js';
import { folderOf, loadBuild } from './build.js';
import { areas } from './corpus/index.js';
import { outcomeOf, verdictOn } from './outcome.js';
import { watched } from './reach.js';
import { releases, releasesNamedIn } from './releases.js';
import { printByKind, printChanges } from './report.js';
import { faultsOfRule } from './rules/examine.js';
import { asExpected, excuses } from './rules/excuses.js';
import { rules } from './rules/index.js';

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
const { TZ: zoneBefore } = process.env;
process.env.TZ = otherZone ?? 'America/New_York';
const hasUsualInputs = !otherZone && !process.env.SEED;

const current = await loadBuild(root);
const builds = {};
const watchers = {};
for (const release of releases) {
  builds[release] = await loadBuild(folderOf(release));
  watchers[release] = watched(builds[release]);
}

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
    const inRelease = (release, restated) => asExpected(outcomeOf(() => run(builds[release], restated)));
    for (const tally of tallies) {
      const was = outcomeOf(() => run(watchers[tally.release].build));
      const verdict = verdictOn(was, now);
      if (Array.isArray(tally[verdict])) tally[verdict].push({ facts, was, now, inRelease });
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
  for (const rule of rules.filter((each) => each.releases.includes(release) && each.areas.includes(area))) {
    const excused = new Set(changed.filter((change) => excuses(rule, change)));
    unexplained = unexplained.filter((change) => !excused.has(change));
    console.log(`  ${excused.size} corrected: ${rule.reason}`);
    if (flags.includes('--all')) printChanges([...excused], shown);
    if (!excused.size && hasUsualInputs) faults.push(`${title}: nothing matches "${rule.reason}"`);
  }
  printByKind('UNEXPLAINED', unexplained, shown);
  printByKind('crashes in both', stillCrashes, flags.includes('--all') ? Infinity : 0);
  if (flags.includes('--gained')) printByKind('now answered', gained, shown);
  if (flags.includes('--codes')) printByKind('another code', recoded, shown);
  if (unexplained.length) faults.push(`${title}: ${unexplained.length} answers changed with no reason given`);
  return faults;
}

const faults = rules.flatMap((rule) => {
  const unknownAreas = (rule.areas ?? [])
    .filter((area) => !(area in areas))
    .map((area) => `${area} is no area`);
  return [...faultsOfRule(rule), ...unknownAreas].map((fault) => `"${rule.reason}": ${fault}`);
});
assert.deepEqual(faults, []);

for (const area of namedAreas.length ? namedAreas : Object.keys(areas)) {
  for (const tally of compare(areas[area])) faults.push(...judge(area, tally));
}
for (const release of namedAreas.length ? [] : chosenReleases) {
  faults.push(...watchers[release].unreached().map((name) => `${release}: no case reaches ${name}`));
}

// Other checks may follow in this process.
if (zoneBefore === undefined) delete process.env.TZ;
else process.env.TZ = zoneBefore;
assert.deepEqual(faults, []);
