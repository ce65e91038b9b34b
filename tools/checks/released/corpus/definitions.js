// A program's own dimensions, specs, units, origins and reps, and the guards of `measurand/concepts`.
import { oncePerBuild } from './once-per-build.js';
import { roundingModes } from './random.js';

const thingsOf = oncePerBuild(({ index, isq, symbols, units }) => {
  const {
    absoluteOrigin,
    baseDimension,
    defineRep,
    kindOf,
    mag,
    namedUnit,
    point,
    prefix,
    quantity,
    quantitySpec,
  } = index;
  const { degC, km, m, s } = symbols;
  const money = quantitySpec('money', baseDimension('¤'));
  const euro = namedUnit('EUR', kindOf(money));
  const seaLevel = absoluteOrigin('seaLevel', isq.height);
  const cents = defineRep({
    name: 'Cents',
    is: (value) => typeof value?.cents === 'bigint',
    toRatio: (value) => [value.cents, 100n],
    fromRatio: (n, d, rounding) => ({ cents: quantity(n * 100n, m).div(d, { rounding }).value }),
  });
  return {
    money,
    euro,
    seaLevel,
    cents,
    dimension: money.dimension,
    lakh: prefix('lakh', mag(100_000))(euro),
    price: quantity({ cents: 1999n }, euro, cents),
    summit: point(8848, m, seaLevel),
    reading: point(20, degC),
    distance: quantity(5, km),
    reference: index.reference(isq.height, m),
    length: isq.length,
    height: isq.height,
    km,
    speedUnit: m.per(s),
    epoch: units.unixEpoch,
    numberRep: index.numberRep,
    scalar: 'scalar',
    five: 5,
    nothing: null,
  };
});

export function* definitionCases(released) {
  const names = Object.keys(thingsOf(released));
  const properties = ['money', 'length', 'height', 'dimension', 'km', 'epoch', 'seaLevel', 'scalar'];
  for (const call of Object.keys(released.concepts)) {
    for (const value of names) {
      const others = {
        1: [[]],
        2: properties.map((name) => [name]),
        3: [
          ['km', 'length'],
          ['euro', 'money'],
        ],
      };
      for (const rest of others[released.concepts[call].length]) {
        yield {
          facts: { call, value, rest },
          run: (build) => build.concepts[call](...[value, ...rest].map((name) => thingsOf(build)[name])),
        };
      }
    }
  }
  for (const rounding of roundingModes) {
    yield {
      facts: { call: 'div', rounding },
      run: (build) => thingsOf(build).price.div(6, { rounding }).value,
    };
  }
  for (const [first, second] of [
    ['length', 'height'],
    ['height', 'money'],
  ]) {
    yield {
      facts: { call: 'interconvertible', first, second },
      run: (build) => build.index.interconvertible(thingsOf(build)[first], thingsOf(build)[second]),
    };
  }
  for (const name of Object.keys(released.units).filter(
    (each) => typeof released.units[each] === 'function',
  )) {
    yield {
      facts: { call: 'prefix', name },
      run: ({ index, symbols, units }) => index.quantity(1, units[name](symbols.m)).to(symbols.m),
    };
  }
  yield {
    facts: { call: 'MeasurandError' },
    run({ index }) {
      const error = new index.MeasurandError('INEXACT', 'A message.');
      return [error instanceof Error, error.name, error.code, error.message];
    },
  };
}
