import Decimal from 'decimal.js';
import fc from 'fast-check';
import { absoluteOrigin, bigintRep, createHub, delta, mag, namedUnit, point, quantity } from 'measurand';
import * as isq from 'measurand/isq';
import { decimalRep, rationalRep } from 'measurand/reps';
import { degC, degF, h, inch, km, m, min, ms, s } from 'measurand/symbols';
import { pointSchema, quantitySchema } from 'measurand/text';
import { date, isoInstant, unixSeconds } from 'measurand/traits';
import { toZod } from 'measurand/zod';
import { describe, expect, test } from 'vitest';
import * as classic from 'zod';
import * as mini from 'zod/mini';
import { revoked } from '../support/proxies';
import { codeOf } from '../support/refusal';

const instant = createHub(date).codec(isoInstant, Date);
const timeout = quantitySchema({ spec: isq.time, max: quantity(1, min) });
const sent = { at: '2024-03-10T07:00:00Z', retries: [{ after: '1.5 s' }], oven: '350 °F' };
const summary = ({ error }) => error.issues.map(({ path, params }) => `${path.join('.')} ${params?.code}`);

describe.each([
  ['zod', classic],
  ['zod/mini', mini],
])('%s', (_, z) => {
  const Job = z.object({
    at: toZod(z, instant),
    retries: z.array(z.object({ after: toZod(z, timeout) })),
    oven: z.optional(toZod(z, pointSchema())),
  });

  test('a request is parsed, and encoded again', () => {
    const job = Job.parse(sent);
    expect(job.at).toEqual(new Date(sent.at));
    expect(job.retries[0].after.toNumber(ms)).toBe(1500);
    expect(job.oven).toEqual(point(350, degF));
    expect(z.encode(Job, job)).toEqual({ ...sent, at: instant.encode(job.at) });
  });

  test("an issue has the sender's message, the path and our code", () => {
    const result = Job.safeParse({ at: 'soon', retries: [{ after: '1 s' }, { after: '2 h' }] });
    expect(summary(result)).toEqual([
      `at ${instant['~standard'].validate('soon').issues[0].code}`,
      'retries.1.after OUT_OF_RANGE',
    ]);
    expect(result.error.issues.map(({ message }) => message)).toEqual([
      instant['~standard'].validate('soon').issues[0].message,
      '2 h is too large. It must be at most 1 min.',
    ]);
  });

  test('a missing key is an issue both ways, unless it is optional', () => {
    for (const result of [Job.safeParse({ retries: [{}] }), z.safeEncode(Job, { retries: [{}] })])
      expect(result.error.issues.map(({ path }) => path.join('.'))).toEqual(['at', 'retries.0.after']);
    const job = Job.parse({ at: sent.at, retries: [] });
    expect(Object.keys(z.encode(Job, job))).toEqual(['at', 'retries']);
  });

  test('a value that would not pass is not encoded', () => {
    const retries = [{ after: quantity(2, h) }, { after: quantity(1, m) }, { after: '1 s' }];
    expect(summary(z.safeEncode(Job, { at: new Date(NaN), retries }))).toEqual([
      'at INVALID_VALUE',
      'retries.0.after OUT_OF_RANGE',
      'retries.1.after INCOMPATIBLE',
      'retries.2.after INVALID_VALUE',
    ]);
  });

  test('safeParse and safeEncode never throw', () => {
    function check(input) {
      for (const field of [toZod(z, instant), toZod(z, timeout)]) {
        expect(field.safeParse(input).success).toBe(false);
        expect(z.safeEncode(field, input).success).toBe(false);
      }
    }
    for (const input of [revoked(), Symbol('s'), NaN]) check(input);
    fc.assert(fc.property(fc.anything({ withBigInt: true, stringUnit: fc.constantFrom('x', '{') }), check));
  });

  test('its JSON Schema describes what is sent', () => {
    const seconds = createHub(date).codec(unixSeconds, Date);
    const Sent = z.object({ ...Job.shape, at: toZod(z, seconds) });
    const { properties, required } = z.toJSONSchema(Sent, { io: 'input' });
    const { $schema, ...described } = seconds['~standard'].jsonSchema.input({ target: 'draft-2020-12' });
    expect(required).toEqual(['at', 'retries']);
    expect(properties.at).toEqual(described);
    expect(JSON.stringify(properties.at)).toContain('number');
    expect(properties.oven.anyOf).toContainEqual({ type: 'string' });
    expect(() => z.toJSONSchema(Sent)).toThrow('cannot be represented');
    expect(z.toJSONSchema(Sent, { unrepresentable: 'any' }).properties.at).toEqual({});
  });
});

describe('a schema encodes', () => {
  const encode = (schema, value) => classic.encode(toZod(classic, schema), value);
  const hand = namedUnit('hh', inch.scaled(mag(4)));
  const seaLevel = absoluteOrigin('seaLevel', isq.altitude);
  const decimal = decimalRep(Decimal);

  test.each([
    [quantitySchema(), quantity(-0, m), '-0 m'],
    [quantitySchema(), delta(5, degC), '5 Δ°C'],
    [quantitySchema({ locale: 'de' }), quantity(1.234, km), '1,234 km'],
    [quantitySchema({ rep: bigintRep }), quantity(2n ** 70n, m), '1180591620717411303424 m'],
    [quantitySchema({ rep: decimal }), quantity(new Decimal('0.1'), m, decimal), '0.1 m'],
    [quantitySchema({ rep: rationalRep }), quantity(1n, m).withRep(rationalRep).div(3n), '1/3 m'],
    [quantitySchema({ units: [hand] }), quantity(15, hand), '15 hh'],
    [pointSchema({ origin: seaLevel }), point(120, m, seaLevel), '120 m from seaLevel'],
  ])('to text (%#)', (schema, value, text) => expect(encode(schema, value)).toBe(text));

  test('to stored JSON where its text would be read as something else', () => {
    const shadow = namedUnit('km', inch.scaled(mag(4)));
    const schema = quantitySchema({ units: [shadow] });
    const value = quantity(5, km);
    expect(encode(schema, value)).toEqual(value.toJSON());
    expect(toZod(classic, schema).parse(encode(schema, value))).toEqual(value);
  });

  test('nothing that it could not read back', () => {
    const result = classic.safeEncode(toZod(classic, quantitySchema()), quantity(15, hand));
    expect(summary(result)).toEqual([' NEEDS_CONTEXT']);
  });

  test('any number so that it comes back the same, in any locale', () => {
    const locales = fc.constantFrom(undefined, 'de', 'fr', 'en-IN', 'ar-EG', 'de-CH');
    fc.assert(
      fc.property(
        fc.double({ noNaN: true }),
        fc.constantFrom(m, km.per(h), s, inch),
        locales,
        (number, unit, locale) => {
          const field = toZod(classic, quantitySchema({ locale }));
          const text = classic.encode(field, quantity(number, unit));
          expect(text).toBeTypeOf('string');
          expect(field.parse(text)).toEqual(quantity(number, unit));
        },
      ),
    );
  });
});

test.each([
  [undefined, timeout],
  [timeout, classic],
  [classic, undefined],
  [classic, classic.string()],
  [classic, isoInstant],
  [classic, quantitySchema],
])('a wrong argument is INVALID_VALUE (%#)', (z, schema) => {
  expect(codeOf(() => toZod(z, schema))).toBe('INVALID_VALUE');
});
