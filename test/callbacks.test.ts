// A method that takes options is still a callback, whatever it is given beside its argument.
import mapValues from 'lodash/mapValues.js';
import { createHub, point, quantity } from 'measurand';
import { degC, K, m } from 'measurand/symbols';
import { date, isoDuration } from 'measurand/traits';
import { expect, test } from 'vitest';
import { codeOf } from './support/refusal';

const length = quantity(3n, m);
const reading = point(20, degC);

test.each([
  ['mul', length, 0.5, '1.5 m'],
  ['div', length, 2, '1.5 m'],
  ['add', reading, quantity(1, K), '21 °C'],
  ['sub', reading, quantity(1, K), '19 °C'],
  ['sub', reading, point(5, degC), '15 Δ°C'],
])('%s of %s', (method, receiver, argument, expected) => {
  const callback = receiver[method].bind(receiver);
  const results = [...[argument].map(callback), ...Object.values(mapValues({ floor: argument }, callback))];
  const collect = (...given) => results.push(callback(...given));
  new Map([[{ rounding: 'floor' }, argument]]).forEach(collect);
  new Set([argument]).forEach(collect);
  collect(argument, 'key');
  expect(results.map(String)).toEqual(Array(5).fill(expected));
});

test('a bare rounding mode is no key', () => {
  expect(codeOf(() => length.mul(0.5, 'floor'))).toBe('INVALID_VALUE');
});

test('hub.point and hub.quantity', () => {
  const hub = createHub(date, isoDuration);
  const points = [];
  new Set([new Date(5)]).forEach((...given) => void points.push(hub.point(...given)));
  expect(points.map(String)).toEqual(['5 ms from unixEpoch']);
  expect(['PT1S'].map(hub.quantity, hub).map(String)).toEqual(['1000000000 ns']);
});
