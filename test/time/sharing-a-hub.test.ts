// Traits of several authors in one hub, in any order.
import * as joda from '@js-joda/core';
import fc from 'fast-check';
import * as luxon from 'luxon';
import { bigintRep, convertImplicitly, createHub } from 'measurand';
import { jsJodaAdapter } from 'measurand/js-joda';
import { luxonAdapter } from 'measurand/luxon';
import { h, s } from 'measurand/symbols';
import { temporalAdapter } from 'measurand/temporal';
import {
  defineInstant,
  defineQuantityLike,
  isoDuration,
  isoInstant,
  lengthOfFields,
  protobufDuration,
  timeSpan,
} from 'measurand/traits';
import { Temporal } from 'temporal-polyfill/full';
import { describe, expect, test } from 'vitest';
import { hub } from '../support/full-hub';
import { codeOf } from '../support/refusal';

const seconds = (definition) =>
  defineQuantityLike({
    name: 'seconds',
    reference: s,
    rep: bigintRep,
    toNumericalValue: () => convertImplicitly(90n),
    ...definition,
  });

describe("a user's trait", () => {
  test.each([
    ['{}', {}, protobufDuration, 'PT0S'],
    ['text with space around it', ' 00:00:05', timeSpan, 'PT5S'],
  ])('is the one that reads %s', (_, value, ours, alone) => {
    const theirs = seconds({ is: (each) => each === value });
    expect(createHub(ours, isoDuration).convert(value, isoDuration)).toBe(alone);
    for (const traits of [
      [ours, theirs],
      [theirs, ours],
    ])
      expect(createHub(traits, isoDuration).convert(value, isoDuration)).toBe('PT1M30S');
  });

  test.each([
    ['its class', { type: joda.OffsetDateTime }],
    ['a base class', { type: joda.Temporal }],
    ['a test', { is: (value) => value instanceof joda.OffsetDateTime }],
  ])('for a type that an adapter has gained wins, if it knows it by %s', (_, recognition) => {
    const theirs = defineInstant({ name: 'theirs', ...recognition, read: () => ({ epochSeconds: 5 }) });
    const value = joda.OffsetDateTime.parse('2024-01-01T00:00Z');
    for (const own of [createHub(jsJodaAdapter(joda)).with(theirs), createHub(theirs, jsJodaAdapter(joda))])
      expect(own.with(isoInstant).convert(value, isoInstant)).toBe('1970-01-01T00:00:05Z');
  });

  test.each([[undefined], [['largestUnit', 'smallestUnit', 'int64']]])(
    'has its own values for an option of ours, with the keys %j',
    (optionKeys) => {
      const frames = seconds({
        is: Number.isInteger,
        optionKeys,
        toNumericalValue: (count, { largestUnit }) =>
          convertImplicitly(BigInt(largestUnit === 'frame' ? count / 25 : count)),
        fromNumericalValue: (count, { smallestUnit }) => convertImplicitly(`${count} ${smallestUnit}`),
      });
      const own = createHub(frames, isoDuration, protobufDuration);
      expect(own.convert(50, isoDuration, { largestUnit: 'frame' })).toBe('PT2S');
      expect(own.cast(50, isoDuration, { largestUnit: 'frame', smallestUnit: 'frame' })).toBe('PT2S');
      expect(own.convert('PT2S', frames, { smallestUnit: 'frame' })).toBe('2 frame');
      expect(own.convert(2, protobufDuration, { int64: true })).toEqual({ seconds: 2n, nanos: 0 });
      expect(own.convert(90, isoDuration, { largestUnit: 'second' })).toBe('PT90S');
    },
  );

  test('does not hide a misspelt unit', () => {
    const own = createHub(seconds({ is: Number.isInteger }), isoDuration);
    expect(codeOf(() => own.cast(1, isoDuration, { smallestUnit: 'Minute' }))).toBe('INVALID_VALUE');
  });

  test('can pass on a copy of its options, and print them', () => {
    const printed = [];
    const month = seconds({
      is: (value) => value === 'month',
      toNumericalValue(_, options) {
        printed.push(JSON.stringify(options), ...Object.getOwnPropertySymbols(options));
        return convertImplicitly(lengthOfFields({ months: 1 }, { ...options }).value / 10n ** 9n);
      },
    });
    expect(createHub(month, luxonAdapter(luxon)).toNumber('month', h, { relativeTo: '2024-02-01' })).toBe(
      29 * 24,
    );
    expect(printed).toEqual(['{"relativeTo":"2024-02-01"}']);
  });
});

describe('the order of a hub never matters', () => {
  test('to the library that steps a calendar', () => {
    const adapters = [luxonAdapter(luxon), temporalAdapter(Temporal)];
    // 5784 is a leap year of 383 days.
    const options = { relativeTo: '2023-09-16[u-ca=hebrew]' };
    for (const order of [adapters, adapters.toReversed()])
      expect(createHub(...order, isoDuration).toNumber('P1Y', h, options)).toBe(383 * 24);
  });

  test('to a value that several traits accept', () => {
    const traits = [...hub.quantityLikes, ...hub.pointLikes];
    const calls = [
      ...[{ seconds: 90 }, {}, '90s', '01:30:00', ' 1.01:30:00', 'P1D', '1 day', '0'].map((value) => [
        value,
        isoDuration,
      ]),
      ...['2024-01-01 12:00:00+05:30', '2024-01-01 12:00:00+05', '2024-01-01'].map((value) => [
        value,
        isoInstant,
      ]),
    ];
    const answers = (own) =>
      calls.map(([value, target]) => {
        const explanation = own.explain(value, target);
        return explanation.reason ?? own.convert(value, target);
      });
    const orders = fc.shuffledSubarray(traits, { minLength: traits.length });
    fc.assert(
      fc.property(orders, (order) => void expect(answers(createHub(order))).toEqual(answers(hub))),
      { numRuns: 30 },
    );
  });
});
