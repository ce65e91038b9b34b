// An issue is read by whoever typed the value.
import fc from 'fast-check';
import { absoluteOrigin, bigintRep, MeasurandError, point, quantity } from 'measurand';
import * as isq from 'measurand/isq';
import { rationalRep } from 'measurand/reps';
import { degC, GiB, K, kg, km, m, min, ms, s } from 'measurand/symbols';
import { parseQuantity, pointSchema, quantitySchema } from 'measurand/text';
import { expect, test } from 'vitest';
import { revoked, throwing } from '../support/proxies';

const seaLevel = absoluteOrigin('seaLevel', isq.altitude);
const validators = [
  quantitySchema(),
  quantitySchema({ spec: isq.time, min: quantity(100, ms), max: quantity(1, min) }),
  quantitySchema({ spec: isq.storageCapacity, rep: bigintRep, max: quantity(4, GiB) }),
  quantitySchema({ spec: isq.mass, dialect: 'everyday', finite: true, min: quantity(0, kg) }),
  quantitySchema({ spec: isq.length.div(isq.time), rep: rationalRep }),
  quantitySchema({ spec: isq.angularVelocity }),
  quantitySchema({ spec: isq.frequency }),
  quantitySchema({ locale: 'de', min: quantity(1.25, km), max: quantity(1.75, km) }),
  quantitySchema({ locale: 'ar-EG', spec: isq.length, min: quantity(0.25, m), max: quantity(0.5, m) }),
  quantitySchema({ dialect: 'everyday' }),
  pointSchema(),
  pointSchema({ spec: isq.temperature, locale: 'fr', min: point(36.5, degC), max: point(42, degC) }),
  pointSchema({ origin: seaLevel, finite: true }),
].map((schema) => schema['~standard'].validate);

const numbers = `5|-2.5|1,500|1.500,5|1e999|1e9999|1/0|50/60|1 1/2|5:30|2 x 3|2 400|NaN|Infinity|--5|0.1||1.2(3)`;
const words = `|m|s|kg|km/h|°C|Δ°C|K|sekonds|blorps|ton|barrel|Cal|MBtu|degree days|months|year-1|dB|psig|'|"|k|M|Nm3|ms2
  |J/kg K|kg C/m|m^1/2|m^999|m^|m/(s|(m)|m/0 s|g bar|ft-lb|rpm|Hz|rad/s|B|bit|oz|c|t|cup/120g|m from x|s from unixEpoch
  |h 30|h 30 m|s 1 h|h + 5 min|oz 110 g|m\n5 cm|° N|m;|\0|Â°C|{|m 1 m 1 m`;
const oneOf = (list) => fc.constantFrom(...list.split(/(?:\n +)?\|/));
const amount = fc
  .tuple(oneOf(numbers), fc.constantFrom(' ', ''), oneOf(words))
  .map((parts) => parts.join(''));

const values = [
  quantity(5, km),
  quantity(NaN, s),
  quantity(2n ** 70n + 1n, m.per(s)),
  point(1, K),
  m,
  isq.time,
];
const damaged = fc
  .tuple(
    fc.constantFrom(quantity(5, km).toJSON(), point(20, degC).toJSON()),
    fc.constantFrom('measurand', 'value', 'rep', 'unit', 'spec', 'origin', 'scale', 'other'),
    fc.oneof(fc.jsonValue({ maxDepth: 1 }), fc.constant([{ name: 'hh', power: '1', definition: '?' }])),
  )
  .map(([stored, field, value]) => ({ ...stored, [field]: value }));

const awkward = [
  Symbol('s'),
  NaN,
  '9'.repeat(1e6),
  `{${' '.repeat(6e6)}`,
  revoked(),
  throwing(revoked()),
  throwing(new Error('Call rep() with the option')),
  throwing(new MeasurandError('SYNTAX', 'Call rep() with the option')),
  Object.create(Object.getPrototypeOf(quantity(1, m))),
];

