import fc from 'fast-check';
import { createHub, mag, one, quantity } from 'measurand';
import { checkQuantityLike } from 'measurand/laws';
import { B, degC, GiB, MB, s } from 'measurand/symbols';
import { durationText, kubernetesQuantity } from 'measurand/traits';
import { expect, test } from 'vitest';
import { codeOf } from '../support/refusal';

const memory = kubernetesQuantity(B);
const cpu = kubernetesQuantity(one);
const hub = createHub(memory);
const named = { from: memory };

test('a memory limit', () => {
  expect(hub.toNumber('644245094400m', B)).toBe(644_245_094.4);
  expect(hub.toNumber('129M', MB)).toBe(129);
  expect(hub.convert(quantity(0.6, GiB), memory)).toBe('644245094400m');
});

test('a share of a processor', () => {
  expect(createHub(cpu).toNumber('100m', one)).toBe(0.1);
  expect(createHub(cpu).convert(quantity(1.5, one), cpu)).toBe('1500m');
});

test.each([
  ['1.5Gi', '1536Mi'],
  ['1.5', '1500m'],
  ['1.2345', '1234500u'],
  ['536870912', '512Mi'],
  ['1000Mi', '1000Mi'],
  ['128M', '128M'],
  ['1e3', '1k'],
  ['129E+6', '129M'],
  ['1E', '1E'],
  ['7Ei', '7Ei'],
  ['1e-9', '1n'],
  ['+.5Ki', '512'],
  ['1.G', '1G'],
  [' -250m\n', '-250m'],
  ['-0Gi', '0'],
  ['9223372036854775807', '9223372036854775807'],
  ['9223372036854775806.999999999', '9223372036854775806999999999n'],
  [0.5, '500m'],
  [2048n, '2Ki'],
])('%o is written as %s', (value, canonical) => {
  expect(hub.convert(value, memory, named)).toBe(canonical);
});

test.each(['1K', '1ki', '1MB', '1MiB', '1 Mi', '1e', '1e1.5', '1e3k', '1..5', '0x10', '1µ'])(
  '%s is not in the grammar',
  (text) => expect(codeOf(() => hub.convert(text, B))).toBe('SYNTAX'),
);

test('what Kubernetes would round takes a cast', () => {
  for (const value of ['0.1n', 1e-10]) {
    expect(codeOf(() => hub.convert(value, memory, named))).toBe('EXPLICIT_REQUIRED');
    expect(hub.cast(value, memory, named)).toBe('1n');
  }
  expect(hub.cast('-1.1n', memory)).toBe('-2n');
  expect(codeOf(() => hub.convert(quantity(1.4e-9, B), memory))).toBe('INEXACT');
  expect(hub.cast(quantity(1.4e-9, B), memory)).toBe('1n');
  expect(codeOf(() => hub.convert(2 ** 60, memory, named))).toBe('EXPLICIT_REQUIRED');
});

test('what Kubernetes would cap is refused', () => {
  for (const text of ['8Ei', '-8Ei', '1e19']) expect(codeOf(() => hub.cast(text, B))).toBe('OUT_OF_RANGE');
  expect(codeOf(() => hub.cast(quantity(2n ** 63n, B), memory))).toBe('OUT_OF_RANGE');
  expect(codeOf(() => hub.cast(quantity(Number.NaN, B), memory))).toBe('INVALID_VALUE');
  expect(codeOf(() => hub.cast(Infinity, B, named))).toBe('INVALID_VALUE');
});

test('it claims no number, and does not guess at text that another format reads', () => {
  expect(codeOf(() => hub.convert(5, B))).toBe('NO_TRAIT');
  expect(codeOf(() => createHub(kubernetesQuantity(s), durationText).toNumber('100m', s))).toBe('AMBIGUOUS');
});

test('it needs a unit with no offset', () => {
  expect(codeOf(() => kubernetesQuantity(degC))).toBe('AMBIGUOUS');
  expect(codeOf(() => kubernetesQuantity('B'))).toBe('INVALID_VALUE');
});

test('whatever it writes is canonical, and has the same value', () => {
  const billionth = B.scaled(mag('1e-9'));
  const decimalSuffixes = ['n', 'u', 'm', '', 'k', 'M', 'G', 'T', 'P', 'E'];
  const sizeOf = (suffix) =>
    suffix.endsWith('i')
      ? 10n ** 9n * 1024n ** BigInt('KMGTPE'.indexOf(suffix[0]) + 1)
      : 1000n ** BigInt(decimalSuffixes.indexOf(suffix));
  const suffixes = fc.constantFrom(...decimalSuffixes.slice(0, -2), 'Ki', 'Mi', 'Gi', 'Ti');
  fc.assert(
    fc.property(
      fc.bigInt(1n, 4000n),
      fc.constantFrom(1n, -1n, 125n, 1000n, 1024n),
      suffixes,
      (a, b, suffix) => {
        const exact = a * b * sizeOf(suffix);
        const text = `${a * b}${suffix}`;
        expect(hub.quantity(text).equals(quantity(exact, billionth))).toBe(true);
        const [, digits, written] = /^(-?[1-9]\d*)(\D*)$/.exec(hub.convert(text, memory));
        expect(BigInt(digits) * sizeOf(written)).toBe(exact);
        expect(BigInt(digits) % (written.endsWith('i') ? 1024n : 1000n)).not.toBe(0n);
      },
    ),
    { numRuns: 1000 },
  );
});

test('the laws hold', () => {
  const bytes = new Map([
    ['0', 0],
    ['100m', 0.1],
    ['512Mi', 512 * 2 ** 20],
    ['-129M', -129e6],
    ['7Ei', 7n * 2n ** 60n],
  ]);
  const expected = (text) => quantity(bytes.get(text), B);
  expect(checkQuantityLike(memory, [...bytes.keys()], { expected })).toEqual([]);
});
