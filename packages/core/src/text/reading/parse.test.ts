import Decimal from 'decimal.js';
import fc from 'fast-check';
import Fraction from 'fraction.js';
import { absoluteOrigin, bigintRep, delta, mag, magPi, namedUnit, one, point, quantity } from 'measurand';
import * as isq from 'measurand/isq';
import * as u from 'measurand/symbols';
import { format, parsePoint, parseQuantity, parseUnit } from 'measurand/text';
import * as units from 'measurand/units';
import { describe, expect, test } from 'vitest';
import { allUnits, compoundUnits } from '../../../../../test/support/catalogue';
import { doubles } from '../../../../../test/support/paper';
import { codeOf, refusal } from '../../../../../test/support/refusal';
import { decimalRep, fractionRep } from '../../../../../test/support/reps';

const seaLevel = absoluteOrigin('seaLevel', isq.altitude);

describe('units', () => {
  test.each([
    [
      'km/h',
      'km / h',
      'kph',
      'kilometres per hour',
      'Kilometers Per Hour',
      'km·h⁻¹',
      'km*h^-1',
      'km h^(-1)',
      'km/hr',
    ],
    ['m/s²', 'm/s^2', 'm·s⁻²', 'm/s/s', 'm s**-2', 'metres per second squared', 'm/(s s)'],
    ['N·m', 'N*m', 'N m', 'N⋅m', 'N × m', 'newton metres', 'newton-metre'],
    ['J/(kg·K)', 'J/(kg K)', 'J/kg/K', 'J kg^-1 K^-1', 'joules per (kilogram kelvin)'],
    ['m^(1/2)', 'm^0.5', 'm^( 2 / 4 )'],
    ['µs', 'us', '\u03bcs', 'microseconds'],
    ['kΩ', 'k\u2126', 'kohm', 'kiloohms', 'kilohm'],
    ['°C', '℃', 'degC', 'Δ°C', '° C', 'ºC', 'degrees Celsius', 'Celsius', 'deg C'],
    ['%', 'percent', 'per cent', '％'],
    ['ft²', 'square feet', 'sq ft', 'ft^2'],
    ['mL', 'ml', 'milliliters', 'millilitre'],
    ['kWh', 'kilowatt hours', 'kilowatt-hour'],
    ['fl oz', 'fluid ounces', 'floz', 'US fluid ounce'],
    ['imp gal', 'imperial gallons'],
    ['1/s', '/s', 's⁻¹', 'per second'],
    ['in', 'inch', 'inches'],
    ['dam', 'decametres', 'dekameters'],
    ['MiB', 'mebibytes'],
    ['(1/100 L/km)', 'L/100km', 'L/100 km', 'L/(100 km)'],
  ])('%s', (...spellings) => {
    for (const text of spellings) expect(parseUnit(text).symbol, text).toBe(spellings[0]);
  });

  test('bare kitchen and heat units have their documented meaning', () => {
    const expected = [
      units.usGallon,
      units.usQuart,
      units.usCup,
      units.usTeaspoon,
      units.usTablespoon,
      units.calorie,
      units.britishThermalUnit,
    ];
    for (const [index, text] of ['gal', 'qt', 'cup', 'tsp', 'tbsp', 'cal', 'Btu'].entries())
      expect(parseUnit(text)).toBe(expected[index]);
  });

  test('symbols keep their letter case', () => {
    expect(quantity(1, parseUnit('Mm')).toNumber(parseUnit('mm'))).toBe(1e9);
  });

  test.each([
    'constructor',
    '__proto__',
    'kkm',
    'kh',
    'dB',
    'mt',
    'm^',
    'm/',
    '(m',
    'm)',
    '',
    'm^2^2',
    'm^(1/0)',
    '5 m',
  ])('%j is a SYNTAX error', (text) => {
    expect(codeOf(() => parseUnit(text))).toBe('SYNTAX');
  });

  test('your own units join in, take prefixes, and win', () => {
    const own = [namedUnit('pt', u.inch.scaled(mag(1, 72))), namedUnit('CO2e', u.kg), namedUnit('€', u.g)];
    expect(parseQuantity('144 pt', { units: own }).toNumber(u.inch)).toBe(2);
    expect(parseUnit('kCO2e/€', { units: own }).symbol).toBe('kCO2e/€');
    expect(parseUnit('pt')).toBe(units.usPint);
    expect(codeOf(() => parseUnit('pt', { units: [...own, namedUnit('pt', u.m)] }))).toBe('AMBIGUOUS');
  });
});

