import {
  bigintRep,
  convertExplicitly,
  convertImplicitly,
  createHub,
  mag,
  numberRep,
  one,
  point,
  quantity,
  reference,
  relativeOrigin,
} from 'measurand';
import * as isq from 'measurand/isq';
import { km, m, min, ms, ns, rev, rpm, s } from 'measurand/symbols';
import { date, defineForm, defineQuantityLike, defineQuantityPointLike } from 'measurand/traits';
import { unixEpoch } from 'measurand/units';
import { describe, expect, test } from 'vitest';
import { codeOf, refusal } from '../../../../test/support/refusal';

class Counted {
  constructor(count) {
    this.count = count;
  }
}

function counting(name, overrides = {}) {
  const type = class extends Counted {};
  return defineQuantityLike({
    name,
    type,
    reference: ms,
    rep: bigintRep,
    toNumericalValue: (value) => convertImplicitly(value.count),
    fromNumericalValue: (count) => convertImplicitly(new type(count)),
    ...overrides,
  });
}

const tick = ns.scaled(mag(100));
const ticks = counting('Ticks', { reference: tick });
const millis = counting('Millis');
const seconds = counting('Seconds', { reference: s, rep: numberRep });
const widths = counting('Width', { reference: reference(isq.width, m), rep: numberRep });
class FileTime extends Counted {}
const fileTime = defineQuantityPointLike({
  name: 'FileTime',
  type: FileTime,
  reference: tick,
  rep: bigintRep,
  pointOrigin: relativeOrigin('1601', point(-11644473600n, s, unixEpoch)),
  toQuantity: (time) => convertImplicitly(quantity(time.count, ns.scaled(mag(100)))),
  fromQuantity: (offset) => convertExplicitly(new FileTime(offset.value), 'clocks differ'),
});
const hub = createHub(ticks, [millis, seconds, widths], fileTime, date);
const Ticks = ticks.type;

describe('convert and cast', () => {
  test('hand a trait its own unit, rep and origin', () => {
    expect(hub.convert(new Ticks(20_000n), millis.type).count).toBe(2n);
    expect(hub.convert(new Ticks(1n), seconds).count).toBe(1e-7);
    expect(hub.convert(new FileTime(116_444_736_000_000_000n), Date)).toEqual(new Date(0));
    expect(hub.cast(new Date(1), FileTime).count).toBe(116_444_736_000_010_000n);
  });

  test('take a spec or an origin as the target', () => {
    expect(hub.convert(new Ticks(5n), isq.time)).toMatchObject({ value: 5n, unit: tick, spec: isq.time });
    expect(hub.convert(new FileTime(0n), unixEpoch).valueIn(s)).toBe(-11644473600n);
    expect(`${hub.quantity(new Ticks(5n))}`).toBe('5 (100 ns)');
    expect(hub.point(new FileTime(5n)).origin).toBe(fileTime.pointOrigin);
  });

  test('convert loses nothing, even when it is given a rounding', () => {
    expect(refusal(() => hub.convert(point(1_500_000n, ns, unixEpoch), Date)).message).toBe(
      'Cannot convert 1500000 ns from unixEpoch to Date without losing 500000 ns. Use hub.cast(), or round first.',
    );
    expect(codeOf(() => hub.convert(new Ticks(1n), millis, { rounding: 'floor' }))).toBe('INEXACT');
    expect(codeOf(() => hub.convert(new Ticks(10n ** 17n + 1n), seconds))).toBe('INEXACT');
  });

  test('cast rounds quantities half away from zero, and points down', () => {
    expect(hub.cast(new Ticks(-15_000n), millis).count).toBe(-2n);
    expect(hub.cast(new Ticks(-15_000n), millis, { rounding: 'ceil' }).count).toBe(-1n);
    expect(hub.cast(point(-1n, ns, unixEpoch), Date).getTime()).toBe(-1);
    expect(hub.cast(point(-1n, ns, unixEpoch), Date, { rounding: 'trunc' }).getTime()).toBe(-1);
  });

  test('an explicit step needs a cast', () => {
    expect(refusal(() => hub.convert(new Date(0), FileTime))).toMatchObject({
      code: 'EXPLICIT_REQUIRED',
      message: expect.stringMatching(/clocks differ.*hub\.cast/),
    });
    expect(codeOf(() => hub.convert(quantity(1, reference(isq.length, m)), widths))).toBe(
      'EXPLICIT_REQUIRED',
    );
    expect(codeOf(() => hub.convert(new widths.type(1), isq.height))).toBe('EXPLICIT_REQUIRED');
    expect(hub.cast(new widths.type(1), isq.height).spec).toBe(isq.height);
    expect(hub.convert(quantity(1, km), widths).count).toBe(1000);
  });

  test('the advice for a rate of turns gives the amount that was meant', () => {
    const rate = quantity(3000, one.per(min));
    const { code, message } = refusal(() => hub.convert(rate, isq.angularVelocity));
    expect([code, message.includes('mul(quantity(1, rev))'), message.includes('cast')]).toEqual([
      'EXPLICIT_REQUIRED',
      true,
      false,
    ]);
    expect(hub.convert(rate.mul(quantity(1, rev)), isq.angularVelocity).toNumber(rpm)).toBe(3000);
  });

  test('range errors are never rounded away', () => {
    expect(codeOf(() => hub.cast(point(1e13, s, unixEpoch), Date))).toBe('OUT_OF_RANGE');
    expect(codeOf(() => hub.cast(quantity(1e308, km), widths))).toBe('OUT_OF_RANGE');
  });

  test('roles, dimensions and origins must match', () => {
    for (const [value, target] of [
      [new Ticks(1n), Date],
      [new Date(0), Ticks],
      [new Date(0), isq.time],
      [new Ticks(1n), widths],
      [quantity(1, s), unixEpoch],
    ]) {
      expect(codeOf(() => hub.cast(value, target))).toBe('INCOMPATIBLE');
    }
    expect(codeOf(() => hub.point(new Ticks(1n)))).toBe('INCOMPATIBLE');
  });
});

