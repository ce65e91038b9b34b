// Laws of convertibility, over the catalogue and over random hierarchies.
import fc from 'fast-check';
import {
  baseDimension,
  convertibility,
  dimensionless,
  kindOf,
  namedUnit,
  quantity,
  quantitySpec,
  reference,
} from 'measurand';
import * as isq from 'measurand/isq';
import { describe, expect, test } from 'vitest';

// A spec keeps its parent and equation to itself, so these are found by what they hold in a known spec.
const fieldHolding = (isIt) =>
  Object.getOwnPropertyNames(isq.rateOfClimb).find((key) => isIt(isq.rateOfClimb[key]));
const parentField = fieldHolding((value) => value === isq.speed);
const equationField = fieldHolding((value) => value?.id === isq.height.div(isq.time).id);
const equationOf = (spec) => spec[equationField];
const lineageOf = (spec) => (spec ? [spec, ...lineageOf(spec[parentField])] : []);

const isImplicit = (from, to) => convertibility(from, to) === 'implicit';
const natural = namedUnit('u');

function sumOf(...specs) {
  try {
    return specs.map((spec) => quantity(1, reference(spec, natural))).reduce((a, b) => a.add(b)).spec;
  } catch (error) {
    if (error.code === 'INCOMPATIBLE') return undefined;
    throw error;
  }
}

/** Each step adds a new kind, a plain child, a nested kind, or a child that narrows an ancestor's equation. */
function grow(steps) {
  const specs = [dimensionless, ...['L', 'T'].map((symbol) => quantitySpec(symbol, baseDimension(symbol)))];
  const recipes = new Map();
  for (const [sort, operation, ...choices] of steps) {
    const name = `q${specs.length}`;
    const pick = (among) => among[choices.pop() % among.length];
    const under = (ancestor) =>
      specs.filter(
        (spec) =>
          lineageOf(spec).includes(ancestor) && spec.nestedKinds.length === ancestor.nestedKinds.length,
      );
    const parent = pick(specs);
    const inherited = recipes.get(lineageOf(parent).find((spec) => recipes.has(spec)));
    const recipe =
      sort === 'kind'
        ? [pick(specs), operation, pick(specs)]
        : sort === 'narrowed' &&
          inherited && [pick(under(inherited[0])), inherited[1], pick(under(inherited[2]))];
    const equation = recipe ? recipe[0][recipe[1]](recipe[2]) : undefined;
    const spec =
      sort === 'kind'
        ? quantitySpec(name, equation)
        : quantitySpec(name, parent, { equation, isKind: sort === 'nested' });
    if (equationOf(spec)) recipes.set(spec, recipe);
    specs.push(spec);
  }
  return specs;
}

const sorts = fc.constantFrom('kind', 'kind', 'child', 'child', 'narrowed', 'narrowed', 'narrowed', 'nested');
const steps = fc.array(fc.tuple(sorts, fc.constantFrom('mul', 'div'), fc.nat(), fc.nat(), fc.nat()), {
  minLength: 12,
  maxLength: 12,
});
const catalogue = [...new Set([dimensionless, ...Object.values(isq)])];
const randomHierarchies = fc.sample(steps, 150).map(grow);

const equationsIn = (specs) => [...new Set(specs.map(equationOf).filter(Boolean))];
const alike = (spec, specs) => specs.filter((other) => other.dimension.equals(spec.dimension));

/** Every chain of two implicit steps, through named specs, whose ends do not convert implicitly. */
const brokenChains = (specs) =>
  [...specs, ...equationsIn(specs)].flatMap((a) =>
    alike(a, specs)
      .filter((b) => isImplicit(a, b))
      .flatMap((b) =>
        alike(a, specs)
          .filter((c) => isImplicit(b, c) && !isImplicit(a, c))
          .map((c) => [a, b, c]),
      ),
  );

describe.each([
  ['the catalogue', [catalogue]],
  ['random hierarchies', randomHierarchies],
])('in %s', (_, systems) => {
  test('a spec and its own equation convert to each other', () => {
    const defined = systems.flat().filter(equationOf);
    expect(defined.length).toBeGreaterThan(100);
    expect(
      defined.filter((spec) => !isImplicit(spec, equationOf(spec)) || !isImplicit(equationOf(spec), spec)),
    ).toEqual([]);
  });

  test('the spec of a sum of two does not depend on the order', () => {
    for (const specs of systems) {
      const written = [...specs, ...equationsIn(specs)];
      const all = [...new Set([...written, ...written.map(kindOf)])];
      const differing = all.flatMap((a) =>
        alike(a, all)
          .filter((b) => sumOf(a, b)?.id !== sumOf(b, a)?.id)
          .map((b) => `${a} + ${b}`),
      );
      expect(differing).toEqual([]);
    }
  });

  test('nor does that of three named specs or bare units', () => {
    const triples = fc.tuple(fc.constantFrom(...systems), fc.nat(), fc.nat(), fc.nat());
    fc.assert(
      fc.property(triples, ([specs, first, ...others]) => {
        const a = specs[first % specs.length];
        const family = specs.filter((spec) => kindOf(spec).equals(kindOf(a))).concat(kindOf(a));
        const [b, c] = others.map((index) => family[index % family.length]);
        expect([sumOf(b, c, a), sumOf(c, a, b)]).toEqual([sumOf(a, b, c), sumOf(a, b, c)]);
      }),
      { numRuns: 2000 },
    );
  });
});

test('implicit steps compose in the catalogue, except that turns per time never become a frequency', () => {
  expect(brokenChains(catalogue).map((chain) => chain.join(' → '))).toEqual([
    'rotation/time → rotationalFrequency → frequency',
  ]);
});

test('implicit steps compose in random hierarchies, except past a nested kind or to an ancestor that the equation does not earn', () => {
  const crossesNestedKind = ([a, , c]) =>
    `${a.nestedKinds.map(({ base }) => base)}` !== `${c.nestedKinds.map(({ base }) => base)}`;
  // A spec does not know its children. So a product reaches one that has no equation only with as(), even if it earns a child.
  const endsWithoutEquation = ([a, , c], specs) =>
    !specs.includes(a) && !equationOf(c) && convertibility(a, c) === 'explicit';
  const unexplained = randomHierarchies.flatMap((specs) =>
    brokenChains(specs).filter((chain) => !crossesNestedKind(chain) && !endsWithoutEquation(chain, specs)),
  );
  expect(unexplained.map((chain) => chain.join(' → '))).toEqual([]);
});
