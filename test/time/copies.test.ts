// A copy of a trait does what its members say, and every way of asking gives one answer.
import fc from 'fast-check';
import {
  bigintRep,
  convertExplicitly,
  convertImplicitly,
  createHub,
  MeasurandError,
  numberRep,
  point,
  quantity,
  relativeOrigin,
} from 'measurand';
import { ms, ns, s } from 'measurand/symbols';
import {
  date,
  defineForm,
  defineQuantityLike,
  epochMilliseconds,
  hrtime,
  isoDuration,
  isoInstant,
  isoWallClock,
  protobufDuration,
  protobufTimestamp,
} from 'measurand/traits';
import { unixEpoch } from 'measurand/units';
import { describe, expect, test } from 'vitest';
import { hub } from '../support/full-hub';
import { codeOf } from '../support/refusal';
import { DAY, durations, G, instants, M, wallClocks } from '../support/time-types';

const GPS_SECONDS = 315_964_800;
const gps = relativeOrigin('GPS', point(BigInt(GPS_SECONDS), s, unixEpoch));

describe('a copy with one member replaced', () => {
  test.each([undefined, {}])('counts from its own origin, with the options %o', (options) => {
    const stamp = { ...protobufTimestamp, pointOrigin: gps };
    const own = createHub(stamp, date);
    expect(own.convert({ seconds: 0, nanos: 0 }, Date, options)).toEqual(new Date('1980-01-06'));
    expect(own.convert(new Date('1980-01-06'), stamp, options)).toEqual({ seconds: 0n, nanos: 0 });
    const late = createHub({ ...date, pointOrigin: gps }, isoInstant);
    expect(late.convert(new Date(0), isoInstant, options)).toBe('1980-01-06T00:00:00Z');
    expect(late.convert('1980-01-06T00:00:01Z', Date, options)).toEqual(new Date(1000));
  });

  test('counts in its own unit', () => {
    const slow = { ...hrtime, reference: ms };
    const own = createHub(slow, isoDuration);
    expect(own.convert([0, 5], isoDuration)).toBe('PT0.005S');
    expect(own.convert('PT0.005S', slow)).toEqual([0, 5]);
    expect(createHub({ ...isoDuration, reference: ms }).cast('PT0.0000000015S', ms).value).toBe(2);
  });

  test('is held to its own rep', () => {
    expect(
      codeOf(() => createHub({ ...hrtime, rep: numberRep }, isoDuration).convert([1, 0], isoDuration)),
    ).toBe('INVALID_DEFINITION');
  });

  test('is written from its own rep', () => {
    for (const [trait, text, expected] of [
      [hrtime, 'PT1.5S', [1, 5e8]],
      [date, '2023-11-14T22:13:20.123Z', new Date(1_700_000_000_123)],
    ]) {
      const copy = { ...trait, rep: numberRep };
      expect(createHub(copy, isoDuration, isoInstant).convert(text, copy)).toEqual(expected);
    }
  });

  test('goes through its own forms, or through none', () => {
    const fixed = { ...date, forms: [epochMilliseconds({ read: () => convertImplicitly(7) })] };
    expect(createHub(fixed, protobufTimestamp).convert(new Date(0), protobufTimestamp).nanos).toBe(7e6);
    const plain = { ...isoDuration, forms: [] };
    expect(createHub(plain).convert('P1D', plain)).toBe('PT24H');
  });

  test('keeps all that the original holds, if its meaning is the same', () => {
    const extra = defineForm('extra')({ read: () => undefined });
    for (const change of [{ name: 'day' }, { forms: [extra, ...isoWallClock.forms] }]) {
      const copy = { ...isoWallClock, ...change };
      expect(createHub(copy).convert('2024-02-29', copy)).toBe('2024-02-29');
    }
  });
});

test("a trait's functions can be called directly", () => {
  const { fromNumericalValue, toNumericalValue } = hrtime;
  expect(fromNumericalValue(5n, {}).value).toEqual([0, 5]);
  expect(protobufDuration.fromNumericalValue(G).value).toEqual({ seconds: 1n, nanos: 0 });
  expect(toNumericalValue([1, 5]).value).toBe(G + 5n);
  expect(date.toQuantity(new Date(5)).value).toEqual(quantity(5n, ms));
  expect(date.fromQuantity(quantity(5n, ms)).value).toEqual(new Date(5));
});

