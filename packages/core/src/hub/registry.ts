import { QuantityPoint } from '../point/quantity-point';
import { Quantity } from '../quantity/quantity';
import { describe } from '../support/describe';
import { fail } from '../support/error';
import { RecentMap } from '../support/recent-map';
import { checkLength } from '../support/text-limit';
import type { Call } from './call';
import { checkTrait } from './check-trait';
import { endOf, identityOf, modelTarget, namesOf, type Source, type Target, type TraitEnd } from './ends';
import { Plans } from './plans';
import { accepting, Recogniser } from './recogniser';
import type { Trait } from './trait';

const A_QUANTITY: readonly Source[] = [{ kind: 'model', role: 'quantity' }];
const A_POINT: readonly Source[] = [{ kind: 'model', role: 'point' }];

/** The traits that a hub keeps. A fallback gives its place to any other trait for its type. */
function admitted(given: readonly Trait[]): Trait[] {
  given.forEach(checkTrait);
  const twinsOf = (trait: Trait, among: readonly Trait[]): Trait[] =>
    among.filter((other) => identityOf(other) === identityOf(trait));
  const traits = given.filter(
    (trait) => trait.fallback !== true || twinsOf(trait, given).every(({ fallback }) => fallback === true),
  );
  for (const trait of traits) {
    if (twinsOf(trait, traits).filter(({ role }) => role === trait.role).length > 1)
      fail('INVALID_DEFINITION', `This hub has two ${trait.role} traits for ${trait.name}. Leave one out.`);
  }
  return traits;
}

/** By trait and by class. A class with both roles has its quantity trait first. */
function byNameOf(ends: readonly TraitEnd[]): Map<unknown, readonly TraitEnd[]> {
  const byName = new Map<unknown, readonly TraitEnd[]>();
  for (const end of ends) {
    const { type } = end.trait;
    byName.set(end.trait, [end]);
    if (!type) continue;
    const twins = byName.get(type) ?? [];
    const both = end.role === 'point' ? [...twins, end] : [end, ...twins];
    byName.set(type, both);
    // A factory such as `moment` stands for a class of another name.
    const prototype = type.prototype as object;
    if (prototype.constructor?.prototype === prototype) byName.set(prototype.constructor, both);
  }
  return byName;
}

/** All that a hub knows: its traits, which of them a value or a target means, and the plans between them. */
export class Registry {
  readonly traits: readonly Trait[];
  readonly plans = new Plans();
  /** Every option that one of its traits declares. */
  readonly optionKeys: readonly string[];
  /** The options of a call that gives none: an implicit one, and an explicit one in each role. */
  readonly implicitCall: Call;
  readonly castIn: Readonly<Record<Trait['role'], Call>>;
  private readonly ends: readonly TraitEnd[];
  private readonly recogniser: Recogniser;
  private readonly named: RecentMap<unknown, readonly TraitEnd[]>;

  constructor(given: readonly Trait[]) {
    const traits = admitted(given);
    this.traits = traits;
    this.ends = traits.map(endOf);
    this.recogniser = new Recogniser(this.ends);
    this.named = new RecentMap(byNameOf(this.ends));
    this.optionKeys = [...new Set(traits.flatMap((trait) => trait.optionKeys ?? []))];
    const callWith = (rounding: Call['rounding']): Call =>
      Object.freeze({ rounding, '~traits': () => traits });
    this.implicitCall = callWith(undefined);
    this.castIn = { quantity: callWith('halfExpand'), point: callWith('floor') };
  }

  recognises(value: unknown, role: Trait['role']): boolean {
    return this.recogniser.matching(value).some((end) => end.role === role);
  }

  /** What may read a value. `role` is the one that the target needs. */
  sources(value: unknown, from: Trait | undefined, role: Trait['role']): readonly Source[] {
    if (value instanceof Quantity) return A_QUANTITY;
    if (value instanceof QuantityPoint) return A_POINT;
    if (from !== undefined) return this.sourcesNamed(value, from);
    const found = this.recogniser.matching(value);
    return found.length > 0 ? found : this.nearMisses(value, role);
  }

  private sourcesNamed(value: unknown, from: Trait): readonly TraitEnd[] {
    const found = accepting(this.named.get(from) ?? this.refuseTarget(from), value, true);
    if (found.length > 0) return found;
    checkLength(value);
    return fail('INVALID_VALUE', `${describe(value)} is no ${from.name}. Check the from option.`);
  }

  /** A format that text is an attempt at can say what is wrong with it. */
  private nearMisses(value: unknown, role: Trait['role']): readonly TraitEnd[] {
    if (typeof value === 'string') {
      const formats = this.recogniser.forStrings;
      const attempted = accepting(
        formats.filter((end) => end.role === role),
        value,
        true,
      );
      if (attempted.length > 0) return attempted;
      if (formats.some(({ trait }) => trait.recognises)) checkLength(value);
    }
    return this.refuse(describe(value), 'Add a trait or an adapter with hub.with(), or make a quantity()');
  }

  /** What a class, a trait, a unit, a spec or an origin means as a target. */
  targets(target: unknown): readonly Target[] {
    return this.named.get(target) ?? [modelTarget(target) ?? this.refuseTarget(target)];
  }

  private refuseTarget(target: unknown): never {
    return this.refuse(
      `the target ${(target as Trait | undefined)?.name ?? describe(target)}`,
      'A target is a unit, a spec, an origin, a trait of this hub, or the very class that a trait was given',
    );
  }

  private refuse(what: string, wayOut: string): never {
    const known = namesOf(this.ends).join(', ') || 'no types';
    return fail('NO_TRAIT', `This hub has no trait for ${what}. It knows ${known}. ${wayOut}.`);
  }
}
