// An area is a generator of cases, and the release `since` which they can run. It is handed that release's build.
// A case has `facts`, which say what it does, and `run(build)`, which does it.
import { durationCases, instantCases, mathjsCases } from './hub.js';
import { arithmeticCases, jsonCases, specCases, unitCases } from './model.js';
import { formatCases, parseCases } from './text.js';
import { noHubCases } from './time/no-hub.js';
import { durationPairCases, instantPairCases } from './time/pairs.js';
import { timeTextCases } from './time/text.js';

export const areas = {
  units: { since: '9bcdf60', cases: unitCases },
  specs: { since: '9bcdf60', cases: specCases },
  arithmetic: { since: '9bcdf60', cases: arithmeticCases },
  json: { since: '9bcdf60', cases: jsonCases },
  parse: { since: '9bcdf60', cases: parseCases },
  format: { since: '9bcdf60', cases: formatCases },
  durations: { since: '9bcdf60', cases: durationCases },
  instants: { since: '9bcdf60', cases: instantCases },
  mathjs: { since: '9bcdf60', cases: mathjsCases },
  'duration-pairs': { since: '43144b1', cases: durationPairCases },
  'instant-pairs': { since: '43144b1', cases: instantPairCases },
  'time-text': { since: '43144b1', cases: timeTextCases },
  'no-hub': { since: '43144b1', cases: noHubCases },
};
