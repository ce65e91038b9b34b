// A codec names a field's format and the program's type, and asks no other trait.
import { Ajv } from 'ajv';
import addFormats from 'ajv-formats';
import fc from 'fast-check';
import * as luxon from 'luxon';
import * as math from 'mathjs';
import { convertImplicitly, createHub, MeasurandError, numberRep, point, quantity } from 'measurand';
import * as isq from 'measurand/isq';
import { B, degC, h, kg, km, min, s } from 'measurand/symbols';
import { temporalAdapter } from 'measurand/temporal';
import {
  date,
  defineQuantityLike,
  durationText,
  goDuration,
  hrtime,
  isoDuration,
  isoInstant,
  isoWallClock,
  kubernetesQuantity,
  numberIn,
  protobufDuration,
  protobufTimestamp,
  timeSpan,
  unixNanoseconds,
  unixSeconds,
} from 'measurand/traits';
import { unixEpoch } from 'measurand/units';
import { Temporal } from 'temporal-polyfill';
import { describe, expect, test } from 'vitest';
import { hub as fullHub, postgres } from './support/full-hub';
import { revoked, throwing } from './support/proxies';
import { codeOf, refusal } from './support/refusal';
import { fieldsOf } from './support/temporals';

const hub = createHub(temporalAdapter(Temporal), date);
const issueOf = (codec, value) => codec['~standard'].validate(value).issues?.[0];

const countOf = (reference, members) =>
  defineQuantityLike({
    name: 'count',
    is: (value) => typeof value === 'number',
    reference,
    rep: numberRep,
    toNumericalValue: convertImplicitly,
    fromNumericalValue: convertImplicitly,
    ...members,
  });

describe('a codec', () => {
  test('converts both ways, detached and as a callback', () => {
    const { decode, encode } = hub.codec(isoInstant, Date);
    expect(['1970-01-01T01:00+01:00'].map(decode)).toEqual([new Date(0)]);
    expect([new Date(1500)].map(encode)).toEqual(['1970-01-01T00:00:01.5Z']);
  });

  test('asks no other trait, even where the hub could not tell', () => {
    const stamp = { seconds: 90, nanos: 0 };
    expect(codeOf(() => fullHub.convert(stamp, Date))).toBe('AMBIGUOUS');
    expect(fullHub.codec(protobufTimestamp, Date).decode(stamp)).toEqual(new Date(90_000));
    expect(codeOf(() => fullHub.codec(goDuration, Temporal.Duration).decode('PT1S'))).toBe('SYNTAX');
    const nosy = countOf(s, { is: () => expect.unreachable() });
    expect(hub.with(nosy).codec(timeSpan, hrtime).encode([5, 0])).toBe('00:00:05');
  });

  test('encodes only a value of its type', () => {
    const { encode } = fullHub.codec(isoInstant, Date);
    for (const other of [luxon.DateTime.now(), '1970-01-01T00:00Z', point(0, s, unixEpoch), undefined])
      expect(codeOf(() => encode(other))).toBe('INVALID_VALUE');
    expect(codeOf(() => hub.codec(isoDuration, h).encode('PT1H'))).toBe('INVALID_VALUE');
  });

  test('has a unit, a spec or an origin as its type', () => {
    expect(hub.codec(isoDuration, h).decode('PT90M')).toEqual(quantity(1.5, h));
    expect(hub.codec(isoDuration, isq.time).encode(quantity(90, min))).toBe('PT1H30M');
    expect(hub.codec(isoInstant, unixEpoch).encode(point(1, s, unixEpoch))).toBe('1970-01-01T00:00:01Z');
  });

  test('takes a class of two roles in that of the format', () => {
    const { decode, encode } = fullHub.codec(countOf(km), math.Unit);
    expect([decode(2).toNumber('m'), encode(math.unit('500 m'))]).toEqual([2000, 0.5]);
  });

  test('loses nothing, unless it is told to cast', () => {
    const fine = '1970-01-01T00:00:00.0015Z';
    expect(codeOf(() => hub.codec(isoInstant, Date, { rounding: 'ceil' }).decode(fine))).toBe('INEXACT');
    expect(hub.codec(isoInstant, Date, { cast: true }).decode(fine)).toEqual(new Date(1));
    expect(hub.codec(isoInstant, Date, { cast: true, rounding: 'ceil' }).decode(fine)).toEqual(new Date(2));
    const instant = Temporal.Instant.from(fine);
    expect(codeOf(() => hub.codec(date, Temporal.Instant).encode(instant))).toBe('INEXACT');
    expect(hub.codec(date, Temporal.Instant, { cast: true }).encode(instant)).toEqual(new Date(1));
  });

  test("takes the hub's options both ways", () => {
    const local = hub.codec(isoWallClock, Date, { timeZone: 'Asia/Tokyo' });
    expect([local.decode('1970-01-01T09:00'), local.encode(new Date(0))]).toEqual([
      new Date(0),
      '1970-01-01T09:00:00',
    ]);
    expect(hub.codec(protobufDuration, s, { int64: 'string' }).encode(quantity(1, h))).toEqual({
      seconds: '3600',
      nanos: 0,
    });
  });

  test('refuses NaN and the infinities', () => {
    const { decode, encode } = hub.codec(countOf(kg), kg);
    for (const number of [NaN, Infinity, -Infinity]) {
      expect(codeOf(() => decode(number))).toBe('INVALID_VALUE');
      expect(codeOf(() => encode(quantity(number, kg)))).toBe('INVALID_VALUE');
    }
    expect(codeOf(() => fullHub.codec(countOf(kg), math.Unit).encode(math.unit(NaN, 'kg')))).toBe(
      'INVALID_VALUE',
    );
    expect(issueOf(hub.codec(postgres.timestamptz, Date), 'infinity').code).toBe('OUT_OF_RANGE');
  });
});