const inputs = fc.oneof(
  { weight: 8, arbitrary: amount },
  { weight: 2, arbitrary: fc.tuple(amount, amount).map((parts) => parts.join(' ')) },
  { weight: 1, arbitrary: fc.string({ unit: fc.constantFrom(...'0159 .,/^-+*()msh°e') }) },
  { weight: 1, arbitrary: fc.constantFrom(...values) },
  {
    weight: 1,
    arbitrary: fc.oneof(
      damaged,
      damaged.map((stored) => JSON.stringify(stored)),
    ),
  },
  { weight: 1, arbitrary: fc.anything({ withBigInt: true, withTypedArray: true }).map((value) => [value]) },
);

const JARGON =
  /\b(?:specs?|reps?|options?|traits?|hub|locale|dialect|origin|delta|pars(?:e|er|ing)|JSON|bigint|undefined|null|object|instance|function|measurand|quantity|dimensionless|position|UDUNITS|your own)\b/i;
/** A call, an object, a name in camel case, or an equation of specs. */
const CODE = /\w\(\)|[{}`]|\b[a-z]{3,}[A-Z][a-z]{2,}|\b(?:length|time|mass)[/·²³]/;

/** Checks an issue, and gives its code. */
function checkIssue(validate, input) {
  const { issues } = validate(input);
  if (!issues) return undefined;
  expect(issues).toHaveLength(1);
  const [{ code, message }] = issues;
  // What the sender wrote is theirs, and may be anything.
  const ours = message.replace(/"(?:[^"\\]|\\.)*"|from unixEpoch/g, '');
  expect(ours).not.toMatch(JARGON);
  expect(ours).not.toMatch(CODE);
  expect(message.length).toBeLessThan(500);
  const example = /.*(?:such as|at least|at most) (.+)\.$/s.exec(message)?.[1];
  expect(validate(example).issues, message).toBeUndefined();
  return code;
}

test("no message has a programmer's words, and each ends in an example that passes", () => {
  const codes = new Set();
  fc.assert(
    fc.property(fc.constantFrom(...validators), inputs, (validate, input) => {
      codes.add(checkIssue(validate, input));
    }),
    { numRuns: 4000 },
  );
  for (const code of [
    'SYNTAX',
    'AMBIGUOUS',
    'INCOMPATIBLE',
    'INEXACT',
    'NEEDS_CONTEXT',
    'OUT_OF_RANGE',
    'LIMIT',
  ])
    expect(codes).toContain(code);
});

test('a value that cannot even be looked at is an issue', () => {
  for (const validate of validators) {
    for (const input of awkward) expect(checkIssue(validate, input)).toBeDefined();
  }
});

test('every built-in spec that a unit measures has an example', () => {
  const { rotation, ...specs } = isq;
  for (const spec of Object.values(specs))
    expect(checkIssue(quantitySchema({ spec })['~standard'].validate, '')).toBe('SYNTAX');
});

test.each([
  [isq.voltage, '20 V'],
  [isq.energy, '20 J'],
  [isq.torque, '20 N·m'],
  [isq.acceleration, '20 m/s²'],
])('the example for %s is %s', (spec, example) => {
  const { issues } = quantitySchema({ spec })['~standard'].validate('');
  expect(issues[0].message).toBe(`A value is needed. Write a value such as ${example}.`);
});

test("text gets the parser's value, or the parser's code", () => {
  const { validate } = quantitySchema({ spec: isq.length })['~standard'];
  function parsed(text) {
    try {
      return parseQuantity(text, { spec: isq.length });
    } catch (error) {
      return error.code;
    }
  }
  const texts = amount.filter((text) => !/^\s*\{|NaN/.test(text));
  fc.assert(
    fc.property(texts, (text) => {
      const { value, issues } = validate(text);
      expect(value ?? issues[0].code).toEqual(parsed(text));
    }),
    { numRuns: 1000 },
  );
});
