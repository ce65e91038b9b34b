// Functions and methods used as callbacks, which are handed a key and a collection after the value.
import lodash from 'lodash';
import { oncePerBuild } from './once-per-build.js';

/** `forEach` drops its callback's results, so they are gathered on the way. */
function gathered(collection, callback) {
  const results = [];
  collection.forEach((...args) => {
    results.push(callback(...args));
  });
  return results;
}

const callers = {
  'Array map': (value, callback) => [value, value].map(callback),
  'Array.from': (value, callback) => Array.from([value, value], callback),
  'Map forEach': (value, callback) => gathered(new Map([['a', value]]), callback),
  'Map forEach, with numbers as keys': (value, callback) => gathered(new Map([[3, value]]), callback),
  'Set forEach': (value, callback) => gathered(new Set([value]), callback),
  'lodash mapValues': (value, callback) => lodash.mapValues({ a: value }, callback),
};

/** For each name, a callback and the value to give it. */
const firstCallbacks = oncePerBuild(({ index, symbols, text, traits, concepts, isq }) => {
  const { bigintRep, converter, createHub, point, quantity } = index;
  const { degC, degF, K, km, m, s } = symbols;
  const methods = (label, owner, argumentOf) =>
    Object.entries(argumentOf).flatMap(([names, value]) =>
      names.split(' ').map((name) => [`${label}.${name}`, [owner[name].bind(owner), value]]),
    );
  const comparisons = 'equals compare lt lte gt gte';
  const ofQuantity = (label, owner, scalar) => [
    ...methods(label, owner, {
      [`add sub mod mul div ${comparisons}`]: quantity(scalar, km),
      'to valueIn toNumber': km,
      withRep: bigintRep,
      'as cast': isq.length,
    }),
    ...methods(`${label} by a scalar`, owner, { 'mul div': scalar, pow: 2 }),
  ];
  const hub = createHub(traits.date, traits.isoDuration);
  return Object.fromEntries([
    ...ofQuantity('Quantity', quantity(6000, m), 2),
    ...ofQuantity('bigint Quantity', quantity(6000n, m), 2n),
    ...methods('QuantityPoint', point(20, degC), {
      add: index.delta(2, K),
      [`sub ${comparisons}`]: point(50, degF),
      'to valueIn toNumber': degF,
      withRep: bigintRep,
    }),
    ...methods('Unit', m, { 'mul per equals': s, pow: 2 }),
    ...methods('QuantitySpec', isq.length, { 'mul div equals': isq.time, pow: 2 }),
    ...methods('hub', hub, { 'quantity isQuantityLike': 'PT5S', 'point isQuantityPointLike': new Date(5) }),
    ...methods('text', text, {
      parseQuantity: '5 km',
      parsePoint: '20 °C',
      parseUnit: 'km/h',
      format: quantity(5, km),
      fromJSON: JSON.stringify(quantity(5, km)),
    }),
    ...methods('concepts', concepts, { 'isQuantity isQuantityPoint isUnit': quantity(5, km) }),
    ...methods('traits', traits, { fieldsOfLength: 5_000_000_000n }),
    ...methods('isoDuration', traits.isoDuration, { is: 'PT5S' }),
    ['converter', [converter(km, m), 5]],
  ]);
});

const laterCallbacks = oncePerBuild(({ duration, index, math, reps, symbols, text }) => {
  const { deg, km, m } = symbols;
  const lengths = [index.quantity(5, km), index.quantity(3, m)];
  const each = (entry, names, value) => names.split(' ').map((name) => [name, [entry[name], value]]);
  return Object.fromEntries([
    ...each(duration, 'toMilliseconds toNanoseconds', '1.5h'),
    ['toMilliseconds of a number', [duration.toMilliseconds, 5]],
    ...each(math, 'sin cos tan', index.quantity(30, deg)),
    ...each(math, 'asin acos atan', 0.5),
    ...each(math, 'sum mean minOf maxOf hypot', lengths),
    ...each(reps, 'rational', 0.25),
    ['validate', [text.quantitySchema()['~standard'].validate, '5 km']],
  ]);
});

const casesOf = (callbacksOf) =>
  function* (released) {
    for (const call of Object.keys(callbacksOf(released))) {
      for (const [caller, callWith] of Object.entries(callers)) {
        yield {
          facts: { call, caller },
          run(build) {
            const [callback, value] = callbacksOf(build)[call];
            return callWith(value, callback);
          },
        };
      }
    }
  };

export const callbackCases = casesOf(firstCallbacks);
export const laterCallbackCases = casesOf(laterCallbacks);