describe('with a list of formats', () => {
  test('the first that can read a value does, and the first of the list writes', () => {
    const { decode, encode } = hub.codec([goDuration, durationText, isoDuration], Temporal.Duration);
    expect(['90m', '2 days', 'P1M'].map(decode).map(fieldsOf)).toEqual([
      { hours: 1, minutes: 30 },
      { days: 2 },
      { months: 1 },
    ]);
    expect(encode(Temporal.Duration.from('PT90M'))).toBe('1h30m0s');
  });

  test('a format that reads a value has the last word on it', () => {
    const { decode } = hub.codec(
      [isoDuration, countOf(s, { is: () => true, toNumericalValue: () => convertImplicitly(1) })],
      h,
    );
    expect(codeOf(() => decode('P1M'))).toBe('NEEDS_CONTEXT');
    expect(codeOf(() => hub.codec([goDuration, durationText], h).decode('5:30'))).toBe('AMBIGUOUS');
  });
});

describe('min and max', () => {
  const timeout = hub.codec([durationText, isoDuration], Temporal.Duration, { min: '1s', max: 'PT5M' });

  test('are exact, and are included', () => {
    expect(['1000ms', '300s'].map(timeout.decode).map(fieldsOf)).toEqual([
      { milliseconds: 1000 },
      { seconds: 300 },
    ]);
    for (const text of ['0.9999999999s', 'PT300.000000001S', '-2s', 'P1M'])
      expect(codeOf(() => timeout.decode(text))).toBe('OUT_OF_RANGE');
    expect(codeOf(() => timeout.encode(Temporal.Duration.from('PT6M')))).toBe('OUT_OF_RANGE');
  });

  test('hold months, and wall clocks', () => {
    const term = hub.codec(isoDuration, Temporal.Duration, { max: 'P1Y' });
    expect([issueOf(term, 'P12M'), issueOf(term, 'P12M1D').code]).toEqual([undefined, 'OUT_OF_RANGE']);
    const born = hub.codec(isoWallClock, Temporal.PlainDate, { min: '1900-01-01' });
    expect([issueOf(born, '1900-01-01'), issueOf(born, '1899-12-31').code]).toEqual([
      undefined,
      'OUT_OF_RANGE',
    ]);
  });
});

