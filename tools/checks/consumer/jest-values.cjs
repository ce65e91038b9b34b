// Each title says whether the test should pass. One that should fail lists what its diff must show.
const { delta, point, quantity, reference } = require('measurand');
const isq = require('measurand/isq');
const { degC, degF, ft, h, inch, K, km, m, ns, s } = require('measurand/symbols');
const { fromJSON, parseQuantity } = require('measurand/text');

test('passes: in a worker, which must send each failure to its parent', () => {
  expect(process.send).toBeDefined();
});

test('passes: equal values, however they were made', () => {
  expect(quantity(12, inch).to(ft)).toEqual(quantity(1, ft));
  expect(point(68, degF).to(degC)).toStrictEqual(point(20, degC));
  expect(parseQuantity('90 km/h')).toStrictEqual(quantity(90, km.per(h)));
  expect({ wait: fromJSON(JSON.stringify(quantity(5n, ns))) }).toEqual({ wait: quantity(5n, ns) });
});

test('fails: 1.5 2.5', () => expect(quantity(1.5, km)).toEqual(quantity(2.5, km)));
test('fails: km ft', () => expect(quantity(1, km)).toEqual(quantity(1, ft)));
test('fails: km h', () => expect(quantity(1, km.per(h))).toEqual(quantity(1, m.per(s))));
test('fails: height width', () =>
  expect(quantity(1, reference(isq.height, m))).toEqual(quantity(1, reference(isq.width, m))));
test('fails: 20 21', () => expect(point(20, degC)).toEqual(point(21, degC)));
test('fails: °C K', () => expect(point(20, degC)).toEqual(point(20, K)));
test('fails: icePoint', () => expect(point(20, degC)).toEqual(delta(20, degC)));

// A worker of Jest 29 cannot report a failure that holds a bigint, not even that of `expect(1n).toEqual(2n)`.
if (process.env.JEST_MAJOR !== '29') {
  test('fails: 5 6', () => expect(quantity(5n, ns)).toEqual(quantity(6n, ns)));
  test('fails: bigint number', () => expect(quantity(5n, ns)).toEqual(quantity(5, ns)));
}
