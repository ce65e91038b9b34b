// Valid text of every format, damaged at random. A format may refuse it only with a MeasurandError, and its JSON
// Schema must accept whatever it reads or writes.
import Ajv from 'ajv';
import Ajv2020 from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import fc from 'fast-check';
import { createHub, MeasurandError } from 'measurand';
import * as traits from 'measurand/traits';
import { describe, expect, test } from 'vitest';
import { hub as fullHub } from '../support/full-hub';
import { codeOf } from '../support/refusal';

const samples = {
  isoDuration: ['-P1Y2M3W4DT5H6M7,5S', 'P0001-02-03T04:05:06', '\u2212p-1dt+2h'],
  durationText: ['1 hour and 5.5 seconds', '-1:30:00', '1y6mo'],
  goDuration: ['-1h30m.5s', '1\u00b5s', '0'],
  timeSpan: ['-2.01:01:01.1000000', '01:30:00'],
  protobufJsonDuration: ['-1.500s'],
  pythonTimedelta: ['-1 day, 23:59:59.500000', '-1 days +23:59:59.000000001', '2 03:00:04', '2 days'],
  prometheusDuration: ['1y2w3d4h5m6s7ms', '0'],
  mysqlTime: ['-838:59:59.5', '00:00:01'],
  isoInstant: [
    '2024-03-10 12:00:00.5 -0400 EDT m=+0.1',
    '2024-03-10 12:00:00 UTC',
    '+10000-01-01T00:00+08:00[GMT+08:00]',
    '2020-W53-7T12:00Z',
  ],
  isoWallClock: ['2024-366T12:00', '0000W011', '9999-W52-7', '-0001-01-01[u-ca=iso8601]'],
  rfc3339: ['1996-12-19T16:39:57.25-08:00', '1990-12-31T23:59:60Z', '0000-01-01t00:00:00z'],
  httpDate: [
    'Sun, 06 Nov 1994 08:49:37 GMT',
    '6 Nov 94 08:49 -0330 (a (b))',
    'Sun, 06-Nov-1994 08:49:37 GMT',
    'Sun Nov  6 08:49:37 1994',
    'Sun Nov 06 1994 09:49:37 GMT+0100 (CET)',
  ],
  aspNetDate: ['/Date(1551456000000+0800)/', '/Date(-1)/'],
};

const shipped = [...fullHub.quantityLikes, ...fullHub.pointLikes];

const pieces = [...'0011256999 -+:.,()[]=TWZy\n\ufeff\0', '', '', '', '9'.repeat(20), '9'.repeat(400)];
const edits = fc.array(fc.tuple(fc.nat(60), fc.nat(2), fc.constantFrom(...pieces)), { maxLength: 3 });
const edited = (text, [place, length, piece]) => {
  const at = place % (text.length + 1);
  return text.slice(0, at) + piece + text.slice(at + length);
};
const damaged = (texts) =>
  fc.tuple(fc.constantFrom(...texts), edits).map(([text, changes]) => changes.reduce(edited, text));

function answerOf(call) {
  try {
    return call();
  } catch (error) {
    if (!(error instanceof MeasurandError)) throw error;
    // The hub wraps any other error that a trait throws. Only a library's refusal of a zone is expected as a cause.
    if (error.cause) expect(error.message).toContain('time zone');
    expect(error.code).not.toBe('INVALID_DEFINITION');
    return undefined;
  }
}

const validatorsOf = ({ jsonSchema }) =>
  [Ajv, Ajv2020].map((Draft) => addFormats(new Draft({ strict: true })).compile(jsonSchema));

function expectSound(trait, values) {
  const hub = createHub(trait);
  const validators = validatorsOf(trait);
  let answers = 0;
  fc.assert(
    fc.property(values, (value) => {
      answerOf(() => fullHub.cast(value, trait));
      const written = answerOf(() => hub.cast(value, trait));
      if (written === undefined) return;
      answers++;
      for (const isValid of validators) expect([isValid(value), isValid(written)]).toEqual([true, true]);
      expect(hub.convert(written, trait)).toEqual(written);
    }),
    { numRuns: 600 },
  );
  expect(answers).toBeGreaterThan(30);
  for (const isValid of validators) expect(isValid(5)).toBe(false);
}

describe.each(Object.entries(samples))('%s', (name, texts) => {
  const trait = shipped.find((each) => each.name === name);

  test('damaged text', () => expectSound(trait, damaged(texts)));

  test('text past the limit is refused', () => {
    for (const text of texts)
      expect(codeOf(() => createHub(trait).cast(text.padEnd(1001), trait))).toBe('LIMIT');
  });

  // A quadratic pattern would take minutes over these, and so pass the test's time limit.
  test('a long run of one character is refused at once', () => {
    const hub = createHub(trait);
    const [isValid] = validatorsOf({ jsonSchema: { ...trait.jsonSchema, maxLength: 1e6 } });
    for (const start of ['', texts[0].slice(0, 5), texts[0]]) {
      for (const character of ' 0([') {
        const text = `${start}${character.repeat(500_000)}!`;
        expect(codeOf(() => hub.cast(text, trait))).toBe('LIMIT');
        if (trait.jsonSchema.pattern) expect(isValid(text)).toBe(false);
      }
    }
  });
});

test('extendedJsonDate, with anything as its $date', () => {
  const { extendedJsonDate } = traits;
  const counts = fc.oneof(damaged(['-1580472000000']), fc.anything()).map(($numberLong) => ({ $numberLong }));
  const contents = fc.oneof(damaged(samples.rfc3339), counts, fc.anything());
  expectSound(
    extendedJsonDate,
    contents.map(($date) => ({ $date })),
  );
  for (const $date of ['1'.repeat(1001), { $numberLong: '1'.repeat(1001) }])
    expect(codeOf(() => fullHub.convert({ $date }, Date))).toBe('LIMIT');
});

test('the newer formats change no answer of the others, unless the text has two meanings', () => {
  const newer = ['pythonTimedelta', 'prometheusDuration', 'mysqlTime', 'rfc3339', 'httpDate', 'aspNetDate'];
  const others = createHub(shipped.filter(({ name }) => !newer.includes(name)));
  const texts = damaged([...Object.values(samples).flat(), '1d', '2w1h', '2 days 03:00:00', '-1 02:00:00']);
  fc.assert(
    fc.property(texts, fc.constantFrom(traits.isoDuration, traits.isoInstant), (text, target) => {
      const expected = answerOf(() => others.convert(text, target));
      if (expected === undefined) return;
      const answer = answerOf(() => fullHub.convert(text, target));
      // With space around days and a clock, Postgres steps aside just as pythonTimedelta does.
      const isPaddedInterval = text !== text.trim() && /^-?\d+ /.test(text.trim());
      if (answer !== undefined) expect(answer).toBe(expected);
      else if (!isPaddedInterval) expect(text.trim()).toMatch(/^(?:\d+y|-\d+ \d)/);
    }),
    { numRuns: 5000 },
  );
});
