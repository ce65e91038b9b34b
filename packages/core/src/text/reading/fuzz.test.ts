import fc from 'fast-check';
import { bigintRep, MeasurandError } from 'measurand';
import * as isq from 'measurand/isq';
import { parsePoint, parseQuantity, parseUnit } from 'measurand/text';
import { expect, test } from 'vitest';
import { codeOf, refusal } from '../../../../../test/support/refusal';

const pieces = [
  ...'0123456789().,/*^-+eE  °Δ²⁻π%½\'"x#',
  ...'m|km|s|h|°C|per |sq |from |NaN|and |Qm|^99|KG|mw|Nm|ms|lb|ft|yr|Std.|saa |10^|H2O| ac'.split('|'),
];

const anyText = fc.oneof(fc.string({ unit: 'binary' }), {
  arbitrary: fc.array(fc.constantFrom(...pieces), { maxLength: 8 }).map((parts) => parts.join('')),
  weight: 4,
});

const amounts = fc.tuple(fc.constantFrom('', '5', '-1.5 ', '2 m'), anyText).map((parts) => parts.join(''));

const anyOptions = fc.record({
  locale: fc.constantFrom(undefined, 'de', 'sw', 'ar-EG'),
  dialect: fc.constantFrom(undefined, 'everyday'),
  spec: fc.constantFrom(undefined, isq.time, isq.length, isq.torque),
});

function outcome(parse) {
  try {
    return `${parse()}`;
  } catch (error) {
    if (!(error instanceof MeasurandError)) throw error;
    expect(error.message.length).toBeLessThan(700);
    return error.code;
  }
}

test('any text gives a value, or a MeasurandError with a short message', () => {
  const check = (text, options) => {
    outcome(() => parseUnit(text, options));
    outcome(() => parseQuantity(text, options));
    outcome(() => parsePoint(text, { ...options, rep: bigintRep }));
  };
  fc.assert(fc.property(amounts, anyOptions, check), { numRuns: 1000 });
});

test('the short cuts agree with the full grammar', () => {
  const check = (start, text, { spec }) => {
    for (const [parse, whole] of [
      [parseQuantity, start + text],
      [parseUnit, text],
    ]) {
      expect(outcome(() => parse(whole, { spec }))).toBe(outcome(() => parse(whole, { spec, units: [] })));
    }
  };
  fc.assert(fc.property(fc.constantFrom('5', '-1.5 '), anyText, anyOptions, check), { numRuns: 1000 });
});

test('so does the one for sums', () => {
  const families = [
    'wk d h hr min mins s sec ms ns m',
    'mi yd ft in km m cm mm',
    'st lb oz t kg g',
    'rev deg arcmin rad',
  ];
  const parts = (family) =>
    fc.tuple(
      fc.oneof(fc.nat(9), fc.nat(999), fc.nat()),
      fc.constantFrom('', ' '),
      fc.constantFrom(...family.split(' ')),
    );
  const sums = fc
    .constantFrom(...families)
    .chain((family) => fc.array(parts(family), { minLength: 2, maxLength: 3 }));
  const check = (sum) => {
    const text = sum.map((part) => part.join('')).join(' ');
    const stored = (options) => outcome(() => JSON.stringify(parseQuantity(text, options)));
    expect(stored()).toBe(stored({ units: [] }));
  };
  fc.assert(fc.property(sums, check), { numRuns: 600 });
});

test('text past a limit is refused at once, with a short message', () => {
  const { code, message } = refusal(() => parseQuantity('1'.repeat(10_000_000)));
  expect([code, message.length < 200]).toEqual(['LIMIT', true]);
  expect(
    refusal(() => parseQuantity(`5${' '.repeat(990)}kg`, { spec: isq.time })).message.length,
  ).toBeLessThan(200);
  expect(codeOf(() => parseUnit('mw mj gb tb KN mwh MBPS'))).toBe('LIMIT');
});