describe('quantities', () => {
  test.each([
    ['12.5 km/h', '12.5 km/h'],
    ['\ufeff \u22125\u202fkm\r\n', '-5 km'],
    ['+.5m', '0.5 m'],
    ['1e3m', '1000 m'],
    ['1EB', '1 EB'],
    ['2eV', '2 eV'],
    ['6.02 × 10²³ 1/mol', '6.02e+23 1/mol'],
    ['1 500 000 m', '1500000 m'],
    ['1,500,000 m', '1500000 m'],
    ['1,500.25 m', '1500.25 m'],
    ['1.500 m', '1.5 m'],
    ['1½ cups', '1.5 cup'],
    ['3/4 in.', '0.75 in'],
    ['1\u20641⁄2 sq. ft.', '1.5 ft²'],
    ['5 Δ(1/10 °C)', '5 Δ(1/10 °C)'],
    ['5 J (kg K)^(-1)', '5 J/(kg·K)'],
    ['20 degrees K', '20 K'],
    ['5 fl ounces', '5 fl oz'],
    ['5 Nm', '5 N·m'],
    ['50%', '50 %'],
    ['-0 m', '-0 m'],
    ['7', '7'],
    ['1h 30min', '90 min'],
    ['-1h30min', '-90 min'],
    ['5 ft 11 in', '71 in'],
    ['5 ft 11 1/2 in', '71.5 in'],
    ['1 hour, 2 minutes and 0.1 seconds', '3720.1 s'],
    ['12° 30′', '750′'],
    ['20 Δ°C', '20 Δ°C'],
    ['2 °C/min', '2 °C/min'],
  ])('%j is %s', (text, printed) => {
    expect(`${parseQuantity(text)}`).toBe(printed);
  });

  test.each([
    ['1,500 m', /1500 or 1\.5/],
    ['1 J/kg K', /J\/\(kg K\) or \(J\/kg\) K/],
    ['1 W/m·K', /W\/\(m K\)/],
    ['20 °C', /parsePoint.*delta/],
    ['3 tons', /tonne/],
    ['50/60 Hz', /pair/],
    ['120/77 mmHg', /pair/],
    ['1 000/3 m', /pair/],
    ['250 Calories', /kcal/],
    ['2 m^1/2 s', /exponent/],
    ['20° Celsius', /parsePoint/],
    ['-1 h + 30 min', /whole/],
  ])('%j is AMBIGUOUS', (text, message) => {
    expect(refusal(() => parseQuantity(text))).toMatchObject({
      code: 'AMBIGUOUS',
      message: expect.stringMatching(message),
    });
  });

  test.each([
    ['\ufeff5 furlnog', 3],
    ['km', 0],
    ['1,5 m', 1],
    ['1.2.3 m', 3],
    ['1 h 30', 4],
    ['30 min 1 h', 7],
    ['1 h -30 min', 4],
    ['0x10 m', 1],
    ['5 m;', 3],
    ['1.234(5) kg', 5],
    ['25 (2) K', 3],
    ['1 cup (240 mL)', 5],
    ['3 day(s)', 5],
    ['1\n500 m', 2],
    ['1 50 m', 2],
    ['5 100 5 m', 2],
    ['5\' 11"', 1],
  ])('%j is a SYNTAX error at %i', (text, position) => {
    expect(refusal(() => parseQuantity(text))).toMatchObject({
      code: 'SYNTAX',
      position,
      message: expect.stringContaining(`position ${position}`),
    });
  });

  test('what is not a length of time, or out of range, says so', () => {
    expect(codeOf(() => parseQuantity('3 months'))).toBe('NEEDS_CONTEXT');
    expect(codeOf(() => parseQuantity('1m 30s'))).toBe('INCOMPATIBLE');
    for (const text of ['1e999 m', '1e-999 m'])
      expect(codeOf(() => parseQuantity(text))).toBe('OUT_OF_RANGE');
    expect(codeOf(() => parseQuantity(5))).toBe('INVALID_VALUE');
  });

  test.each(['1h30m', '5m 30s', '1d 2h 30m'])('%s is refused with the symbol of the minute', (text) => {
    expect(refusal(() => parseQuantity(text))).toMatchObject({
      code: 'INCOMPATIBLE',
      message: expect.stringContaining('Write min'),
    });
  });

  test('spec checks the result', () => {
    expect(parseQuantity('2 m', { spec: isq.height }).spec).toBe(isq.height);
    for (const [text, spec] of [
      ['2 s', isq.height],
      ['2 J', isq.torque],
      ['90', isq.angle],
      ['2', isq.length],
    ]) {
      expect(
        codeOf(() => parseQuantity(text, { spec })),
        text,
      ).toBe('INCOMPATIBLE');
    }
    expect(codeOf(() => parseUnit('Bq', { spec: isq.frequency }))).toBe('INCOMPATIBLE');
    expect(`${parseQuantity('20 °C', { delta: true })}`).toBe('20 Δ°C');
  });

  test('digits reach an exact rep without passing through a double', () => {
    expect(parseQuantity('9007199254740993 ns', { rep: bigintRep }).value).toBe(9007199254740993n);
    expect(parseQuantity('1.5e1000 m', { rep: bigintRep }).value).toBe(15n * 10n ** 999n);
    expect(parseQuantity('1.5 h 1 ns', { rep: bigintRep }).value).toBe(5_400_000_000_001n);
    expect(parseQuantity('0.100000000000000000000001 m', { rep: decimalRep }).value).toEqual(
      new Decimal('0.100000000000000000000001'),
    );
    expect(codeOf(() => parseQuantity('1.5 m', { rep: bigintRep }))).toBe('INEXACT');
    expect(codeOf(() => parseQuantity('NaN m', { rep: bigintRep }))).toBe('INVALID_VALUE');
  });

  test.each([
    'en-US',
    'de',
    'de-CH',
    'fr',
    'es',
    'sv',
    'en-IN',
    'ar-EG',
    'fa',
    'he',
    'bn',
    'my',
    'zh-u-nu-hanidec',
    'ff-Adlm',
  ])('the numbers of %s', (locale) => {
    const intl = new Intl.NumberFormat(locale);
    const reads = (count) =>
      parseQuantity(`${intl.format(count / 1000)} km`, { locale }).value === count / 1000;
    fc.assert(fc.property(fc.oneof(fc.integer(), fc.bigInt(-(10n ** 14n), 10n ** 14n).map(Number)), reads));
  });

  test('a locale does not misread the separators of another', () => {
    expect(parseQuantity('1,500 m', { locale: 'en' }).value).toBe(1500);
    expect(parseQuantity('1,500 m', { locale: 'de' }).value).toBe(1.5);
    for (const [text, locale] of [
      ['1.5 m', 'de'],
      ['1,5 m', 'en'],
      ['1.500 m', 'fr'],
      ['1h,30min', 'fr'],
      ['0.500 m', 'de'],
    ]) {
      expect(
        codeOf(() => parseQuantity(text, { locale })),
        text,
      ).toBe('SYNTAX');
    }
    for (const locale of ['not a locale', 'zz'])
      expect(codeOf(() => parseQuantity('1 m', { locale }))).toBe('INVALID_VALUE');
  });
});