test("a user's shortcut, referenceFor and unrounded give their answers", () => {
  const count = defineQuantityLike({
    name: 'count',
    is: (value) => typeof value === 'bigint',
    reference: ns,
    rep: bigintRep,
    shortcut: () => undefined,
    referenceFor: () => s,
    toNumericalValue: (halves) => ({
      ...convertExplicitly(halves / 2n),
      unrounded: convertImplicitly(quantity(halves * 500n, ns.per(s).mul(ms))),
    }),
    fromNumericalValue: convertImplicitly,
  });
  const own = createHub(count, isoDuration);
  expect(own.cast('PT1.5S', count)).toBe(2n);
  expect(own.toNumber(3n, ns)).toBe(1.5);
});

describe('no options, {} and explain agree', () => {
  const shift = (trait) =>
    trait.role === 'point'
      ? (value, options) => convertImplicitly(trait.toQuantity(value, options).value.add(quantity(1n, s)))
      : (value, options) => convertImplicitly(trait.toNumericalValue(value, options).value + G);
  const doubted =
    (write) =>
    (...parts) =>
      convertExplicitly(write(...parts).value, 'it is in doubt');

  /** For each member of a trait, another value. */
  const replacements = (trait) => [
    {},
    { name: 'a copy' },
    { is: (value, loosely) => trait.is?.(value, loosely) ?? value instanceof trait.type },
    { recognises: 'all' },
    { yieldsTo: [] },
    { fallback: true },
    { optionKeys: undefined },
    { reference: ms },
    { reference: () => ns },
    { referenceFor: () => s },
    { rep: numberRep },
    { rep: () => bigintRep },
    { forms: [] },
    { forms: trait.forms.slice(1) },
    { shortcut: () => 'never this' },
    ...(trait.role === 'point'
      ? [{ pointOrigin: gps }, { toQuantity: shift(trait) }, { fromQuantity: doubted(trait.fromQuantity) }]
      : [{ toNumericalValue: shift(trait) }, { fromNumericalValue: doubted(trait.fromNumericalValue) }]),
  ];

  const traits = [...hub.quantityLikes, ...hub.pointLikes];
  const withTraits = (types, make) =>
    Object.values(types).flatMap((type) => {
      const trait = traits.find((each) => each === type.target || each.type === type.target);
      return trait?.forms
        ? [{ ...type, trait, sample: (n, days) => make(type, n - (n % (type.step ?? 1n)), days) }]
        : [];
    });
  const lengths = withTraits(durations, (type, n, days) => type.make(n, 0, days));
  const times = withTraits({ ...instants, ...wallClocks }, (type, n, days) =>
    type.make(n + BigInt(days) * DAY, days % 2 ? 'UTC' : 'Asia/Tokyo'),
  );

  function outcome(call, read) {
    try {
      return { result: read(call()) };
    } catch (error) {
      if (!(error instanceof MeasurandError)) throw error;
      return { message: error.message };
    }
  }

  test.each([
    ['durations', lengths],
    ['instants and wall clocks', times],
  ])('for %s, shipped or copied', (_, types) => {
    const type = fc.constantFrom(...types);
    const count = fc.tuple(fc.bigInt(0n, 10n ** 6n), fc.constantFrom(1n, M, G)).map(([n, size]) => n * size);
    const seen = new Set();
    const check = (source, target, member, isSourceCopied, n, days) => {
      const copied = isSourceCopied ? source.trait : target.trait;
      const changes = replacements(copied);
      const change = changes[member % changes.length];
      const copy = Object.keys(change).length ? { ...copied, ...change } : copied;
      const own = (trait) => (trait === copied ? copy : trait);
      const pair = createHub([...new Set([own(source.trait), own(target.trait)])]);
      const value = source.sample(n, days);
      const ask = (method, ...options) =>
        outcome(() => pair[method](value, own(target.trait), ...options), target.read);
      const [converted, cast] = [ask('convert'), ask('cast')];
      expect([ask('convert', {}), ask('cast', {})]).toEqual([converted, cast]);
      const expected = !converted.message
        ? { conversion: 'implicit' }
        : { conversion: cast.message ? 'none' : 'explicit', reason: cast.message ?? converted.message };
      expect(pair.explain(value, own(target.trait))).toEqual(expected);
      expect(pair.explain(value, own(target.trait), {})).toEqual(expected);
      seen.add(expected.conversion);
    };
    fc.assert(fc.property(type, type, fc.nat(), fc.boolean(), count, fc.nat(3), check), { numRuns: 1500 });
    expect(seen.size).toBe(3);
  });
});