test('explain says what the calls would do, and never throws', () => {
  expect(hub.explain(new Ticks(10_000n), millis)).toEqual({ conversion: 'implicit' });
  expect(hub.explain(new Ticks(1n), millis)).toEqual({
    conversion: 'explicit',
    reason: expect.stringContaining('losing'),
  });
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  for (const value of [null, proxy, new Date(0)]) expect(hub.explain(value, millis).conversion).toBe('none');
  expect(hub.explain(new Ticks(1n), undefined, 7).conversion).toBe('none');
});

describe('the registries', () => {
  test('are immutable, and with() makes a new hub', () => {
    const small = createHub(date);
    expect(small.with(ticks).quantityLikes).toEqual([ticks]);
    expect([small.quantityLikes, small.pointLikes]).toEqual([[], [date]]);
    expect(() => small.pointLikes.push(fileTime)).toThrow(TypeError);
    expect([
      hub.isQuantityLike(new Ticks(1n)),
      hub.isQuantityLike(new Date(0)),
      hub.isQuantityLike(null),
    ]).toEqual([true, false, false]);
    expect([hub.isQuantityPointLike(new Date(0)), hub.isQuantityPointLike(new Ticks(1n))]).toEqual([
      true,
      false,
    ]);
  });

  test('refuse two traits for one type and role', () => {
    expect(codeOf(() => hub.with(date))).toBe('INVALID_DEFINITION');
    expect(codeOf(() => hub.with(counting('Again', { type: Ticks })))).toBe('INVALID_DEFINITION');
  });

  test('take the nearest registered class of a value', () => {
    const general = hub.with(counting('Counted', { type: Counted, reference: s }));
    expect(general.quantity(new Ticks(1n)).unit).toBe(tick);
    expect(general.quantity(new (class extends Counted {})(1n)).unit).toBe(s);
  });

  test('do not guess between shapes', () => {
    const shape = (name, unit) =>
      counting(name, { type: undefined, is: (value) => 'count' in value, reference: unit });
    const [inSeconds, inMillis] = [shape('A', s), shape('B', ms)];
    const shapes = createHub(inSeconds, inMillis);
    expect(refusal(() => shapes.quantity({ count: 1n }))).toMatchObject({
      code: 'AMBIGUOUS',
      message: expect.stringMatching(/A or B.*from/),
    });
    expect(shapes.quantity({ count: 1n }, { from: inMillis }).unit).toBe(ms);
    expect(codeOf(() => shapes.quantity({}, { from: inMillis }))).toBe('INVALID_VALUE');
  });
});

