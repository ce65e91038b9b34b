import { point, quantity } from 'measurand';
import * as isq from 'measurand/isq';
import * as u from 'measurand/symbols';
import { format, parsePoint, parseQuantity, parseUnit } from 'measurand/text';
import * as units from 'measurand/units';
import { describe, expect, test } from 'vitest';
import { codeOf } from '../../../../../test/support/refusal';

test.each([
  ['90 Grad', 'de', undefined, '90°'],
  ['3 Tg.', 'de', undefined, '3 d'],
  ['3 Tg.', 'de', isq.mass, '3 Tg'],
  ['3 tage', 'de', undefined, '3 d'],
  ['3 Stunden und 12 Minuten', 'de', undefined, '192 min'],
  ['5 kN/Std.', 'de', undefined, '5 kN/h'],
  ['5 mm pro Jahr', 'de', undefined, '5 mm/a_j'],
  ['2 W', 'de', undefined, '2 W'],
  ['2 W', 'de', isq.time, '2 wk'],
  ['5 km/t', 'da', undefined, '5 km/h'],
  ['5 g/t', 'da', undefined, '5 g/t'],
  ['3h', 'tr', isq.time, '3 h'],
  ['5 mil', 'tr', undefined, '5 mi'],
  ['-%5', 'tr', undefined, '-5 %'],
  ['1.2K km', 'en', isq.length, '1200 km'],
  ['1,5 Mio. Std.', 'de', isq.time, '1500000 h'],
  ['1200万 N', 'ja', isq.force, '12000000 N'],
  ['1,2×10^−3 km', 'sv', undefined, '0.0012 km'],
  ['1 pint', 'en-US', undefined, '1 pt'],
  ['1 pint', 'en-GB', undefined, '1 imp pt'],
  ['2 FL OZ', 'en-GB', undefined, '2 imp fl oz'],
  ['35 mpg', 'en-GB', undefined, '35 imp mpg'],
  ['1 US gal', 'en-GB', undefined, '1 gal'],
  ['1 cup', 'en-GB', undefined, '1 cup'],
])('%s in %s, as %s, is %s', (text, locale, spec, expected) => {
  expect(`${parseQuantity(text, { locale, spec })}`).toBe(expected);
});

test('a prefix is not taken for a compact number', () => {
  expect(codeOf(() => parseQuantity('5km', { locale: 'en-GB', spec: isq.time }))).toBe('INCOMPATIBLE');
});

test('a British pint is 568.26125 mL', () => {
  expect(parseQuantity('1 pint', { locale: 'en-GB' }).toNumber(u.mL)).toBe(568.26125);
});

test('a unit alone takes the words of the locale', () => {
  expect(parseUnit('Stunden', { locale: 'de' })).toBe(u.h);
  expect(parseUnit('кг/л', { locale: 'ru' }).symbol).toBe('kg/L');
});

test.each([
  ['2 Monate', 'de'],
  ['2 J', 'de'],
  ['2 M', 'de'],
  ['2m', 'es'],
  ['miaka 2', 'sw'],
])('%s in %s has no fixed length', (text, locale) => {
  expect(codeOf(() => parseQuantity(text, { locale, spec: isq.time }))).toBe('NEEDS_CONTEXT');
});

const intlUnits = Object.entries({
  celsius: u.degC,
  day: u.d,
  degree: u.deg,
  fahrenheit: u.degF,
  'fluid-ounce': u.floz,
  foot: u.ft,
  gallon: u.gal,
  hour: u.h,
  kilobyte: u.kB,
  kilogram: u.kg,
  mile: u.mi,
  minute: u.min,
  percent: u.percent,
  week: u.wk,
  'kilometer-per-hour': u.km.per(u.h),
  'mile-per-gallon': u.mi.per(u.gal),
  'liter-per-day': u.L.per(u.d),
});

// Between them they put words before the number, around it and in its place, and have many plurals and scripts.
const locales = ['en', 'en-GB', 'de', 'fr', 'pl', 'ru', 'tr', 'ar-EG', 'he', 'sw', 'ja', 'ko', 'zh', 'my'];

function read(text, unit, locale) {
  const parse = unit.origin ? parsePoint : parseQuantity;
  return parse(text, { locale, spec: unit.spec }).toNumber(unit);
}

describe.each(locales)('in %s', (locale) => {
  const cases = intlUnits.flatMap(([name, unit]) =>
    ['long', 'short', 'narrow'].flatMap((unitDisplay) =>
      [1, 2, -5, 1234.5].map((number) => ({ name, unit, unitDisplay, number })),
    ),
  );

  test('what Intl prints is read back', () => {
    for (const { name, unit, unitDisplay, number } of cases) {
      // Turkish has s, d and h for hours, minutes and weeks, and ours stay.
      if (locale === 'tr' && unitDisplay === 'narrow' && /hour|day|minute|week/.test(name)) continue;
      const text = new Intl.NumberFormat(locale, { style: 'unit', unit: name, unitDisplay }).format(number);
      expect(read(text, unit, locale), text).toBe(number);
    }
  });

  test('what format prints is read back', () => {
    for (const { unit, unitDisplay, number } of cases) {
      const text = format((unit.origin ? point : quantity)(-number, unit), { locale, unitDisplay });
      expect(read(text, unit, locale), text).toBe(-number);
    }
    for (const unit of [u.pt, u.qt.per(u.h), units.thou, units.giga(u.rad), units.tera(u.g).per(u.s)]) {
      const text = format(quantity(2, unit), { locale });
      expect(read(text, unit, locale), text).toBe(2);
    }
  });

  test('mixed units are read back', () => {
    for (const unitDisplay of ['long', 'short', 'narrow']) {
      for (const [number, list] of [
        [-192, [u.h, u.min]],
        [90_061, [u.d, u.h, u.min, u.s]],
        [62.5, [u.ft, u.inch]],
      ]) {
        const text = format(quantity(number, list.at(-1)), { locale, unitDisplay, units: list });
        expect(read(text, list.at(-1), locale), text).toBe(number);
      }
    }
  });
});

test("our symbol stands where the locale's word for it is of another kind than the spec", () => {
  expect(parseQuantity('2 Mt', { locale: 'fi', spec: isq.mass }).toNumber(u.kg)).toBe(2e9);
  expect(parseQuantity('2 Mt', { locale: 'fi' }).toNumber(u.B)).toBe(2e6);
});