test('points', () => {
  expect(parsePoint('-40℉').toNumber(u.degC)).toBe(-40);
  expect(parsePoint('300 K').origin).toBe(units.absoluteZero);
  for (const text of ['120 m', '120 m from seaLevel'])
    expect(parsePoint(text, { origin: seaLevel })).toEqual(point(120, u.m, seaLevel));
  for (const sample of [
    point(5, u.s, units.unixEpoch),
    point(5, u.degC, units.absoluteZero),
    point(5, u.K, units.icePoint),
  ]) {
    expect(parsePoint(`${sample}`)).toEqual(sample);
  }
  expect(codeOf(() => parsePoint('120 m'))).toBe('NEEDS_CONTEXT');
  expect(codeOf(() => parsePoint('20 Δ°C'))).toBe('INCOMPATIBLE');
  expect(codeOf(() => parsePoint('20 °C', { origin: seaLevel }))).toBe('INCOMPATIBLE');
  expect(codeOf(() => parsePoint('120 m from nowhere'))).toBe('SYNTAX');
});

test.each([
  [`1${' '.repeat(998)}m`, `1${' '.repeat(999)}m`],
  [`1 ${'('.repeat(32)}m${')'.repeat(32)}`, `1 ${'('.repeat(33)}m${')'.repeat(33)}`],
  [
    '1 Ym 1 Zm 1 Em 1 Pm 1 Tm 1 Gm 1 Mm 1 km 1 m 1 mm',
    '1 Ym 1 Zm 1 Em 1 Pm 1 Tm 1 Gm 1 Mm 1 km 1 m 1 mm 1 um',
  ],
  ['1 km^-100', '1 km^-101'],
  ['1 (km^10)^10', '1 (km^100)^100'],
  ['1 m^(1/100)', '1 m^(1/97) m^(1/89)'],
  ['1e1000 m', '1e1001 m'],
  ['0e-1000 m', `1e-${'9'.repeat(400)} m`],
])('the limits: case %#', (within, past) => {
  expect(() => parseQuantity(within, { rep: bigintRep })).not.toThrow();
  expect(codeOf(() => parseQuantity(past, { rep: bigintRep }))).toBe('LIMIT');
});

