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

/** The traits with one of the kit's forms, each with that form. */
const withForm = (traits, name) =>
  traits.flatMap((trait) =>
    (trait.forms ?? []).filter(({ form }) => form === name).map((form) => [trait, form]),
  );

const YEAR = 31_556_952n * 10n ** 9n;
const lengthRange = (range) =>
  range ? `±${(range[1] / YEAR).toLocaleString('en-US')} years` : 'As its numbers allow';

const durations = withForm(fullHub.quantityLikes, 'kitDuration').map(
  ([{ name }, { shape, range, write }]) => {
    if (!write) return [name, 'A source only, of its length', '', '', ''];
    const fields = shape.has[3]
      ? fieldNames.filter((_, field) => shape.has[field]).join(', ')
      : 'A fixed length';
    return [
      name,
      fields,
      shape.signs === 'mixed' ? 'Mixed' : 'One',
      steps.get(shape.step),
      shape.smallest < 4 ? '' : lengthRange(range),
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

const zones = { none: 'None', optional: 'Optional', required: 'Required' };
const points = withForm(fullHub.pointLikes, 'kitTime').map(([{ name }, { holds }]) => [
  name,
  steps.get(holds.step),
  holds.range.map(yearOf).join(' to '),
  zones[holds.zones],
]);

matchFile(
  'docs/time-types.md',
  `# What each time type holds

Any type here converts to any other of its role, and to the model. A conversion is implicit if the target holds the value.
[Time libraries and formats](time-libraries.md) says how to add each one to a hub. \`npm run generate\` writes this page from
the traits.

## Durations

The resolution is what a type is written in; a finer source is still read exactly. The range is that of the clock time.

${table(['Trait', 'Fields', 'Signs', 'Resolution', 'Range'], durations)}

## Instants

The year before 1 is 0.

${table(
  ['Trait', 'Resolution', 'Years', 'Zone'],
  points.filter((row) => row[3]),
)}

## Wall clocks

${table(
  ['Trait', 'Resolution', 'Years'],
  points.filter((row) => !row[3]).map((row) => row.slice(0, 3)),
)}
`,
);
