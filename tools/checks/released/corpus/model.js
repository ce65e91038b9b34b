// Cases are made from the released build, and name things by text, so that each runs alike on both builds.
import { outcomeOf } from '../outcome.js';
import { roundingModes, seeded } from './random.js';

const isUnit = (value) => typeof value.per === 'function';

/** The names of the released units: all of them, and for each one those of its dimension. */
export function unitNames({ index, units, symbols }) {
  const catalogue = { ...units, ...symbols };
  const all = Object.keys(catalogue).filter((name) => isUnit(catalogue[name]));
  const dimensionOf = (name) => `${index.delta(1, catalogue[name]).dimension}`;
  const byDimension = new Map();
  for (const name of all)
    byDimension.set(dimensionOf(name), [...(byDimension.get(dimensionOf(name)) ?? []), name]);
  return { all, like: (name) => byDimension.get(dimensionOf(name)) };
}

export const unitOf = ({ units, symbols }, name) => symbols[name] ?? units[name];
const amountOf = (build, value, unit) => build.index.delta(value, unitOf(build, unit));
const temperatures = ['K', 'degC', 'degF', 'degR'];

export function* unitCases(released) {
  const { pick, number, bigint, chance } = seeded();
  const { all, like } = unitNames(released);
  for (const from of all) {
    const stored = (build) => [unitOf(build, from), JSON.stringify(amountOf(build, 1, from))];
    yield { facts: { call: 'definition', from }, run: stored };
    for (let count = 0; count < 40; count++) {
      const value = chance(0.8) ? number() : bigint();
      const to = pick(like(from));
      const call = pick(['to', 'valueIn', 'toNumber']);
      const options = call !== 'toNumber' && chance(0.3) ? { rounding: pick(roundingModes) } : undefined;
      yield {
        facts: { call, value, from, to, options },
        run: (build) => amountOf(build, value, from)[call](unitOf(build, to), options),
      };
    }
    const values = Array.from({ length: 20 }, number);
    const to = pick(like(from));
    yield {
      facts: { call: 'converter', values, from, to },
      run: (build) => build.index.converter(unitOf(build, from), unitOf(build, to), { delta: true })(values),
    };
  }
  for (let count = 0; count < 4000; count++) {
    const facts = { call: 'point.to', value: number(), from: pick(temperatures), to: pick(temperatures) };
    const { value, from, to } = facts;
    yield { facts, run: (build) => build.index.point(value, unitOf(build, from)).to(unitOf(build, to)) };
  }
  for (const name of Object.keys(released.constants)) {
    yield {
      facts: { call: 'constant', name },
      run: (build) => JSON.stringify(build.index.quantity(1, build.constants[name])),
    };
  }
}

/** A spec from a name, or from a product or a quotient of two, such as `mass*speed`. */
function specOf({ isq }, text) {
  const [first, operator, second] = text.split(/([*/])/);
  return operator ? isq[first][operator === '*' ? 'mul' : 'div'](isq[second]) : isq[first];
}

function sumOfSpecs(build, first, second) {
  const { namedUnit, quantity, reference } = build.index;
  const unit = namedUnit('u');
  const [a, b] = [first, second].map((text) => quantity(1, reference(specOf(build, text), unit)));
  return a.add(b);
}

export function* specCases(released) {
  const { pick } = seeded();
  const names = Object.keys(released.isq).filter((name) => released.isq[name].dimension);
  const products = Array.from({ length: 4000 }, () => pick(names) + pick('*/') + pick(names));
  const dimensions = new Map(
    [...names, ...products].map((text) => [text, `${specOf(released, text).dimension}`]),
  );
  const like = (text, among) => among.filter((other) => dimensions.get(other) === dimensions.get(text));
  const pairs = [
    ...names.flatMap((name) => like(name, names).map((other) => [name, other])),
    ...products.flatMap((product) => {
      const other = pick(like(product, names)) ?? pick(like(product, products));
      return [
        [product, other],
        [other, product],
      ];
    }),
  ];
  for (const [from, to] of pairs) {
    yield {
      facts: { call: 'convertibility', from, to },
      run: (build) => build.index.convertibility(specOf(build, from), specOf(build, to)),
    };
    const reversed = outcomeOf(() => sumOfSpecs(released, to, from)).text;
    yield { facts: { call: 'add', from, to, reversed }, run: (build) => sumOfSpecs(build, from, to) };
  }
}

