// Wherever a message suggests a spelling or a call, following it works, and gives the amount that was meant.
import fc from 'fast-check';
import { MeasurandError, quantity } from 'measurand';
import { isUnit } from 'measurand/concepts';
import * as isq from 'measurand/isq';
import * as u from 'measurand/symbols';
import { parsePoint, parseQuantity, parseUnit } from 'measurand/text';
import * as units from 'measurand/units';
import { expect, test } from 'vitest';
import { refusal } from '../../../../../test/support/refusal';

function messageOf(action) {
  try {
    action();
    return '';
  } catch (error) {
    if (error instanceof MeasurandError) return error.message;
    throw error;
  }
}

const named = Object.entries(units).filter(([name, unit]) => isUnit(unit) && /^[a-z]{4,}$/.test(name));
const prefixed = ['kilo', 'milli', 'micro', 'deci', 'deca'].flatMap((prefix) =>
  ['metre', 'litre', 'gram', 'second', 'watt'].map((name) => [prefix + name, parseUnit(prefix + name)]),
);

const slips = [
  (word, at) => word.slice(0, at) + word.slice(at + 1),
  (word, at, letter) => word.slice(0, at) + letter + word.slice(at),
  (word, at, letter) => word.slice(0, at) + letter + word.slice(at + 1),
  (word, at) => word.slice(0, at) + word.charAt(at + 1) + word.charAt(at) + word.slice(at + 2),
];

test('the correction of a slip is the unit that was meant, and fits the spec', () => {
  let suggested = 0;
  const check = ([name, unit], slip, at, letter, spec) => {
    const message = messageOf(() => parseUnit(slip(name, at % name.length, letter), { spec }));
    const suggestion = /Did you mean (.*)\?/.exec(message)?.[1];
    if (!suggestion) return;
    suggested++;
    expect(parseUnit(suggestion, { spec }), message).toBe(unit);
  };
  fc.assert(
    fc.property(
      fc.constantFrom(...named, ...prefixed),
      fc.constantFrom(...slips),
      fc.nat(20),
      fc.constantFrom(...'aeiclmnrst'),
      fc.constantFrom(undefined, undefined, isq.length, isq.mass),
      check,
    ),
    { numRuns: 600 },
  );
  expect(suggested).toBeGreaterThan(100);
});

test('a symbol in any letter case is read as meant, or the choices that are offered include it', () => {
  const meant = [
    u.mW,
    u.MW,
    u.MB,
    u.Mbit.per(u.s),
    u.MB.per(u.s),
    u.kN,
    u.kWh,
    u.MWh,
    u.MJ,
    u.GHz,
    u.kPa,
    u.kB,
  ];
  const spellings = ['mW', 'MW', 'MB', 'Mbps', 'MBps', 'kN', 'kWh', 'MWh', 'MJ', 'GHz', 'kPa', 'kB'];
  let offered = 0;
  for (const [index, spelling] of spellings.entries()) {
    for (const text of [spelling.toLowerCase(), spelling.toUpperCase()]) {
      for (const options of [{}, { spec: meant[index].spec }, { dialect: 'everyday' }, { locale: 'de' }]) {
        const choices = /could be in (.*)\. Write/.exec(messageOf(() => parseUnit(text, options)))?.[1];
        if (!choices) continue;
        offered++;
        const readings = choices.split(' or ').map((choice) => parseUnit(choice, options));
        expect(readings.filter((unit) => unit.equals(meant[index])).length, text).toBe(1);
      }
    }
  }
  expect(offered).toBeGreaterThan(20);
});

test.each([
  ['2 T', { dialect: 'everyday' }, /in (.*) or (.*)\. Write/, ['tbsp', 't']],
  ['5 ms-1', {}, /in (.*) or (.*)\. Write/, ['1/ms', 'm/s']],
  ['5 ugm3', {}, /in (.*) or (.*)\. Write/, ['µg/m³', 'µg·m³']],
  ['1 J/kg K', {}, /mean (.*) or (.*)\. Add/, ['J/(kg·K)', 'J·K/kg']],
  ['1 W/m2K', {}, /mean (.*) or (.*)\. Add/, ['W/(m²·K)', 'W·K/m²']],
  ['3 tons', {}, /a (.*), a (.*) or a (.*)\. Write/, ['t', 'sh tn', 'long tn']],
  ['250 Calories', {}, /Write (.*) or (.*)\./, ['kcal', 'cal']],
  ['5 MBtu', {}, /Write (.*) or (.*)\./, ['(1000 Btu)', 'MMBtu']],
  ['5 Nm3', {}, /Write (.*), or/, ['N·m³']],
  ['3 barrels', {}, /Write (.*) if/, ['bbl']],
  ['20 °C', {}, /write (.*)\./, ['°C']],
])('each spelling that is offered for %s reads', (text, options, pattern, symbols) => {
  const [, ...spellings] = pattern.exec(refusal(() => parseQuantity(text, options)).message);
  expect(spellings.map((spelling) => parseQuantity(`1 ${spelling}`, options).unit.symbol)).toEqual(symbols);
});

test.each([
  [`6' 6"`, /Give the spec/, (text) => parseQuantity(text, { spec: isq.length }), '78 in'],
  ['512Mi', /Give the spec/, (text) => parseQuantity(text, { spec: isq.storageCapacity }), '512 MiB'],
  ['1h30m', /give a spec of time/, (text) => parseQuantity(text, { spec: isq.time }), '90 min'],
  ['1,500 m', /give a locale/, (text) => parseQuantity(text, { locale: 'de' }), '1.5 m'],
  ['20 °C', /parsePoint/, parsePoint, '20 °C'],
  ['20 °C', /delta: true/, (text) => parseQuantity(text, { delta: true }), '20 Δ°C'],
])('the call that is advised for %s reads it', (text, advice, call, expected) => {
  expect(refusal(() => parseQuantity(text)).message).toMatch(advice);
  expect(`${call(text)}`).toBe(expected);
});

test('advice between a frequency and a rate of turning counts turns', () => {
  const { message } = refusal(() => parseQuantity('3000 1/min', { spec: isq.angularVelocity }));
  const unit = /as in (\S+),/.exec(message)[1];
  expect(parseQuantity(`3000 ${unit}`, { spec: isq.angularVelocity }).toNumber(u.rpm)).toBe(3000);

  expect(refusal(() => parseQuantity('720 °/s', { spec: isq.frequency })).message).toContain(
    'div(quantity(1, rev))',
  );
  expect(parseQuantity('720 °/s').div(quantity(1, u.rev)).toNumber(u.Hz)).toBe(2);
});

test.each(['pinch', 'knob', 'tone', 'mgy', 'leter'])('%s gets no guess', (word) => {
  expect(refusal(() => parseUnit(word)).message).not.toContain('Did you mean');
});

test('a hyphen between two units asks for the spec, which reads it', () => {
  expect(messageOf(() => parseQuantity('5 ft-lb'))).toContain('Give the spec');
  expect(`${parseQuantity('5 ft-lb', { spec: isq.torque })}`).toBe('5 ft·lbf');
});