test.each([
  ['a duration and an instant', () => hub.codec(isoDuration, Date), 'INCOMPATIBLE'],
  ['a list of both roles', () => hub.codec([isoDuration, isoInstant], Temporal.Duration), 'INCOMPATIBLE'],
  ['a mass and a duration', () => hub.codec(countOf(kg), Temporal.Duration), 'INCOMPATIBLE'],
  ['a duration and a length', () => hub.codec(isoDuration, km), 'INCOMPATIBLE'],
  ['unrelated origins', () => hub.codec(isoInstant, degC.origin), 'INCOMPATIBLE'],
  ['a wall clock and an instant, with no zone', () => hub.codec(isoWallClock, Date), 'NEEDS_CONTEXT'],
  [
    'a format that cannot write',
    () => hub.codec(countOf(s, { fromNumericalValue: undefined }), h),
    'NO_TRAIT',
  ],
  ['a format that cannot read', () => hub.codec(countOf(s, { toNumericalValue: undefined }), h), 'NO_TRAIT'],
  ['a type that is a source only', () => fullHub.codec(isoDuration, luxon.Interval), 'NO_TRAIT'],
  [
    'a type that cannot be read',
    () => hub.codec(isoDuration, countOf(s, { toNumericalValue: undefined })),
    'NO_TRAIT',
  ],
  ['a class that the hub lacks', () => hub.codec(isoInstant, luxon.DateTime), 'NO_TRAIT'],
  ['no format', () => hub.codec([], Date), 'INVALID_VALUE'],
  ['a bound in another format', () => hub.codec(isoDuration, h, { max: '5m' }), 'SYNTAX'],
  ['bounds the wrong way round', () => hub.codec(durationText, h, { min: '5m', max: '1s' }), 'INVALID_VALUE'],
  [
    'a misspelt option',
    () => hub.codec(isoInstant, Temporal.ZonedDateTime, { zone: 'UTC' }),
    'INVALID_VALUE',
  ],
])('%s is refused when the codec is made', (_, make, code) => {
  expect(codeOf(make)).toBe(code);
});

test('a thrown error advises the option of a codec, and keeps its cause', () => {
  const message = (action) => refusal(action).message;
  expect(message(() => hub.codec(unixSeconds, Date).encode(new Date(500)))).toContain('Use { cast: true }');
  expect(message(() => hub.codec(unixNanoseconds, Date).decode(2 ** 60))).toContain('Use { cast: true }');
  const cause = new RangeError('Odd.');
  const fussy = countOf(kg, {
    toNumericalValue(count) {
      if (count % 2) throw cause;
      return convertImplicitly(count);
    },
  });
  expect(refusal(() => hub.codec(fussy, kg).decode(1)).cause).toBe(cause);
});

