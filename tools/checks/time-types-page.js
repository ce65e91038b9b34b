// Generates docs/time-types.md from what each shipped trait says that its type holds.
import { createHub, point } from 'measurand';
import { isoWallClock } from 'measurand/traits';
import { nano, second, unixEpoch } from 'measurand/units';
import { fullHub } from '../bench/every-trait.js';
import { matchFile } from './snapshot.js';

const fieldNames = 'years months weeks days hours minutes seconds ms µs ns'.split(' ');
const steps = new Map([
  [1, '1 ns'],
  [100, '100 ns'],
  [1e3, '1 µs'],
  [1e6, '1 ms'],
  [1e9, '1 s'],
  [864e11, '1 day'],
]);
const table = (heads, rows) =>
  [heads, heads.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');

/** What each trait of the kit says that its type holds. */
const typesOf = (traits) => traits.flatMap(({ pipeline }) => pipeline?.type ?? []);

const YEAR = 31_556_952n * 10n ** 9n;
const HOUR = 3600n * 10n ** 9n;
function lengthRange(bounds) {
  if (!bounds) return 'As its numbers allow';
  const [size, name] = bounds.most < YEAR ? [HOUR, 'hours'] : [YEAR, 'years'];
  return `${bounds.least < 0n ? '±' : 'Up to '}${(bounds.most / size).toLocaleString('en-US')} ${name}`;
}

const durations = typesOf(fullHub.quantityLikes).map(
  ({ name, has, signs, step, smallest, bounds, write }) => {
    if (!write) return [name, 'A source only, of its length', '', '', ''];
    const fields = has[3] ? fieldNames.filter((_, field) => has[field]).join(', ') : 'A fixed length';
    return [
      name,
      fields,
      signs === 'mixed' ? 'Mixed' : 'One',
      steps.get(step),
      smallest < 4 ? '' : lengthRange(bounds),
    ];
  },
);

/** The calendar repeats every 400 years, which brings any end within the range of text. */
function yearOf(nanoseconds) {
  const era = 400n * YEAR;
  const text = createHub(isoWallClock).cast(point(nanoseconds % era, nano(second), unixEpoch), isoWallClock, {
    timeZone: 'UTC',
  });
  return `${Number(text.slice(0, 4)) + 400 * Number(nanoseconds / era)}`.replace('-', '−');
}

const zones = { none: 'None', offset: 'Offset only', optional: 'Optional', required: 'Required' };
const ofKind = (kind) => typesOf(fullHub.pointLikes).filter((type) => type.kind === kind);
const withYears = ({ name, step, bounds }) => [
  name,
  steps.get(step),
  [bounds.least, bounds.most].map(yearOf).join(' to '),
];
const instants = ofKind('instant').map((type) => [...withYears(type), zones[type.zones]]);
const timesOfDay = ofKind('timeOfDay').map(({ name, step, bounds }) => [
  name,
  steps.get(step),
  bounds.most === 24n * HOUR ? 'Yes' : 'No',
]);

matchFile(
  'docs/time-types.md',
  `# What each time type holds

Any type here converts to any other in its table. A conversion needs no cast if the target can hold the value.
[Time libraries](time-libraries.md) and [Time formats](time-formats.md) say how to add each one to a hub. \`npm run generate\` writes this page from
the traits.

## Durations

The resolution is the smallest step that the hub writes to a type. A value that already has finer digits is still read exactly. The range covers only the hours and smaller fields.

${table(['Trait', 'Fields', 'Signs', 'Resolution', 'Range'], durations)}

## Instants

The year before 1 is 0.

${table(['Trait', 'Resolution', 'Years', 'Zone'], instants)}

## Wall clocks

${table(['Trait', 'Resolution', 'Years'], ofKind('wallClock').map(withYears))}

## Times of day

${table(['Trait', 'Resolution', 'Writes 24:00'], timesOfDay)}
`,
);
