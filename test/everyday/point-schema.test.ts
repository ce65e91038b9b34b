import { absoluteOrigin, bigintRep, point, quantity, relativeOrigin } from 'measurand';
import * as isq from 'measurand/isq';
import { degC, degF, K, m, s } from 'measurand/symbols';
import { pointSchema } from 'measurand/text';
import { unixEpoch } from 'measurand/units';
import { expect, test } from 'vitest';
import { codeOf } from '../support/refusal';

const validate = (options, input) => pointSchema(options)['~standard'].validate(input);
const thermostat = { min: point(5, degC), max: point(30, degC) };
const warm = point(68, degF);
const seaLevel = absoluteOrigin('seaLevel', isq.altitude);
const ground = absoluteOrigin('ground', isq.altitude);

test.each(['68 °F', warm, warm.toJSON(), JSON.stringify(warm), warm.withRep(bigintRep)])(
  'it takes text, stored JSON and points (%#)',
  (input) => expect(validate(thermostat, input)).toEqual({ value: warm }),
);

test('the bounds themselves pass, on any scale', () => {
  for (const text of ['41 °F', '86 °F', '303.15 K'])
    expect(validate(thermostat, text).issues).toBeUndefined();
});

test.each([
  ['40 °F', 'OUT_OF_RANGE', '40 °F is too low. It must be at least 5 °C.'],
  ['304 K', 'OUT_OF_RANGE', '304 K is too high. It must be at most 30 °C.'],
  ['20', 'NEEDS_CONTEXT', '"20" has no unit. Write a value such as 20 °C.'],
  ['5 kg', 'NEEDS_CONTEXT', '"5 kg" measures mass, not temperature.'],
  ['20 Δ°C', 'INCOMPATIBLE', '"20 Δ°C" is a difference, not a reading.'],
  ['NaN °C', 'INVALID_VALUE', 'NaN °C is not a number.'],
  [quantity(290, K), 'INCOMPATIBLE', 'not the right kind'],
  [quantity(290, K).toJSON(), 'INCOMPATIBLE', 'not the right kind'],
  [point(20, s, unixEpoch), 'INCOMPATIBLE', 'not the right kind'],
])('a bad input is an issue (%#)', (input, code, message) => {
  expect(validate(thermostat, input)).toEqual({
    issues: [{ code, message: expect.stringContaining(message) }],
  });
});

test('finite refuses an infinite reading', () => {
  expect(validate({}, '-Infinity °C').value).toEqual(point(-Infinity, degC));
  expect(validate({ finite: true }, '-Infinity °C').issues[0].code).toBe('INVALID_VALUE');
});

test("the parser's options are passed on", () => {
  expect(validate({ locale: 'de' }, '20,5 °C').value).toEqual(point(20.5, degC));
  expect(validate({ rep: bigintRep }, '20 °C').value).toEqual(point(20n, degC));
  expect(validate({ dialect: 'everyday' }, '350 F').value).toEqual(point(350, degF));
});

test('with an origin, it takes only points that are related to it, in every form', () => {
  const options = { origin: seaLevel, origins: [ground] };
  const hill = point(120, m, seaLevel);
  for (const input of ['120 m', '120 m from seaLevel', hill, hill.toJSON()])
    expect(validate(options, input).value).toEqual(hill);
  const roof = point(12, m, ground);
  for (const input of [roof, roof.toJSON(), warm, warm.toJSON(), '20 °C'])
    expect(validate(options, input).issues[0].code).toBe('INCOMPATIBLE');
  expect(validate({ ...options, max: hill }, '121 m').issues[0].message).toBe(
    '121 m is too high. It must be at most 120 m.',
  );
});

test('a bound holds for a point from another origin', () => {
  const summit = relativeOrigin('summit', point(1000, m, seaLevel));
  const options = { origin: seaLevel, origins: [summit], max: point(1005, m, seaLevel) };
  expect(validate(options, point(5, m, summit).toJSON()).value).toEqual(point(5, m, summit));
  expect(validate(options, point(6, m, summit).toJSON()).issues[0].code).toBe('OUT_OF_RANGE');
});

test.each([
  ['INVALID_VALUE', degC],
  ['INVALID_VALUE', { origin: 'seaLevel' }],
  ['INVALID_VALUE', { origins: seaLevel }],
  ['INVALID_VALUE', { locale: 'not a locale' }],
  ['INVALID_VALUE', { min: point(NaN, degC) }],
  ['INVALID_VALUE', { min: point(30, degC), max: point(80, degF) }],
  ['INCOMPATIBLE', { min: quantity(5, K) }],
  ['INCOMPATIBLE', { spec: isq.length, min: point(5, degC) }],
  ['INCOMPATIBLE', { origin: seaLevel, min: point(0, m, ground) }],
])('a mistake in the schema itself is %s at once (%#)', (code, options) => {
  expect(codeOf(() => pointSchema(options))).toBe(code);
});