describe('print, then parse', () => {
  const readsBack = (sent, text) => {
    const back = parseQuantity(text);
    return (
      Object.is(back.value, sent.value) &&
      back.unit.equals(sent.unit) &&
      back.unit.symbol === sent.unit.symbol
    );
  };

  test('every built-in unit, with every prefix, in Unicode and in ASCII', () => {
    for (const unit of allUnits) {
      const sent = delta(2.5, unit);
      expect(parseQuantity(`${sent}`).unit, `${sent}`).toBe(unit);
      const ascii = format(sent, { ascii: true, locale: 'en' });
      expect(ascii).toMatch(/^[ -~]+$/);
      expect(parseQuantity(ascii).unit, ascii).toBe(unit);
    }
  });

  test('any number in any compound unit', () => {
    const values = fc.oneof(doubles, fc.constantFrom(NaN, Infinity, -Infinity, -0));
    fc.assert(
      fc.property(values, compoundUnits, (value, unit) =>
        readsBack(delta(value, unit), `${delta(value, unit)}`),
      ),
      { numRuns: 1500 },
    );
  });

  test('fractions, whose own text is not exact', () => {
    for (const value of [new Fraction(7, 6), new Fraction(-1, 2 ** 30), new Fraction(5, 2)]) {
      expect(parseQuantity(`${quantity(value, u.m, fractionRep)}`, { rep: fractionRep }).value).toEqual(
        value,
      );
    }
  });

  test('scaled units', () => {
    for (const scale of [mag(100), mag(1, 50), magPi.div(mag(180)), magPi.pow(-1, 2), mag(2).pow(1, 3)]) {
      for (const unit of [u.ns, one, one.per(u.s), u.km.per(u.h)]) {
        const sent = quantity(5, unit.scaled(scale));
        expect(readsBack(sent, `${sent}`), `${sent}`).toBe(true);
      }
    }
  });
});
