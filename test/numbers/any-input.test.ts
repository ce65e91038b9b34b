// What holds for every trait of a bare number, whatever it is given.
import Ajv from 'ajv';
import Ajv2020 from 'ajv/dist/2020.js';
import fc from 'fast-check';
import { createHub, MeasurandError } from 'measurand';
import { B, degC, m, s } from 'measurand/symbols';
import * as traits from 'measurand/traits';
import { unixEpoch } from 'measurand/units';
import { describe, expect, test } from 'vitest';
import { codeOf } from '../support/refusal';

const { numberIn } = traits;
const subjects = [
  numberIn(m),
  numberIn(s, { whole: true }),
  numberIn(degC, { point: true }),
  numberIn(s, { origin: unixEpoch }),
  traits.unixSeconds,
  traits.unixMilliseconds,
  traits.unixMicroseconds,
  traits.unixNanoseconds,
  traits.spreadsheetDate,
  traits.kubernetesQuantity(B),
];

const pieces = fc.constantFrom(
  ...'0123456789012345678901234567890..+-eE \n\ufeffxkMmni,',
  'Mi',
  'e-300',
  'e99',
);
const values = fc.oneof(
  { weight: 6, arbitrary: fc.array(pieces, { maxLength: 8 }).map((parts) => parts.join('')) },
  fc.double(),
  fc.integer(),
  fc.bigInt(),
  fc.anything(),
);

describe.each(subjects.map((trait) => [trait.name, trait]))('%s', (_name, trait) => {
  const hub = createHub(trait);
  const options = { from: trait, timeZone: 'UTC' };

  function attempt(action) {
    try {
      return [action()];
    } catch (error) {
      expect(error).toBeInstanceOf(MeasurandError);
      // The hub wraps any other error, so a cause would be a fault in the trait.
      expect(error.cause).toBeUndefined();
      return [];
    }
  }

  test('it throws only its own errors, and its JSON Schema accepts all that it reads and writes', () => {
    const validators = [Ajv, Ajv2020].map((Draft) => new Draft({ strict: true }).compile(trait.jsonSchema));
    const accepted = fc
      .sample(values, 1000)
      .flatMap((value) => [
        ...attempt(() =>
          trait.role === 'point' ? hub.point(value, options) : hub.quantity(value, options),
        ).map(() => value),
        ...attempt(() => hub.cast(value, trait, options)),
        ...attempt(() => hub.cast(value, trait, { ...options, int64: 'string' })),
      ]);
    const json = accepted.filter((value) => typeof value !== 'bigint');
    expect(json.length).toBeGreaterThan(50);
    for (const validate of validators) {
      expect(json.filter((value) => !validate(value))).toEqual([]);
      expect(['', 'soon', '0x10', null, true, {}].filter((value) => validate(value))).toEqual([]);
    }
  });

  test('long text is refused, and its pattern is linear', () => {
    const pattern = new RegExp(trait.jsonSchema.anyOf[1].pattern, 'u');
    const run = (piece) => piece.repeat(300_000);
    const texts = [`${run('1')}!`, `1.${run('1')}!`, `1e${run('1')}!`, `${run(' ')}1${run(' ')}!`];
    const start = performance.now();
    for (const text of texts) {
      expect(pattern.test(text)).toBe(false);
      expect(codeOf(() => hub.cast(text, trait, options))).toBe('LIMIT');
    }
    // A quadratic pattern would take minutes.
    expect(performance.now() - start).toBeLessThan(5000);
  });
});
