import { createEnv } from '@t3-oss/env-core';
import Decimal from 'decimal.js';
import fc from 'fast-check';
import { bigintRep, defineRep, delta, mag, namedUnit, point, quantity, reference } from 'measurand';
import * as isq from 'measurand/isq';
import { decimalRep } from 'measurand/reps';
import { cm, degC, inch, K, km, m, min, ms, s } from 'measurand/symbols';
import { quantitySchema } from 'measurand/text';
import { expect, test } from 'vitest';
import { revoked } from '../support/proxies';
import { codeOf } from '../support/refusal';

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
  ['99 ms', 'OUT_OF_RANGE', '99 ms is too small. It must be at least 100 ms.'],
  ['1 h', 'OUT_OF_RANGE', '1 h is too large. It must be at most 1 min.'],
  [quantity(Infinity, s), 'OUT_OF_RANGE', 'Infinity s is too large. It must be at most 1 min.'],
])('a value past a bound is told the bound (%#)', (input, code, message) => {
  expect(validate(timeout, input)).toEqual({ issues: [{ code, message }] });
});

test.each([
  ['30 sekonds', 'SYNTAX', '"sekonds" is not a known unit of time. Did you mean seconds?'],
  ['30 blinks', 'SYNTAX', '"blinks" is not a known unit of time.'],
  ['soon', 'SYNTAX', '"soon" lacks a number where one is needed.'],
  ['5 s;', 'SYNTAX', '"5 s;" has ";" where it should end.'],
  ['5 s 1 min', 'SYNTAX', 'The parts of "5 s 1 min" do not go from larger units to smaller.'],
  [' ', 'SYNTAX', 'A value is needed.'],
  ['30', 'INCOMPATIBLE', '"30" has no unit.'],
  ['5 kg', 'INCOMPATIBLE', '"5 kg" measures mass, not time.'],
  ['5 km/h', 'INCOMPATIBLE', '"5 km/h" does not measure time.'],
  ['1,500 s', 'AMBIGUOUS', '1,500 in "1,500 s" could mean 1500 or 1.5.'],
  ['2 months', 'NEEDS_CONTEXT', '"months" has no fixed length.'],
  ['1e999 s', 'OUT_OF_RANGE', '"1e999 s" is too large or too small to be kept.'],
  ['x'.repeat(1e7), 'LIMIT', `"${'x'.repeat(80)}…" is too long.`],
  [quantity(NaN, s), 'INVALID_VALUE', 'NaN s is not a number.'],
  [quantity(1, km), 'INCOMPATIBLE', 'This value measures length, not time.'],
  [quantity(1, km).toJSON(), 'INCOMPATIBLE', 'This value is not the right kind of measurement.'],
  [point(1, K), 'INCOMPATIBLE', 'This value is not the right kind of measurement.'],
  [point(1, K).toJSON(), 'INCOMPATIBLE', 'This value is not the right kind of measurement.'],
  [quantity(2n ** 60n + 1n, s), 'INEXACT', 'This value has more digits than can be kept.'],
  [30, 'INVALID_VALUE', 'A number alone has no unit.'],
  [undefined, 'INVALID_VALUE', 'A value is needed.'],
  [{ value: 30, unit: 's' }, 'INVALID_VALUE', 'This is not a number with a unit.'],
  ['{', 'INVALID_VALUE', 'This value cannot be read.'],
])('a bad input is told what is wrong, with an example (%#)', (input, code, wrong) => {
  const message = `${wrong} Write a value such as 100 ms.`;
  expect(validate(timeout, input)).toEqual({ issues: [{ code, message }] });
});

test('bounds and examples have the decimal mark of the locale', () => {
  const options = { locale: 'de', min: quantity(1.125, km), max: quantity(1.5, km) };
  expect(validate(options, '1.125 km').issues[0].message).toBe(
    '1125 km is too large. It must be at most 1,5 km.',
  );
  expect(validate(options, '').issues[0].message).toBe('A value is needed. Write a value such as 1,125 km.');
});

test('a wrong locale stops text with an issue of its own, and lets quantities pass', () => {
  const options = { locale: 'not a locale', min: quantity(1, s) };
  expect(validate(options, '30 s').issues).toEqual([
    { code: 'INVALID_DEFINITION', message: 'No text can be read here, because the field is set up wrongly.' },
  ]);
  expect(validate(options, thirty).value).toBe(thirty);
});

test('finite refuses NaN and the infinities in any rep, and nothing else', () => {
  const decimal = decimalRep(Decimal);
  const pair = defineRep({
    name: 'pair',
    character: 'vector',
    is: Array.isArray,
    toComponents: (value) => value,
    fromComponents: (components) => components,
  });
  for (const bad of [Infinity, -Infinity, NaN]) {
    for (const value of [
      quantity(bad, m),
      quantity(new Decimal(bad), m, decimal),
      quantity([1, bad], m, pair),
    ]) {
      expect(validate({ finite: true, rep: value.rep }, value).issues[0].code).toBe('INVALID_VALUE');
    }
  }
  expect(validate({ finite: true }, 'Infinity m').issues[0].message).toMatch(
    /^Infinity m is not a finite amount/,
  );
  expect(validate({}, 'Infinity m').value).toEqual(quantity(Infinity, m));
  for (const value of [
    quantity(10n ** 400n, m),
    quantity(new Decimal('1e400'), m, decimal),
    quantity([1, 2], m, pair),
  ]) {
    expect(validate({ finite: true, rep: value.rep }, value).value).toBe(value);
  }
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
  const awkward = fc.constantFrom(Symbol('s'), m, Object.create(Object.getPrototypeOf(thirty)), {
    get measurand() {
      throw 5;
    },
  });
  const anything = fc.anything({ withBigInt: true, withNullPrototype: true, withTypedArray: true });
  fc.assert(
    fc.property(fc.oneof(anything, awkward), (input) => typeof check(input).issues[0].message === 'string'),
  );
  expect(check(revoked()).issues).toHaveLength(1);
});

test.each([
  ['INVALID_VALUE', isq.time],
  ['INVALID_VALUE', { spec: 'time' }],
  ['INVALID_VALUE', { min: 5 }],
  ['INVALID_VALUE', { finite: 'yes' }],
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
