import fc from 'fast-check';
import { createHub, delta, mag, one, point, quantity, reference, relativeOrigin } from 'measurand';
import * as isq from 'measurand/isq';
import { checkQuantityLike, checkQuantityPointLike } from 'measurand/laws';
import { degC, degF, ft, h, K, kg, km, m, ms, ns, s } from 'measurand/symbols';
import { date, isoDuration, isoInstant, numberIn } from 'measurand/traits';
import { unixEpoch } from 'measurand/units';
import { describe, expect, test } from 'vitest';
import { decimal, floorDivide, meaning, nearest, times } from '../support/paper';
import { codeOf, refusal } from '../support/refusal';

const base = createHub(date, isoDuration, isoInstant);
const read = (trait, value, target) => base.with(trait).convert(value, target, { from: trait });
const castFrom = (trait, value, target, options = {}) =>
  base.with(trait).cast(value, target, { ...options, from: trait });
const write = (trait, value, options?) => base.with(trait).convert(value, trait, options);
const castTo = (trait, value, options?) => base.with(trait).cast(value, trait, options);

const seconds = numberIn(s);
const metres = numberIn(m);
const wholeMs = numberIn(ms, { whole: true });
const celsius = numberIn(degC, { point: true });
const year1 = relativeOrigin('year1', point(-62_135_596_800n, s, unixEpoch));
const tick = ns.scaled(mag(100));
const ticks = numberIn(tick, { origin: year1, whole: true });

describe('reading', () => {
  test.each([86_400, 86_400n, '86400', ' 86400\n', '\ufeff+86400.', '8.64e4', '.864E+5', '0086400.000'])(
    '%o seconds is 24 hours',
    (value) => expect(read(seconds, value, isoDuration)).toBe('PT24H'),
  );

  test('text is read only when the trait is named', () => {
    const hub = base.with(seconds);
    expect(hub.convert(90, isoDuration)).toBe('PT1M30S');
    expect(codeOf(() => hub.convert('90', isoDuration))).toBe('NO_TRAIT');
  });

  test.each([
    '',
    ' ',
    '.',
    '-',
    '0x10',
    '0b1',
    '1_000',
    '1,5',
    '1 2',
    '1e',
    '5s',
    '5n',
    'NaN',
    'Infinity',
    '١',
  ])('%o is no number', (text) => expect(codeOf(() => read(seconds, text, isoDuration))).toBe('SYNTAX'));

  test.each(['1'.repeat(1001), `${' '.repeat(1000)}1`, '1e401', '1e-401', `1e${'9'.repeat(900)}`])(
    'text %# is past a limit',
    (text) => expect(codeOf(() => read(metres, text, isq.length))).toBe('LIMIT'),
  );

  test('the type of a value is kept, and text keeps every digit', () => {
    const values = [1.5, 2n, '1.5', '12345678901234567890', '0.12345678901234567890'];
    expect(values.map((value) => read(metres, value, isq.length).value)).toEqual([
      1.5,
      2n,
      1.5,
      12_345_678_901_234_567_890n,
      1_234_567_890_123_456_789n,
    ]);
    expect(codeOf(() => read(metres, '0.12345678901234567890', m))).toBe('INEXACT');
    expect(read(metres, '1e-400', isq.length).gt(quantity(0n, m))).toBe(true);
  });

  test.each([1.5, '1.00000000000000000001'])('%o keeps the spec of a reference', (value) => {
    const height = numberIn(reference(isq.height, m));
    expect(createHub(height).quantity(value, { from: height }).spec).toBe(isq.height);
    expect(codeOf(() => write(height, quantity(1, reference(isq.width, m))))).toBe('EXPLICIT_REQUIRED');
  });

  test('a number past 2^53 takes a cast in a count or a time, and not in a measurement', () => {
    for (const [trait, target] of [
      [numberIn(ns), isq.time],
      [numberIn(kg, { whole: true }), isq.mass],
      [numberIn(ns, { origin: unixEpoch }), isoInstant],
    ]) {
      expect(codeOf(() => read(trait, -(2 ** 53), target))).toBe('EXPLICIT_REQUIRED');
      expect(`${castFrom(trait, 2 ** 53 - 1, target)}`).toBe(`${read(trait, 2 ** 53 - 1, target)}`);
    }
    expect(castFrom(numberIn(ns), 2 ** 60, isq.time).value).toBe(2 ** 60);
    expect(read(numberIn(kg), 5.97e24, kg).value).toBe(5.97e24);
    expect(read(numberIn(kg), '5.97e24', kg).value).toBe(5.97e24);
  });

  test('long text that happens to be a double is still exact', () => {
    const from = numberIn(ns, { origin: unixEpoch });
    expect(read(from, '1460549358372000000', isoInstant)).toBe('2016-04-13T12:09:18.372Z');
    expect(codeOf(() => read(from, `${BigInt(1460549358372000000) + 256n}`, Date))).toBe('INEXACT');
  });
});

