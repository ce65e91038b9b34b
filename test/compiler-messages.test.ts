import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { messagesFor } from './support/compile';

// The troubleshooting page is the program. Each of its mistakes is followed by a quotation of the message.
const page = readFileSync(new URL('../docs/troubleshooting.md', import.meta.url), 'utf8');
const blocksOf = (language) =>
  [...page.matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, 'gms'))].map(([, block]) => block);
const pageLines = blocksOf('ts').join('').split('\n');
const isMarker = (line) => line === '// @ts-expect-error';
const pageMistakes = pageLines.filter((_, index) => isMarker(pageLines[index - 1]));

const header = `import { absoluteOrigin } from 'measurand';
import { J, kg } from 'measurand/symbols';
import { isoDuration, isoInstant, numberIn } from 'measurand/traits';
const seaLevel = absoluteOrigin('seaLevel', isq.altitude);
declare const interval: luxon.Interval;
declare function tighten(to: Quantity<typeof isq.torque>): void;`;

// More mistakes, and what the first line of the message must name.
const otherMistakes = [
  ['quantity(1, m).add(quantity(1, s));', '"length"', '"time"'],
  ['quantity(1, kg).lt(quantity(1, m));', '"mass"', '"length"'],
  ['quantity(1, m).to(s);', '"length"', '"time"'],
  ['tighten(quantity(1, J));', '"energy"', '"torque"'],
  ['const speed: Quantity<typeof isq.speed> = quantity(1, m).mul(quantity(1, s));', '"speed"', 'L: 1; T: 1'],
  ['width.cast(isq.time);', '"width"', 'ConvertibleTo<Spec<"time"'],
  ['reference(isq.height, s);', '"height"', '"time"'],
  ['delta(1, K).add(point(10, degC));', 'NeedsQuantityNotPoint'],
  ['delta(1, K).lt(point(10, degC));', 'NeedsQuantityNotPoint'],
  ['point(10, degC).lt(delta(1, K));', "type 'Quantity<", "type 'PointRelatedTo<"],
  [
    "point(1, m, seaLevel).sub(point(1, m, absoluteOrigin('ground', isq.altitude)));",
    '"seaLevel"',
    '"ground"',
  ],
  ['hub.convert(width, luxon.Duration);', 'The target measures something else'],
  ['hub.convert(interval, luxon.Duration);', 'Use hub.cast()'],
  ['hub.cast(width, luxon.Duration);', 'The target measures something else'],
  ['hub.codec(isoDuration, luxon.DateTime);', 'a duration is not an instant'],
  ['hub.codec(numberIn(kg), luxon.Duration);', 'measure different things'],
  ['hub.codec(isoDuration, luxon.Interval);', 'one way only'],
  ['hub.codec(isoInstant, Date);', 'no trait for the target'],
  ["width.to(km, { rounding: 'floor' });", 'deprecated'],
  ["width.valueIn(km, { rounding: 'floor' });", 'deprecated'],
];
const rightStatements = ["quantity(1n, m).to(km, { rounding: 'floor' });", 'width.to(km);'];

const statements = [
  ...pageLines.filter((line) => !isMarker(line)),
  ...otherMistakes.map(([code]) => code),
  ...rightStatements,
];
const messages = messagesFor(header, statements, { deprecations: true });
const messageOf = (statement) => messages[statements.indexOf(statement)];
const mistakes = [...pageMistakes, ...otherMistakes.map(([code]) => code)];

test('only the mistakes get a message', () => {
  expect(statements.filter((_, index) => messages[index])).toEqual(mistakes);
});

test.each(mistakes)('%s', (mistake) => {
  expect(messageOf(mistake)).toMatchSnapshot();
});

describe('the first line names the cause', () => {
  test.each(otherMistakes)('%s', (mistake, ...names) => {
    for (const name of names) expect(messageOf(mistake).split('\n')[0]).toContain(name);
  });
});

test('the troubleshooting page quotes each message as it starts, with … for what it leaves out', () => {
  const quotations = blocksOf('text');
  expect(quotations).toHaveLength(pageMistakes.length);
  const oneLine = (text) => text.replace(/\s+/g, ' ').trim();
  pageMistakes.forEach((mistake, index) => {
    const pattern = oneLine(quotations[index])
      .replace(/[.?*+|(){}[\]]/g, '\\$&')
      .replace(/ ?… ?/g, '.*');
    expect(oneLine(messageOf(mistake))).toMatch(new RegExp(`^${pattern}`));
  });
});

test('a chain of 300 products does not overflow the compiler', () => {
  const start = `import { type Quantity, quantity, reference } from 'measurand';
import * as isq from 'measurand/isq';
import { kg, m } from 'measurand/symbols';
const width = quantity(1, reference(isq.width, m));
const q0 = quantity(1, kg);`;
  const steps = Array.from(
    { length: 300 },
    (_, index) =>
      `const q${index + 1} = q${index}.${index % 2 ? 'div' : 'mul'}(width).add(q${index}.${index % 2 ? 'div' : 'mul'}(width));`,
  );
  const ends = [
    'const mass: Quantity<typeof isq.mass> = q300;',
    'const wrong: Quantity<typeof isq.mass> = q299;',
  ];
  const failing = messagesFor(start, [...steps, ...ends]).flatMap((message, index) =>
    message ? [index] : [],
  );
  expect(failing).toEqual([301]);
});