export function* arithmeticCases(released) {
  const { pick, number, bigint, chance } = seeded();
  const { all, like } = unitNames(released);
  const scalar = () => (chance(0.7) ? number() : bigint());
  for (let count = 0; count < 3000; count++) {
    const value = scalar();
    const unit = pick(all);
    const other = scalar();
    const onBoth = (call, otherUnit) => ({
      facts: { call, value, unit, other, otherUnit },
      run: (build) => amountOf(build, value, unit)[call](amountOf(build, other, otherUnit)),
    });
    const onOne = (call, ...args) => ({
      facts: { call, value, unit, args },
      run: (build) => amountOf(build, value, unit)[call](...args),
    });
    yield onBoth(pick(['add', 'sub', 'mod']), pick(like(unit)));
    yield onBoth(pick(['equals', 'compare', 'lt', 'gte']), pick(like(unit)));
    yield onBoth(pick(['mul', 'div']), pick(all));
    yield onOne(
      ...pick([['mul', other], ['div', other], ['neg'], ['abs'], ['sqrt'], ['pow', 2], ['pow', -1]]),
    );

    const rep = pick(['numberRep', 'bigintRep']);
    const options = chance(0.5) ? { rounding: pick(roundingModes) } : undefined;
    yield {
      facts: { call: 'withRep', value, unit, rep, options },
      run: (build) => amountOf(build, value, unit).withRep(build.index[rep], options),
    };

    const isInstant = chance(0.5);
    const scales = isInstant ? ['ns', 'ms', 's', 'h', 'd'] : temperatures;
    const scale = pick(scales);
    const otherScale = pick(scales);
    const at = (build, reading, name) =>
      build.index.point(reading, unitOf(build, name), isInstant ? build.units.unixEpoch : undefined);
    const [call, operand] = pick([
      ['add', amountOf],
      ['sub', amountOf],
      ['sub', at],
      ['compare', at],
    ]);
    yield {
      facts: { call: `point.${call}`, value, scale, other, otherScale, operand: operand.name },
      run: (build) => at(build, value, scale)[call](operand(build, other, otherScale)),
    };
  }
}

export function* jsonCases(released) {
  const { pick, number, bigint, chance } = seeded();
  const { all } = unitNames(released);
  const specs = Object.keys(released.isq);
  for (let count = 0; count < 3000; count++) {
    const value = chance(0.7) ? number() : bigint();
    const unit = pick(all);
    const other = pick(all);
    const scale = pick(temperatures);
    const spec = pick(specs);
    const shapes = {
      plain: (build) => amountOf(build, value, unit),
      quotient: (build) => build.index.delta(value, unitOf(build, unit).per(unitOf(build, other).pow(2))),
      scaled: (build) => build.index.delta(value, unitOf(build, unit).scaled(build.index.mag(3, 7))),
      withSpec: ({ index, isq }) => index.quantity(value, index.reference(isq[spec], index.namedUnit('own'))),
      reading: (build) => build.index.point(value, unitOf(build, scale)),
      instant: ({ index, symbols, units }) => index.point(value, symbols.ms, units.unixEpoch),
    };
    const shape = pick(Object.keys(shapes));
    const write = (build) => JSON.stringify(shapes[shape](build));
    const stored = write(released);
    yield { facts: { call: 'toJSON', shape, value, unit, other, spec }, run: write };
    yield {
      facts: { call: 'fromJSON', stored },
      run(build) {
        const revived = build.text.fromJSON(stored, { units: [build.index.namedUnit('own')] });
        return [revived, JSON.stringify(revived)];
      },
    };
  }
}
