import Decimal from 'decimal.js';
import Fraction from 'fraction.js';
import {
  bigintRep,
  convertExplicitly,
  convertImplicitly,
  defineRep,
  numberRep,
  point,
  quantity,
} from 'measurand';
import {
  checkQuantityLike,
  checkQuantityOne,
  checkQuantityOneWith,
  checkQuantityPointLike,
  checkWeakQuantity,
  checkWeakQuantityWith,
} from 'measurand/laws';
import { ms, s } from 'measurand/symbols';
import { defineQuantityLike, defineQuantityPointLike } from 'measurand/traits';
import { unixEpoch } from 'measurand/units';
import { describe, expect, test } from 'vitest';
import { decimalRep, fractionRep, vectorRep } from '../../../../test/support/reps';

const lawsIn = (violations) => [...new Set(violations.map(({ law }) => law))];

class Millis {
  constructor(count) {
    this.count = count;
  }
  valueOf() {
    return this.count;
  }
}
const samples = [-7, 0, 1.5, 1000].map((count) => new Millis(count));
const common = { name: 'Millis', type: Millis, reference: ms, rep: numberRep };

describe('checkQuantityLike', () => {
  const check = (overrides) =>
    checkQuantityLike(
      defineQuantityLike({
        ...common,
        toNumericalValue: ({ count }) => convertImplicitly(count),
        fromNumericalValue: (count) => convertImplicitly(new Millis(count)),
        ...overrides,
      }),
      samples,
      { expected: overrides.expected },
    );

  test('passes a true trait, and a lossy one that says so', () => {
    expect(check({ expected: ({ count }) => quantity(count, ms) })).toEqual([]);
    expect(check({ toNumericalValue: ({ count }) => convertExplicitly(Math.floor(count)) })).toEqual([]);
    expect(check({ fromNumericalValue: undefined })).toEqual([]);
  });

  test('names the sample of an import that rounds', () => {
    const violations = check({ toNumericalValue: ({ count }) => convertImplicitly(Math.floor(count)) });
    expect(violations).toContainEqual({
      law: 'an implicit import round-trips',
      sample: samples[2],
      message: expect.stringContaining('convertExplicitly'),
    });
  });

  test.each([
    [
      'an export that rounds',
      { fromNumericalValue: (count) => convertImplicitly(new Millis(Math.round(count * 2) / 2)) },
      'an implicit export round-trips',
    ],
    [
      'a flipped sign',
      {
        toNumericalValue: ({ count }) => convertImplicitly(-count),
        fromNumericalValue: (count) => convertImplicitly(new Millis(-count)),
      },
      'order is kept',
    ],
    [
      'a wrong unit',
      { reference: s, expected: ({ count }) => quantity(count, ms) },
      'the declared reference and rep are true',
    ],
    ['a wrong rep', { rep: bigintRep }, 'the declared reference and rep are true'],
  ])('catches %s', (_, fault, law) => {
    expect(lawsIn(check(fault))).toEqual([law]);
  });
});

test('checkQuantityLike sees a loss in a string, and behind a private field', () => {
  class Hidden {
    #count;
    constructor(count) {
      this.#count = count;
    }
    get count() {
      return this.#count;
    }
  }
  const truncating = (fields, read, write) =>
    defineQuantityLike({
      ...common,
      ...fields,
      toNumericalValue: (value) => convertImplicitly(Math.trunc(read(value))),
      fromNumericalValue: (count) => convertImplicitly(write(count)),
    });
  const strings = truncating({ type: undefined, is: (value) => typeof value === 'string' }, Number, String);
  const hidden = truncating(
    { type: Hidden },
    ({ count }) => count,
    (count) => new Hidden(count),
  );
  expect(lawsIn(checkQuantityLike(strings, ['1.5']))).toContain('an implicit import round-trips');
  expect(lawsIn(checkQuantityLike(hidden, [new Hidden(1.5)]))).toContain('an implicit import round-trips');
});

describe('checkQuantityPointLike', () => {
  const check = (overrides, given = samples) =>
    checkQuantityPointLike(
      defineQuantityPointLike({
        ...common,
        pointOrigin: unixEpoch,
        toQuantity: ({ count }) => convertImplicitly(quantity(count, ms)),
        fromQuantity: ({ value }) => convertImplicitly(new Millis(value)),
        ...overrides,
      }),
      given,
      { expected: ({ count }) => point(count, ms, unixEpoch) },
    );

  test('passes a true trait, but not with no samples', () => {
    expect(check({})).toEqual([]);
    expect(lawsIn(check({}, []))).toEqual(['there are samples']);
  });

  test.each([
    [
      'an offset in another unit than declared',
      { reference: s, fromQuantity: undefined },
      'the declared reference and rep are true',
    ],
    [
      'another rep than declared',
      { rep: bigintRep, fromQuantity: undefined },
      'the declared reference and rep are true',
    ],
    [
      'an export that is off by one',
      { fromQuantity: ({ value }) => convertImplicitly(new Millis(value + 1)) },
      'an implicit import round-trips',
    ],
  ])('catches %s', (_, fault, law) => {
    expect(lawsIn(check(fault))).toContain(law);
  });
});

