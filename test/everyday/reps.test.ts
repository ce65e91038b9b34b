import assert from 'node:assert';
import { createRequire } from 'node:module';
import Big from 'big.js';
import BigNumber from 'bignumber.js';
import Decimal from 'decimal.js';
import { cloneDeep as toolkitClone } from 'es-toolkit';
import fc from 'fast-check';
import { klona } from 'klona';
import lodash from 'lodash';
import { point, quantity } from 'measurand';
import { clamp, hypot, lerp, maxOf, mean, round, sin, split, sum } from 'measurand/math';
import { decimalRep, rational, rationalRep } from 'measurand/reps';
import { cm, deg, degC, degF, ft, inch, km, m, mi, rad } from 'measurand/symbols';
import { fromJSON, parseQuantity } from 'measurand/text';
import { describe, expect, test } from 'vitest';
import { codeOf } from '../support/refusal';

const require = createRequire(import.meta.url);
const LONG = '1.2345678901234567890123456789';

const libraries = [
  ['decimal.js', Decimal, () => Decimal.clone({ precision: 5, rounding: Decimal.ROUND_DOWN })],
  ['big.js', Big, () => Object.assign(Big(), { DP: 5, RM: Big.roundDown, strict: true })],
  [
    'bignumber.js',
    BigNumber,
    () => BigNumber.clone({ DECIMAL_PLACES: 5, ROUNDING_MODE: BigNumber.ROUND_DOWN }),
  ],
];

describe.each(libraries)('%s', (name, Library, coarse) => {
  const rep = decimalRep(Library);
  const of = (text, unit) => quantity(new Library(text), unit, rep);

  test('a conversion with a finite decimal keeps every digit', () => {
    const Wide = Decimal.clone({ precision: 200 });
    fc.assert(
      fc.property(
        fc.bigInt(-(10n ** 50n), 10n ** 50n),
        fc.integer({ min: -80, max: 30 }),
        (digits, exponent) => {
          const miles = of(`${digits}e${exponent}`, mi);
          expect(miles.to(km).value.toFixed()).toBe(
            new Wide(`${digits}e${exponent}`).mul('1.609344').toFixed(),
          );
          expect(miles.to(km).to(mi)).toEqual(miles);
        },
      ),
    );
    expect(of('1e-21', m).to(km).value.toExponential()).toBe('1e-24');
    expect(point(new Library('98.6'), degF, undefined, rep).to(degC).offset.value.toFixed()).toBe('37');
  });

  test('so do sums, products and text', () => {
    expect(`${of(LONG, m).add(of('0', m)).neg().mul(-10n)}`).toBe('12.345678901234567890123456789 m');
    expect(parseQuantity(`${LONG} m`, { rep })).toEqual(of(LONG, m));
  });

  test('an endless decimal is refused, or rounded to the digits that the library is set to', () => {
    expect(codeOf(() => of('1', inch).to(ft))).toBe('INEXACT');
    const Coarse = coarse();
    const eight = quantity(new Coarse('8'), inch, decimalRep(Coarse));
    expect(`${eight.to(ft, { rounding: 'ceil' })}`).toBe('0.66667 ft');
    expect(`${eight.neg().to(ft, { rounding: 'trunc' })}`).toBe('-0.66666 ft');
  });

  test('a quotient follows the settings of the given constructor, whichever made the value', () => {
    expect(of('2', m).div(3).value.toFixed()).toBe(new Library('2').div('3').toFixed());
    expect(`${quantity(new Library('2'), m, decimalRep(coarse())).div(3)}`).toBe('0.66666 m');
    expect(codeOf(() => of('1', m).div(0))).toBe('INVALID_VALUE');
  });

  test('roots and π have those digits too', () => {
    expect(of('2', m.pow(2)).sqrt().value.toFixed()).toBe(new Library('2').sqrt().toFixed());
    const pi = name === 'decimal.js' ? '3.1415926535897932385' : '3.14159265358979323846';
    expect(of('180', deg).to(rad, { rounding: 'halfEven' }).value.toFixed()).toBe(pi);
  });

  test('it works with measurand/math', () => {
    expect(`${sum([of(LONG, km), of('0.1', m)])}`).toBe('1234.6678901234567890123456789 m');
    expect(sum([of('1', m), of('1', ft)]).toNumber(m)).toBe(1.3048);
    expect(mean([of('1', m), of('1', m), of('0', m)]).value.toFixed()).toBe(
      new Library('2').div('3').toFixed(),
    );
    expect(`${lerp(of('0', m), of(LONG, m), 0.1)}`).toBe('0.12345678901234567890123456789 m');
    expect(`${round(of('1.005', m), quantity(0.01, m))}`).toBe('1.01 m');
    expect(split(of('70.5', inch), [ft, inch]).join(' ')).toBe('5 ft 10.5 in');
    expect(`${hypot(of('3', m), of('400', cm))}`).toBe('500 cm');
    expect(hypot(of('1', m), of('1', m)).value.toFixed()).toBe(new Library('2').sqrt().toFixed());
    expect(`${clamp(maxOf([of('1', m), of('4', ft)]), of('0', m), of('2', m))}`).toBe('4 ft');
    expect(sin(of('30', deg))).toBe(0.5);
  });

  test('it survives JSON, and one constructor gives one rep', () => {
    const sent = of(`-${LONG}e-40`, km);
    expect(fromJSON(JSON.stringify(sent), { reps: [decimalRep(Library)] })).toEqual(sent);
  });

  test('it takes the values of another copy, and nothing else', () => {
    const Copy = require(name);
    expect(new Copy('1')).not.toBeInstanceOf(Library);
    expect(`${quantity(new Copy('3'), m, rep).div(of('2', m))}`).toBe('1.5');
    const others = libraries.filter(([other]) => other !== name).map(([, Other]) => new Other('1'));
    const lookalike = { ...new Library('1'), _isBigNumber: true, toStringTag: '[object Decimal]' };
    for (const value of [...others, lookalike, 1, '1', null, undefined]) expect(rep.is(value)).toBe(false);
  });

  test('a huge exponent is LIMIT', () => {
    expect(codeOf(() => of('1e9000000', m).to(km))).toBe('LIMIT');
    expect(codeOf(() => of('1e-9000000', m).toNumber(m))).toBe('LIMIT');
  });
});

