import { createEnv } from '@t3-oss/env-core';
import fc from 'fast-check';
import { bigintRep, delta, mag, namedUnit, point, quantity, reference } from 'measurand';
import * as isq from 'measurand/isq';
import { cm, degC, inch, K, km, m, min, ms, s } from 'measurand/symbols';
import { parseQuantity, quantitySchema } from 'measurand/text';
import { expect, test } from 'vitest';
import { codeOf, refusal } from '../support/refusal';

const validate = (options, input) => quantitySchema(options)['~standard'].validate(input);
const timeout = { spec: isq.time, min: quantity(100, ms), max: quantity(1, min) };
const thirty = quantity(30, reference(isq.time, s));

test.each([
  '30 s',
  thirty,
  thirty.toJSON(),
  JSON.stringify(thirty),
  `\uFEFF ${JSON.stringify(thirty)}`,
  thirty.withRep(bigintRep),
])('it takes text, stored JSON and quantities (%#)', (input) =>
  expect(validate(timeout, input)).toEqual({ value: thirty }),
);

test('the bounds themselves pass, in any unit', () => {
  for (const text of ['0.1 s', '60000 ms']) expect(validate(timeout, text).issues).toBeUndefined();
});

test.each([
  ['99 ms', '99 ms is too small. It must be at least 100 ms.'],
  ['1 h', '1 h is too large. It must be at most 1 min.'],
  [quantity(Infinity, s), 'too large'],
  [quantity(NaN, s), 'not a number'],
  [quantity(1, km), 'measures length, not time'],
  [quantity(1, km).toJSON(), 'not time'],
  [point(1, K), 'is a point'],
  [point(1, K).toJSON(), 'is a point'],
  [quantity(2n ** 60n + 1n, s), 'without losing'],
  [30, 'Expected text with a number and a unit'],
  [undefined, 'Expected text with a number and a unit'],
  [{ value: 30, unit: 's' }, 'Expected text with a number and a unit'],
  ['{', 'not JSON'],
])('a bad input is an issue (%#)', (input, message) => {
  expect(validate(timeout, input)).toEqual({ issues: [{ message: expect.stringContaining(message) }] });
});

test("an issue is the parser's own message", () => {
  const { message } = refusal(() => parseQuantity('30 sekonds', timeout));
  expect(validate(timeout, '30 sekonds').issues).toEqual([{ message }]);
});

test("the parser's options are passed on", () => {
  const hand = namedUnit('hh', inch.scaled(mag(4)));
  expect(validate({ locale: 'de' }, '1,5 km').value).toEqual(quantity(1.5, km));
  expect(validate({ rep: bigintRep }, '9007199254740993 cm').value).toEqual(quantity(9007199254740993n, cm));
  expect(`${validate({ dialect: 'everyday' }, '750 ML').value}`).toBe('750 mL');
  expect(validate({ delta: true }, '5 °C').value).toEqual(delta(5, degC));
  for (const input of ['15 hh', quantity(15, hand).toJSON()]) {
    expect(validate({ units: [hand] }, input).value).toEqual(quantity(15, hand));
  }
});

test('it never throws', () => {
  const { validate: check } = quantitySchema(timeout)['~standard'];
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const awkward = fc.constantFrom(Symbol('s'), m, Object.create(Object.getPrototypeOf(thirty)), {
    get measurand() {
      throw 5;
    },
  });
  const anything = fc.anything({ withBigInt: true, withNullPrototype: true, withTypedArray: true });
  fc.assert(
    fc.property(fc.oneof(anything, awkward), (input) => typeof check(input).issues[0].message === 'string'),
  );
  expect(check(proxy).issues).toHaveLength(1);
});

test.each([
  ['INVALID_VALUE', isq.time],
  ['INVALID_VALUE', { spec: 'time' }],
  ['INVALID_VALUE', { min: 5 }],
  ['INVALID_VALUE', { max: quantity(NaN, s) }],
  ['INVALID_VALUE', { min: quantity(2, s), max: quantity(1, s) }],
  ['INCOMPATIBLE', { spec: isq.time, max: quantity(1, m) }],
])('a mistake in the schema itself is %s at once (%#)', (code, options) => {
  expect(codeOf(() => quantitySchema(options))).toBe(code);
});

test('@t3-oss/env-core reads the environment with it', () => {
  const load = (runtimeEnv) =>
    createEnv({
      server: { TIMEOUT: quantitySchema(timeout) },
      runtimeEnv,
      onValidationError(issues) {
        throw new Error(issues.map(({ path, message }) => `${path}: ${message}`).join());
      },
    });
  expect(load({ TIMEOUT: '30 s' }).TIMEOUT.toNumber(ms)).toBe(30_000);
  expect(() => load({ TIMEOUT: '2 min' })).toThrow('TIMEOUT: 2 min is too large.');
});