describe('an issue', () => {
  const timeout = hub.codec([durationText, isoDuration], Temporal.Duration, { min: '1s', max: '5m' });
  const length = hub.codec(isoDuration, h);
  const sent = hub.codec(isoInstant, Date);

  test.each([
    [timeout, 'soon', 'SYNTAX', '"soon" is not a duration. Write one such as 1h30m.'],
    [timeout, '10m', 'OUT_OF_RANGE', '"10m" is out of range. Write a duration from 1s to 5m.'],
    [timeout, '5:30', 'AMBIGUOUS', '"5:30" has more than one meaning. Write a duration such as 1h30m.'],
    [timeout, '90', 'AMBIGUOUS', '"90" has no unit. Write a duration such as 1h30m.'],
    [timeout, null, 'INVALID_VALUE', 'A value is needed. Write one such as 1h30m.'],
    [timeout, '', 'SYNTAX', 'A value is needed. Write one such as 1h30m.'],
    [timeout, true, 'INVALID_VALUE', 'This is not a duration. Write one such as 1h30m.'],
    [length, 'P1M', 'NEEDS_CONTEXT', '"P1M" has no fixed length. Write a duration such as PT1H30M.'],
    [
      sent,
      '2023-02-29T00:00Z',
      'INVALID_VALUE',
      '"2023-02-29T00:00Z" is not a date and time. Write one such as 2024-03-17T09:00:00Z.',
    ],
    [
      sent,
      '2024-01-01T00:00:00.0001Z',
      'INEXACT',
      '"2024-01-01T00:00:00.0001Z" is too precise. Write a date and time such as 2024-03-17T09:00:00Z.',
    ],
    [
      hub.codec(kubernetesQuantity(B), B),
      'lots',
      'SYNTAX',
      '"lots" is not a valid value. Write one such as 512Mi.',
    ],
    [
      hub.codec(unixSeconds, Date),
      'now',
      'SYNTAX',
      '"now" is not a date and time. Write one such as 1710666000.',
    ],
    [hub.codec(countOf(kg), kg), 'heavy', 'SYNTAX', '"heavy" is not a number. Write one such as 20.'],
  ])('%#: is for its sender', (codec, value, code, message) => {
    expect(codec['~standard'].validate(value)).toEqual({ issues: [{ code, message }] });
  });

  const anyValue = fc.oneof(
    fc.anything({
      withBigInt: true,
      withDate: true,
      withMap: true,
      withNullPrototype: true,
      withTypedArray: true,
    }),
    fc.stringMatching(/^[-+PT\d:. dhmsZ]{0,25}$/),
    fc.constantFrom(Symbol('s'), () => {}, '1'.repeat(5000), quantity(1, h), { seconds: Symbol('s') }),
  );
  const typeOf = ({ role }) => (role === 'point' ? Temporal.Instant : Temporal.Duration);
  const formats = [...fullHub.quantityLikes, ...fullHub.pointLikes].filter(
    ({ name }) => !/Interval|math/.test(name),
  );

  test.each(formats)(
    'comes for any value that $name cannot read, and names nothing of the program',
    (format) => {
      const codec = hub.codec(format, typeOf(format), { timeZone: 'UTC', date: '2024-03-10' });
      const check = (value) => {
        const issue = issueOf(codec, value);
        if (!issue) return;
        expect(issue.message.replace(/^".*" /, '')).not.toMatch(
          /hub|trait|cast|option|\(\)|undefined|\[object/,
        );
        expect(refusal(() => codec.decode(value)).code).toBe(issue.code);
        expect(() => codec.encode(value)).toThrow(MeasurandError);
      };
      fc.assert(fc.property(anyValue, check));
      [throwing(new Error('Unreadable.')), revoked()].forEach(check);
      expect(issueOf(codec, 'x'.repeat(1001)).code).toBe('LIMIT');
    },
  );
});

describe('as a JSON Schema', () => {
  const ajv = addFormats(new Ajv());
  const text = countOf(s, { name: 'text', jsonSchema: { type: 'string' } });
  const number = countOf(s, { jsonSchema: { type: 'number', minimum: 0 } });

  test.each(['draft-2020-12', 'draft-07', 'openapi-3.0'])('a list is any of its formats, in %s', (target) => {
    const accepts = ajv.compile(hub.codec([number, text], h)['~standard'].jsonSchema.input({ target }));
    expect([5, 'five', -1, null].map((value) => accepts(value))).toEqual([true, true, false, false]);
  });

  test("the output is the target's own, if it has one", () => {
    const { input, output } = hub.codec(number, text)['~standard'].jsonSchema;
    input({ target: 'draft-07' }).type = 'changed';
    expect([input({ target: 'draft-07' }).type, output({ target: 'draft-07' }).type]).toEqual([
      'number',
      'string',
    ]);
    expect(codeOf(() => input({ target: 'draft-03' }))).toBe('INVALID_VALUE');
    expect(codeOf(() => hub.codec(number, h)['~standard'].jsonSchema.output({ target: 'draft-07' }))).toBe(
      'NO_TRAIT',
    );
  });
});

describe('a trait that is named need not be in the hub', () => {
  test('as the target, or as from', () => {
    expect(hub.convert(new Date(0), isoInstant)).toBe('1970-01-01T00:00:00Z');
    expect(createHub().convert('90m', isoDuration, { from: durationText })).toBe('PT90M');
    expect(createHub().toNumber(1500, km, { from: countOf(km) })).toBe(1500);
    expect(codeOf(() => hub.convert('PT1S', isoDuration))).toBe('NO_TRAIT');
  });

  test('and brings its rules of zones with it', () => {
    const zoned = temporalAdapter(Temporal).find(({ type }) => type === Temporal.ZonedDateTime);
    const { decode } = createHub().codec(isoWallClock, zoned, { timeZone: 'Asia/Tokyo' });
    expect(decode('1970-01-01T09:00').epochMilliseconds).toBe(0);
  });

  test('but must be well formed', () => {
    expect(codeOf(() => hub.convert(new Date(0), { ...isoInstant, rep: 5 }))).toBe('INVALID_DEFINITION');
  });
});

test('a field that holds only a date offers a date as its example', () => {
  const birthday = hub.codec(isoWallClock, Temporal.PlainDate);
  const { issues } = birthday['~standard'].validate('2024-03-17T09:00:00');
  expect(issues[0].message).toMatch(/ such as 2024-03-17\.$/);
});

test("text that no format of a list can read gets the first one's complaint", () => {
  const timeout = hub.codec([durationText, numberIn(s)], Temporal.Duration);
  expect(() => timeout.decode('5 secnds')).toThrow(/secnds/);
  expect(() => timeout.decode('5 secnds')).not.toThrow(/not a number/);
});
