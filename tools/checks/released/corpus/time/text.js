// The readers of time text, on unusual spellings and on good text with one slip in it.
import { seeded } from '../random.js';
import { durationValues } from './duration-values.js';
import { instantValues } from './instant-values.js';
import { callOnHub } from './pairs.js';

export const durationSpellings = [
  'P0D',
  'PT0S',
  'P',
  'PT',
  'p1dt2h',
  'PT1,5S',
  'P0.5W',
  'P0.5Y',
  'P1.5D',
  'P0001-02-03T04:05:06',
  '−PT1H',
  'P1M-2D',
  '0',
  '500',
  '1.5 weeks',
  '1y6m',
  '1 hour and 5 seconds',
  '2 days, 3 hours',
  '3 h 12 min',
  '1H30M',
  '.5h',
  '1e3s',
  '5:30',
  '1:30:00',
  '100:00:00',
  '1m1h',
  '1.5s',
  '1.00:00:00',
  '1 mon -1 days',
  '1-2',
  '',
];

const instantSpellings = [
  '2016-12-31T23:59:60Z',
  '2024-01-01T24:00:00Z',
  '2023-02-29T00:00Z',
  '2024-01-01t12:00z',
  '2024-01-01 12:00:00+05:30',
  '20240101T120000Z',
  '2024-01-01T12+01',
  '2024-01-01T12:00:00,5-00:00',
  '2024-01-01T12:00:00.1234567891Z',
  '-000000-01-01T00:00Z',
  '+275760-09-13T00:00Z',
  '2024-01-01T12:00+02:00[Europe/Paris]',
  '2024-01-01T12:00+01:00[!Europe/Paris]',
  '2024-01-01T12:00Z[system]',
  '2024-01-01T12:00Z[foo=bar]',
  '2024-01-01T12:00Z[!foo=bar]',
  '2024-01-01[Europe/Paris]',
  '2024-01-01[U-CA=hebrew]',
  '2024-01-01[u-ca=hebrew][!u-ca=gregory]',
  '1970-01-01T12-00:45:00[Africa/Monrovia]',
  '1970-01-01T12:00-00:45[Africa/Monrovia]',
  '0044-03-15 12:00:00.00001+00:09:21 BC',
  '2024-01',
  '2024-W01-1',
];

/** The text with a character dropped, doubled or added, in another case, or with space around it. */
export function withSlip(text, { pick, below }) {
  const at = below(text.length);
  const [before, after] = [text.slice(0, at), text.slice(at)];
  return pick([
    before + after.slice(1),
    before + after[0] + after,
    before + pick('09.,:-+ TZ') + after,
    text.toLowerCase(),
    text.toUpperCase(),
    ` ${text}`,
    `${text}\n`,
  ]);
}

const roles = {
  quantity: {
    makersOf: durationValues,
    spellings: durationSpellings,
    readers: [
      'isoDuration',
      'durationText',
      'goDuration',
      'timeSpan',
      'protobufJsonDuration',
      'Postgres interval',
    ],
    targets: ['Luxon Duration', 'isoDuration'],
  },
  point: {
    makersOf: instantValues,
    spellings: instantSpellings,
    readers: ['isoInstant', 'isoWallClock', 'Postgres timestamptz', 'Postgres timestamp', 'Postgres date'],
    targets: ['isoInstant', 'isoWallClock'],
  },
};

export function* timeTextCases() {
  const random = seeded();
  for (const [role, { makersOf, spellings, readers, targets }] of Object.entries(roles)) {
    const texts = spellings.flatMap((value) => [undefined, ...readers].map((from) => ({ value, from })));
    for (const [name, make] of Object.entries(makersOf(random))) {
      if (!readers.some((reader) => name.startsWith(reader))) continue;
      for (let count = 0; count < 150; count++) {
        const { value, from } = make();
        texts.push({ value: withSlip(value, random), from: random.pick([from, undefined]) });
      }
    }
    for (const { value, from } of texts) {
      for (const target of targets) {
        for (const call of ['convert', 'cast']) {
          yield callOnHub({ hub: 'full', call, source: from ?? 'text', value, from, target }, role);
        }
      }
    }
  }
}