test.each([Decimal, BigNumber])('NaN and the infinities have no exact value', (Library) => {
  for (const text of ['NaN', '-Infinity']) {
    const value = quantity(new Library(text), m, decimalRep(Library));
    expect([`${value}`, codeOf(() => value.to(km))]).toEqual([`${text} m`, 'INVALID_VALUE']);
  }
});

test.each([Decimal.clone({ maxE: 5, minE: -5 }), BigNumber.clone({ RANGE: 5 })])(
  "a result past the library's range is refused, and does not become zero or infinite",
  (Narrow) => {
    const of = (text, unit) => quantity(new Narrow(text), unit, decimalRep(Narrow));
    expect(codeOf(() => of('1e4', km).to(m))).toBe('OUT_OF_RANGE');
    expect(codeOf(() => of('1e-4', m).to(km, { rounding: 'floor' }))).toBe('OUT_OF_RANGE');
    expect(codeOf(() => of('1e4', m).div(0.001))).toBe('OUT_OF_RANGE');
  },
);

test('decimalRep refuses anything but those constructors', () => {
  for (const wrong of [undefined, Number, new Decimal(1), { Decimal }]) {
    expect(codeOf(() => decimalRep(wrong))).toBe('INVALID_VALUE');
  }
});

describe('rationalRep', () => {
  const of = (value, unit) => quantity(rational(value), unit, rationalRep);

  test('never rounds', () => {
    expect(`${quantity(1, inch).withRep(rationalRep).to(ft)}`).toBe('1/12 ft');
    expect(`${of(0.1, m).add(quantity(0.2, m)).div(7).mul(7)}`).toBe('3/10 m');
    expect(`${mean([of(1, m), of(1, m), of(0, m)])}`).toBe('2/3 m');
    expect(split(of(1.8, m), [ft, inch]).join(' ')).toBe('5 ft 1380/127 in');
    expect(codeOf(() => of(2, m.pow(2)).sqrt())).toBe('INEXACT');
    expect(codeOf(() => of(1, deg).to(rad))).toBe('INEXACT');
  });

  test('a value is in lowest terms, however it is written', () => {
    for (const value of [
      rational(2, -4),
      rational(-0.5),
      rational('-3/6'),
      rational('-5e-1'),
      rational(-1n, '2'),
    ]) {
      expect({ ...value }).toEqual({ numerator: -1n, denominator: 2n });
    }
    expect(rational(JSON.parse(JSON.stringify(rational(1, 3))))).toEqual(rational(1, 3));
    for (const wrong of [[1, 0], ['1/0'], ['1/2/3'], [NaN], [''], ['a'], [null], []]) {
      expect(codeOf(() => rational(...wrong))).toBe('INVALID_VALUE');
    }
    expect(codeOf(() => rational(1) < rational(2))).toBe('INVALID_VALUE');
  });

  test('survives JSON', () => {
    expect(fromJSON(JSON.stringify(of('-1/3', km)), { rep: rationalRep })).toEqual(of('-1/3', km));
  });
});

test.each([rationalRep, ...libraries.map(([, Library]) => decimalRep(Library))])(
  'values of %s are data',
  (rep) => {
    const made = quantity(1.5, km).withRep(rep);
    const reached = quantity(3000, m).withRep(rep).div(2).to(km);
    assert.deepStrictEqual(reached, made);
    assert.notDeepStrictEqual(reached, made.mul(2));
    for (const clone of [lodash.cloneDeep, toolkitClone]) expect(`${clone(made).to(m)}`).toBe('1500 m');
    // klona calls each constructor with no arguments, which some libraries refuse. It must not give another value.
    let copy = made;
    try {
      copy = klona(made);
    } catch {}
    expect(`${copy.to(m)}`).toBe('1500 m');
  },
);