describe('writing', () => {
  test('a whole one refuses a fraction, and a cast rounds it', () => {
    expect(write(wholeMs, 'PT1.5S')).toBe(1500);
    expect(codeOf(() => write(wholeMs, 'PT0.0015S'))).toBe('INEXACT');
    expect(codeOf(() => write(wholeMs, quantity(1.5, ms)))).toBe('INEXACT');
    expect(castTo(wholeMs, 'PT0.0015S')).toBe(2);
    expect(castTo(wholeMs, 'PT0.0015S', { rounding: 'floor' })).toBe(1);
  });

  test('a cast rounds once', () => expect(castTo(wholeMs, 'PT0.0004999999999S')).toBe(0));

  test('any other writes a number', () => {
    expect(write(numberIn(h), 'PT90M')).toBe(1.5);
    expect(write(numberIn(km), quantity(1500n, m))).toBe(1.5);
    expect(codeOf(() => write(metres, quantity(2n ** 53n + 1n, m)))).toBe('INEXACT');
    expect(codeOf(() => write(metres, quantity(1e308, km)))).toBe('OUT_OF_RANGE');
  });

  test('a time past 2^53 takes a cast, as it does to be read', () => {
    const length = quantity(2n ** 60n, ns);
    expect(refusal(() => write(numberIn(ns), length)).message).toMatch(/past 2\^53.*whole: true/);
    expect(castTo(numberIn(ns), length)).toBe(2 ** 60);
  });

  test('int64 chooses the type', () => {
    expect(['bigint', 'string', 'number'].map((int64) => write(wholeMs, 'PT1S', { int64 }))).toEqual([
      1000n,
      '1000',
      1000,
    ]);
    expect(codeOf(() => write(wholeMs, 'PT1S', { int64: 'long' }))).toBe('INVALID_VALUE');
    expect(codeOf(() => write(wholeMs, 'PT1S', { Int64: 'bigint' }))).toBe('INVALID_VALUE');
  });

  test.each([Number.NaN, Infinity, -Infinity])('%d is refused both ways', (value) => {
    for (const trait of [metres, numberIn(m, { whole: true })]) {
      expect(codeOf(() => castFrom(trait, value, m))).toBe('INVALID_VALUE');
      expect(codeOf(() => castTo(trait, quantity(value, km)))).toBe('INVALID_VALUE');
    }
    expect(codeOf(() => castFrom(celsius, value, degF.origin))).toBe('INVALID_VALUE');
    expect(codeOf(() => castTo(celsius, point(value, degF)))).toBe('INVALID_VALUE');
  });
});

describe('points and differences', () => {
  test('.NET ticks', () => {
    const text = '2010-11-11T01:19:36.6060665Z';
    expect(read(ticks, 634_250_351_766_060_665n, isoInstant)).toBe(text);
    expect(read(ticks, '634250351766060665', isoInstant)).toBe(text);
    expect(write(ticks, text, { int64: 'bigint' })).toBe(634_250_351_766_060_665n);
    expect(refusal(() => castTo(ticks, text))).toMatchObject({
      code: 'OUT_OF_RANGE',
      message: expect.stringContaining("int64: 'bigint'"),
    });
  });

  test('a reading and a difference', () => {
    expect(write(celsius, point(68, degF))).toBe(20);
    expect(write(numberIn(degC, { delta: true }), delta(9, degF))).toBe(5);
    expect(createHub(celsius).point('20', { from: celsius }).to(K).offset.value).toBe(293.15);
    const long = createHub(celsius).point('20.00000000000000000001', { from: celsius });
    expect([long.gt(point(20n, degC)), long.lt(point(21n, degC))]).toEqual([true, true]);
    expect(codeOf(() => write(celsius, delta(9, degF)))).toBe('INCOMPATIBLE');
  });

  test('a cast floors a point', () => {
    expect(castTo(numberIn(s, { origin: unixEpoch, whole: true }), new Date(-1))).toBe(-1);
  });
});

