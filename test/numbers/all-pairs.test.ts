// Each bare number to and from every shipped time type, judged by a count of nanoseconds.
import fc from 'fast-check';
import { ms, ns, s } from 'measurand/symbols';
import * as traits from 'measurand/traits';
import { unixEpoch } from 'measurand/units';
import { describe, expect, test } from 'vitest';
import { hub as fullHub } from '../support/full-hub';
import { floorDivide } from '../support/paper';
import { codeOf } from '../support/refusal';
import { DAY, durations, G, instants, M, wallClocks } from '../support/time-types';

const { numberIn } = traits;
const floorTo = (n, step = 1n) => floorDivide(n, step) * step;
const withCoarser = (counts) => counts.flatMap((n) => [n, floorTo(n, M), floorTo(n, G), floorTo(n, DAY)]);

/** A whole count of `step` nanoseconds. It is written as a bigint, which holds every count. */
const counting = (trait, step) => ({
  trait,
  step,
  forms: (n) =>
    [n / step, `${n / step}`, Number(n / step)].filter(
      (x) => typeof x !== 'number' || Number.isSafeInteger(x),
    ),
  written: (n) => n / step,
});

const serialOf = (n) => Number((n + 25_569n * DAY) / M) / 86_400_000;
const serial = {
  trait: traits.spreadsheetDate,
  step: M,
  forms: (n) => [serialOf(n), `${serialOf(n)}`],
  written: serialOf,
};

const lengths = withCoarser([0n, -1n, ...fc.sample(fc.bigInt(-(10n ** 15n), 10n ** 15n), 5)]);
const times = withCoarser([0n, -1n, ...fc.sample(fc.bigInt(-(10n ** 18n), 4n * 10n ** 18n), 5)]);
const clockLengths = Object.entries(durations).filter(([, type]) => !type.hasNoClock);

describe.each([
  {
    subjects: [
      counting(numberIn(s, { whole: true }), G),
      counting(numberIn(ms, { whole: true }), M),
      counting(numberIn(ns, { whole: true }), 1n),
    ],
    types: clockLengths,
    counts: lengths,
    rest: [0, 0],
    meaning: (n) => [0, 0, n],
  },
  {
    subjects: [
      counting(traits.unixSeconds, G),
      counting(traits.unixMilliseconds, M),
      counting(traits.unixMicroseconds, 1000n),
      counting(traits.unixNanoseconds, 1n),
      counting(numberIn(ms, { origin: unixEpoch, whole: true }), M),
    ],
    types: Object.entries(instants),
    counts: times,
    rest: ['UTC'],
    meaning: (n) => n,
  },
  { subjects: [serial], types: Object.entries(wallClocks), counts: times, rest: [], meaning: (n) => n },
])('group %#', ({ subjects, types, counts, rest, meaning }) => {
  const named = subjects.map((subject) => [subject.trait.name, subject]);
  // The model's own targets keep the source's unit, so they are not judged by a count of nanoseconds.
  const outside = types.filter(([name]) => !['quantity', 'point', 'mathjs'].includes(name));
  const usual = { timeZone: 'UTC', rounding: 'floor', int64: 'bigint' };

  test.each(named)('from %s', (_name, { trait, step, forms }) => {
    const hub = fullHub.with(trait);
    const options = { ...usual, from: trait };
    for (const [name, type] of outside) {
      for (const n of counts.map((count) => floorTo(count, step))) {
        const floored = floorTo(n, type.step);
        if (type.range && floored < type.range[0]) continue;
        for (const value of forms(n)) {
          const convert = () => hub.convert(value, type.target, options);
          const label = `${value} to ${name}`;
          expect(type.read(hub.cast(value, type.target, options)), label).toEqual(meaning(floored));
          if (floored === n) expect(type.read(convert()), label).toEqual(meaning(n));
          else expect(codeOf(convert), label).toBe('INEXACT');
        }
      }
    }
  });

  test.each(named)('to %s', (_name, { trait, step, written }) => {
    const hub = fullHub.with(trait);
    for (const [name, type] of types) {
      const options = { ...usual, from: type.from };
      for (const n of counts.map((count) => floorTo(count, type.step))) {
        if (type.range && n < type.range[0]) continue;
        const value = type.make(n, ...rest);
        const convert = () => hub.convert(value, trait, options);
        const label = `${n} from ${name}`;
        expect(hub.cast(value, trait, options), label).toBe(written(floorTo(n, step)));
        if (n % step === 0n) expect(convert(), label).toBe(written(n));
        else expect(codeOf(convert), label).toBe('INEXACT');
      }
    }
  });
});