describe('the four concepts', () => {
  const numbers = [-2.5, 0, 0.1, 3, 1e6];
  const plain = {
    equals: (a, b) => a === b,
    isClose: (a, b) => Math.abs(a - b) <= 1e-12 * Math.abs(b),
    compare: (a, b) => a - b,
    neg: (a) => -a,
    add: (a, b) => a + b,
    sub: (a, b) => a - b,
    mul: (a, b) => a * b,
    div: (a, b) => a / b,
    ratio: (a, b) => a / b,
  };
  const decimals = numbers.map((x) => new Decimal(x));
  const fractions = [new Fraction(1, 3), new Fraction(0), new Fraction(-7, 2)];

  test('hold for the built-in reps, decimal.js and fraction.js', () => {
    for (const [subject, values] of [
      [plain, numbers],
      [numberRep, numbers],
      [decimalRep, decimals],
      [fractionRep, fractions],
    ]) {
      expect(checkQuantityOne(subject, values)).toEqual([]);
      expect(checkQuantityOneWith(subject, [2, 0.5, 0], values)).toEqual([]);
    }
    expect(checkWeakQuantity(bigintRep, [-3n, 0n, 7n, 10n ** 30n])).toEqual([]);
    expect(checkWeakQuantityWith([numberRep, fractionRep], numbers, fractions)).toEqual([]);
    expect(checkWeakQuantityWith([bigintRep, numberRep], [1n, -4n], numbers)).toEqual([]);
  });

  test('WeakQuantity catches faults of order, sign and arithmetic', () => {
    expect(
      lawsIn(checkWeakQuantity({ ...plain, compare: (a, b) => `${a}`.localeCompare(`${b}`) }, [3, 10])),
    ).toContain('a < b exactly when a - b < 0');
    expect(lawsIn(checkWeakQuantity({ ...plain, sub: (a, b) => Math.max(0, a - b) }, numbers))).toContain(
      'a - b = a + (-b)',
    );
    expect(lawsIn(checkWeakQuantity({ ...plain, ratio: (a, b) => Math.trunc(a / b) }, numbers))).toContain(
      'b × (a / b) = a',
    );
    expect(lawsIn(checkWeakQuantity(vectorRep, [[1, 2, 3]]))).toContain('a < b exactly when b > a');
    const subtracting = defineRep({
      name: 'Odd',
      is: (value) => value instanceof Fraction,
      toRatio: (f) => [f.s * f.n, f.d],
      fromRatio: (n, d) => new Fraction(n, d),
      add: (a, b) => a.sub(b),
    });
    expect(lawsIn(checkWeakQuantity(subtracting, fractions))).toContain('a + b = b + a');
  });

  test('QuantityOneWith catches a division that does not undo a product', () => {
    expect(lawsIn(checkQuantityOneWith({ ...plain, div: plain.mul }, [2], numbers))).toEqual([
      '(a × o) / o = a',
    ]);
  });

  test('QuantityOne catches a type whose ratios leave it', () => {
    expect(lawsIn(checkQuantityOne(bigintRep, [1n, 2n]))).toEqual(['a / b is of the type']);
  });

  test('WeakQuantityWith catches a mixed sum that forgets to convert', () => {
    // The second type is a string that counts thousands.
    const toCommon = (value) => (typeof value === 'string' ? value * 1000 : value);
    const through = (operation) => (a, b) => operation(toCommon(a), toCommon(b));
    const second = Object.fromEntries(
      Object.entries(plain).map(([name, operation]) => [name, (a, b) => operation(Number(a), Number(b))]),
    );
    const mixed = {
      first: plain,
      second,
      common: plain,
      toCommon,
      compare: through(plain.compare),
      add: through(plain.add),
      sub: through(plain.sub),
      ratio: through(plain.ratio),
    };
    expect(checkWeakQuantityWith(mixed, numbers, ['2'])).toEqual([]);
    expect(lawsIn(checkWeakQuantityWith({ ...mixed, add: second.add }, numbers, ['2']))).toEqual([
      'a + b = C(a) + C(b)',
    ]);
  });
});
