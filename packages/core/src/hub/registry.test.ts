import { runInNewContext } from 'node:vm';
import { bigintRep, convertImplicitly, createHub, quantity } from 'measurand';
import { ms, s } from 'measurand/symbols';
import { date, defineInstant, defineQuantityLike, hrtime } from 'measurand/traits';
import { describe, expect, test } from 'vitest';
import { codeOf } from '../../../../test/support/refusal';

describe('the more specific trait wins', () => {
  const copyOfLibrary = (Base = Date) =>
    class Late extends Base {
      get lateBy() {
        return 5;
      }
    };
  const Late = copyOfLibrary();
  const is = (value) => value.lateBy !== undefined;
  const late = { name: 'Late', is, read: (value) => ({ epochMilliseconds: +value + value.lateBy }) };

  test.each([
    ['with a class', defineInstant({ ...late, type: Late })],
    ['with none', defineInstant(late)],
  ])('%s, for any copy and in any order', (_, trait) => {
    const values = [
      Late,
      copyOfLibrary(),
      class extends copyOfLibrary() {},
      copyOfLibrary(runInNewContext('Date')),
    ].map((Class) => new Class(0));
    for (const hub of [createHub(date, trait), createHub(trait, date)]) {
      expect(values.map((value) => +hub.convert(value, Date))).toEqual([5, 5, 5, 5]);
      expect(+hub.convert(new Date(0), Date)).toBe(0);
    }
  });

  test('but not one that takes the base class too', () => {
    const anyClock = defineInstant({ ...late, is: (value) => 'getTime' in value });
    expect(+createHub(date, anyClock).convert(new Late(0), Date)).toBe(0);
  });
});

describe('traits that accept one value', () => {
  const shape = (name, reference, key) =>
    defineQuantityLike({
      name,
      is: (value) => key in value,
      reference,
      rep: bigintRep,
      toNumericalValue: (value) => convertImplicitly(value[key]),
    });
  const hub = createHub(shape('A', s, 'seconds'), shape('B', ms, 'millis'), hrtime);

  test('give their result if they agree, and are ambiguous if not', () => {
    expect(hub.convert({ seconds: 2n, millis: 2000n }, hrtime)).toEqual([2, 0]);
    expect(hub.quantity({ seconds: 2n, millis: 2000n })).toEqual(quantity(2n, s));
    expect(codeOf(() => hub.convert({ seconds: 2n, millis: 2001n }, hrtime))).toBe('AMBIGUOUS');
    expect(codeOf(() => hub.toNumber({ seconds: 2n, millis: 2001n }, s))).toBe('AMBIGUOUS');
  });
});

test('a key is refused only where both ends declare their options', () => {
  const definition = {
    name: 'Count',
    is: Number.isInteger,
    reference: s,
    rep: bigintRep,
    toNumericalValue: (count) => convertImplicitly(BigInt(count)),
  };
  const convert = (optionKeys, options) =>
    createHub(hrtime, defineQuantityLike({ ...definition, optionKeys })).convert(5, hrtime, options);
  expect(convert(undefined, { smalestUnit: 'hour' })).toEqual([5, 0]);
  expect(convert(['smalestUnit'], { smalestUnit: 'hour' })).toEqual([5, 0]);
  expect(codeOf(() => convert([], { smalestUnit: 'hour' }))).toBe('INVALID_VALUE');
  expect(codeOf(() => convert(['frameRate'], { framerate: 25 }))).toBe('INVALID_VALUE');
});
