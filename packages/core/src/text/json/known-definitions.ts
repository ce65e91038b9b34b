// Finds the unit, spec, origin or rep that stored JSON names, among the user's and the built-in ones.

import { checkOrigin, type PointOrigin } from '../../origin/point-origin';
import { definitionOfOrigin, definitionOfSpec, definitionOfUnit } from '../../quantity/write-json';
import { bigintRep, checkRep, numberRep, type Rep } from '../../rep/rep';
import { rationalRep } from '../../reps/rational';
import { lineage } from '../../spec/kind';
import { checkSpec, type QuantitySpec } from '../../spec/quantity-spec';
import { describe, expected } from '../../support/describe';
import { fail } from '../../support/error';
import * as isq from '../../systems/isq/index';
import { type AnyUnit, checkUnit, type Unit } from '../../unit/unit';
import { builtInOrigins, builtInPrefixes, builtInUnits, lazy, withPrefix } from '../catalogue';
import { isOriginalUnit } from './original-units';

/** The user's own definitions. Those that they are built on, such as a unit's kind and origin, come with them. */
export interface Definitions {
  /** Your own named units. They take the built-in prefixes. */
  readonly units?: readonly Unit<QuantitySpec | undefined>[] | undefined;
  /** Your own specs. */
  readonly specs?: readonly QuantitySpec[] | undefined;
  /** Your own origins. */
  readonly origins?: readonly PointOrigin[] | undefined;
  /** Your own reps. */
  readonly reps?: readonly Rep[] | undefined;
}

const builtInSpecs = lazy(() => new Map(Object.values<QuantitySpec>(isq).map((spec) => [`${spec}`, spec])));
const builtInStems = lazy(() => builtInUnits().map(([, unit]) => unit));

function listOf<Thing>(
  list: readonly Thing[] | undefined,
  option: string,
  check: (thing: Thing) => Thing,
): Thing[] {
  return list === undefined
    ? []
    : Array.isArray(list)
      ? list.map((thing) => check(thing))
      : expected(`an array as ${option}`, list);
}

function unitsNamed(symbol: string, stems: readonly AnyUnit[]): (AnyUnit | undefined)[] {
  return stems
    .filter((stem) => symbol.endsWith(stem.symbol))
    .flatMap((stem) =>
      stem.symbol === symbol
        ? [stem]
        : builtInPrefixes()
            .filter((prefix) => prefix.symbol + stem.symbol === symbol)
            .map((prefix) => withPrefix(prefix, stem)),
    );
}

/** What °, µ, Ω, Θ, × and π turn into when UTF-8 and a Windows code page are taken for each other. */
const MISREAD = /\uFFFD|[ÂÃÎÏ][^ -~]|â[€‚„]/;

/** The first candidate with the stored definition. A namesake with another definition is never taken for it. */
function choose<Thing>(
  what: string,
  name: string,
  definition: string,
  candidates: (Thing | undefined)[],
  define: (thing: Thing) => string,
): Thing[] {
  const namesakes = candidates.filter((thing) => thing !== undefined && `${thing}` === name) as Thing[];
  const matches = [...new Set(namesakes.filter((thing) => define(thing) === definition))];
  if (matches.length) return matches;
  if (MISREAD.test(name + definition)) {
    fail(
      'INVALID_VALUE',
      `The stored ${what} ${describe(name)} has characters from a wrong encoding. Save and read the file as UTF-8.`,
    );
  }
  const clash = namesakes.length
    ? ` The known ${name} is another: ${define(namesakes[0] as Thing)}, not ${definition.slice(0, 200)}.`
    : '';
  return fail(
    'NEEDS_CONTEXT',
    `The stored ${what} ${describe(name)} is not known.${clash} Pass its definition in { ${what}s: [...] }.`,
  );
}

function only<Thing>(
  [first, ...others]: Thing[],
  what: string,
  isSame: (a: Thing, b: Thing) => boolean,
): Thing {
  if (others.every((other) => isSame(first as Thing, other))) return first as Thing;
  return fail(
    'AMBIGUOUS',
    `Two ${what}s named ${first} fit what was stored. Pass only one, or rename yours.`,
  );
}

export class KnownDefinitions {
  private readonly units: AnyUnit[];
  private readonly specs: QuantitySpec[];
  private readonly origins: PointOrigin[];
  private readonly reps: Rep[];

  constructor(given: Definitions, spec: QuantitySpec | undefined, rep: Rep | undefined) {
    this.units = listOf(given.units, 'units', checkUnit).flatMap((unit) => [
      ...unit._terms.keys(),
      ...unit._bases.keys(),
    ]);
    this.origins = [
      ...listOf(given.origins, 'origins', checkOrigin),
      ...this.units.map((unit) => unit.origin),
    ].flatMap((origin) => (origin ? [origin, origin.absolute] : []));
    this.specs = [
      spec && checkSpec(spec),
      ...listOf(given.specs, 'specs', checkSpec),
      ...[...this.units, ...this.origins].map((thing) => thing.spec),
    ]
      .flatMap((each) => [...(each?._terms.keys() ?? [])])
      .flatMap(lineage);
    this.reps = [
      numberRep,
      bigintRep,
      ...listOf(given.reps, 'reps', checkRep),
      ...(rep ? [checkRep(rep)] : []),
      rationalRep,
    ];
  }

  readonly unit = (name: string, definition: string): AnyUnit => {
    const candidates = unitsNamed(name, [...this.units, ...builtInStems()]);
    const isDefinedSo = (unit: AnyUnit | undefined) => unit && definitionOfUnit(unit) === definition;
    // The definition says all that a unit means, so one of the user's still serves after a change of its symbol.
    const renamed = candidates.some(isDefinedSo) ? undefined : this.units.find(isDefinedSo);
    if (renamed) return renamed;
    const matches = choose('unit', name, definition, candidates, definitionOfUnit);
    const own = unitsNamed(name, this.units);
    // A built-in unit that came later gives way, since the user's may have been stored before it existed.
    const rivals = matches.filter((unit) => own.includes(unit) || isOriginalUnit(unit));
    return only(rivals.length ? rivals : matches, 'unit', (a, b) => a.equals(b));
  };

  /** The user's spec comes first, so that a name which a later release adds to the catalogue stays theirs. */
  readonly spec = (name: string, definition: string): QuantitySpec =>
    choose(
      'spec',
      name,
      definition,
      [...this.specs, builtInSpecs().get(name)],
      definitionOfSpec,
    )[0] as QuantitySpec;

  readonly origin = (name: string, definition: string): PointOrigin =>
    only(
      choose('origin', name, definition, [...this.origins, ...builtInOrigins()], definitionOfOrigin),
      'origin',
      (a, b) => a.absolute === b.absolute,
    );

  rep(name: string): Rep {
    const found = this.reps.find((rep) => rep.name === name);
    return (
      found ??
      fail(
        'NEEDS_CONTEXT',
        `The stored rep ${describe(name)} is not known. Pass its definition in { reps: [...] }.`,
      )
    );
  }
}