test('a trait gets its own options, and may decide per value', () => {
  const frames = counting('Frames', {
    toNumericalValue: ({ count }, { rate }) =>
      rate ? convertImplicitly((count * 1000n) / rate) : convertExplicitly(count * 40n),
  });
  const film = hub.with(frames);
  expect(film.convert(new frames.type(5n), millis, { rate: 50n }).count).toBe(100n);
  expect(codeOf(() => film.convert(new frames.type(5n), millis))).toBe('EXPLICIT_REQUIRED');
  expect(film.quantity(new frames.type(5n)).value).toBe(200n);
});

test('a shared form is used when both ends have it, unless one declines', () => {
  const labelled = defineForm('labelled');
  const read = ({ count, label }) => label && convertImplicitly({ count, label });
  const source = counting('Source', { forms: [labelled({ read })] });
  const target = counting('Target', { forms: [labelled({ write: convertImplicitly })] });
  const both = createHub(source, target);
  expect(both.convert(Object.assign(new source.type(1n), { label: 'lap' }), target)).toEqual({
    count: 1n,
    label: 'lap',
  });
  expect(both.convert(new source.type(1n), target)).toBeInstanceOf(target.type);
});

describe('bad input', () => {
  test.each([[null], [undefined], ['90 min'], [5], [{ count: 1n }], [Object.create(null)]])(
    '%o has no trait',
    (value) => {
      expect(refusal(() => hub.convert(value, Date))).toMatchObject({
        code: 'NO_TRAIT',
        message: expect.stringMatching(/knows Ticks, .*hub\.with/),
      });
      expect([value, new Date(0)].filter(hub.isQuantityPointLike)).toEqual([new Date(0)]);
      expect(codeOf(() => hub.convert(new Date(0), value))).toBe('NO_TRAIT');
    },
  );

  test('an invalid Date, and NaN on its way to a time type', () => {
    expect(codeOf(() => hub.point(new Date(NaN)))).toBe('INVALID_VALUE');
    expect(codeOf(() => hub.cast(point(NaN, s, unixEpoch), Date))).toBe('INVALID_VALUE');
    expect(codeOf(() => hub.cast(quantity(Infinity, s), seconds))).toBe('INVALID_VALUE');
    expect(hub.convert(quantity(NaN, m), widths).count).toBeNaN();
  });

  test.each([
    [{ name: '' }, 'a name'],
    [{ type: undefined }, 'a class'],
    [{ reference: 'ms' }, 'reference'],
    [{ rep: BigInt(1) }, 'rep'],
    [{ toNumericalValue: 5 }, 'toNumericalValue'],
    [
      { toNumericalValue: undefined, fromNumericalValue: undefined },
      'toNumericalValue or fromNumericalValue',
    ],
    [{ forms: [{}] }, 'forms'],
  ])('a trait with %o is malformed', (fields, needed) => {
    expect(refusal(() => counting('Bad', fields))).toMatchObject({
      code: 'INVALID_DEFINITION',
      message: expect.stringContaining(needed),
    });
  });

  test('what is no trait at all', () => {
    for (const part of [null, {}, createHub])
      expect(codeOf(() => createHub(part))).toBe('INVALID_DEFINITION');
    expect(codeOf(() => defineQuantityPointLike({ ...fileTime, reference: m }))).toBe('INVALID_DEFINITION');
  });

  test('a trait that throws, returns no wrapper, breaks its rep or lacks the direction', () => {
    const reading = (toNumericalValue) => {
      const trait = counting('Odd', { toNumericalValue });
      return refusal(() => createHub(trait).quantity(new trait.type(1n)));
    };
    const cause = new Error('boom');
    const throwing = () => {
      throw cause;
    };
    expect(reading(throwing)).toMatchObject({
      code: 'INVALID_VALUE',
      cause,
      message: expect.stringMatching(/Odd.*boom/),
    });
    expect(reading(() => 1n)).toMatchObject({
      code: 'INVALID_DEFINITION',
      message: expect.stringContaining('convertImplicitly'),
    });
    expect(reading(() => convertImplicitly(1)).code).toBe('INVALID_DEFINITION');
    expect(reading(undefined).code).toBe('NO_TRAIT');
  });
});

test('an unregistered object is named by its class, or by its keys if it has none', () => {
  const messageFor = (value) => refusal(() => createHub(date).convert(value, Date)).message;
  expect(messageFor(new Counted(1))).toContain('an instance of Counted');
  expect(messageFor({ hours: 1, minutes: 30 })).toContain('{hours,minutes}');
});