describe('making one', () => {
  test.each([
    [degC, undefined, 'AMBIGUOUS', /point: true.*delta: true/],
    [degF, { whole: true }, 'AMBIGUOUS', /reading or a difference/],
    [s, { point: true }, 'NEEDS_CONTEXT', /origin/],
    [m, { origin: unixEpoch }, 'INCOMPATIBLE', /unixEpoch/],
    [s, { origin: new Date(0) }, 'INVALID_VALUE', /origin/],
    [degC, { point: true, delta: true }, 'INVALID_DEFINITION', /either/],
    [s, { origin: unixEpoch, point: false }, 'INVALID_DEFINITION', /either/],
    [s, { hole: true }, 'INVALID_DEFINITION', /no option "hole"/],
    [s, { whole: 'yes' }, 'INVALID_DEFINITION', /true or false/],
    [s, { whole: true, int64: 'bigint' }, 'INVALID_DEFINITION', /option of a call/],
    [s, null, 'INVALID_DEFINITION', /options/],
    [s, unixEpoch, 'INVALID_DEFINITION', /options such as/],
    ['s', undefined, 'INVALID_VALUE', /unit/],
  ])('mistake %# is refused at once', (unit, options, code, message) => {
    expect(refusal(() => numberIn(unit, options))).toMatchObject({
      code,
      message: expect.stringMatching(message),
    });
  });

  test('each has a name of its own, so one hub can hold them all', () => {
    const traits = [seconds, wholeMs, celsius, numberIn(degC, { delta: true }), ticks, numberIn(one)];
    expect(traits.map(({ name }) => name)).toEqual([
      'numberIn(s)',
      'numberIn(ms, { whole: true })',
      'numberIn(°C, { point: true })',
      'numberIn(°C, { delta: true })',
      'numberIn((100 ns), { origin: year1, whole: true })',
      'numberIn(1)',
    ]);
    const hub = createHub(traits);
    expect(hub.convert(1.5, wholeMs, { from: seconds })).toBe(1500);
    expect(codeOf(() => hub.convert(1.5, wholeMs))).toBe('AMBIGUOUS');
  });
});

describe('against arithmetic on paper', () => {
  test('text that is too long for a number is rounded once', () => {
    const [from, to] = [numberIn(ft), numberIn(m.scaled(mag('1e-6')), { whole: true })];
    const hub = createHub(from, to);
    const digits = fc
      .tuple(fc.constantFrom('', '-'), fc.bigInt(10n ** 16n, 10n ** 40n), fc.integer({ min: 1, max: 9 }))
      .map((parts) => parts.join(''));
    fc.assert(
      fc.property(digits, fc.integer({ min: -40, max: 5 }), (count, exponent) => {
        const text = `${count}e${exponent}`;
        const [n, d] = times(decimal(text), [304_800n, 1n]);
        const options = { from, int64: 'bigint', rounding: 'floor' };
        expect(hub.cast(text, to, options)).toBe(floorDivide(n, d));
      }),
      { numRuns: 1000 },
    );
  });

  test('short text is read as the number that it prints', () => {
    fc.assert(
      fc.property(
        fc.bigInt(-(10n ** 15n), 10n ** 15n),
        fc.integer({ min: -200, max: 200 }),
        (count, exponent) => {
          const text = `${count}e${exponent}`;
          expect(read(metres, text, isq.length).value).toBe(Number(text));
        },
      ),
    );
  });

  test('a number becomes the nearest double', () => {
    const [from, to] = [numberIn(ft), metres];
    const hub = createHub(from, to);
    fc.assert(
      fc.property(fc.double({ min: 1e-100, max: 1e100, noNaN: true }), (value) => {
        expect(hub.convert(value, to, { from })).toBe(nearest(times(meaning(value), [3048n, 10_000n])));
      }),
    );
  });
});

test('the laws hold', () => {
  const inMetres = { expected: (value) => quantity(value, m) };
  expect(checkQuantityLike(metres, [0, 0.1, -7, 1e300], inMetres)).toEqual([]);
  expect(checkQuantityLike(wholeMs, [0, 1.5, -7, 2 ** 53 - 1])).toEqual([]);
  expect(
    checkQuantityLike(wholeMs, ['0', '-7', `${10n ** 30n}`], { options: { from: wholeMs, int64: 'string' } }),
  ).toEqual([]);
  expect(
    checkQuantityPointLike(celsius, [-40, 0, 36.6], { expected: (value) => point(value, degC) }),
  ).toEqual([]);
  expect(
    checkQuantityPointLike(ticks, [0n, 634_250_351_766_060_665n], {
      options: { int64: 'bigint' },
      expected: (count) => point(count * 100n - 62_135_596_800n * 10n ** 9n, ns, unixEpoch),
    }),
  ).toEqual([]);
});
