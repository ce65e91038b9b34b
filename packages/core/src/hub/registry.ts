import { describe } from '../support/describe';
import { fail, wrapped } from '../support/error';
import { checkTrait } from './check-trait';
import type { Trait } from './trait';

/** What a trait describes. A type with both roles has two traits and one identity. */
const identityOf = (trait: Trait): unknown => trait.type ?? trait.name;

function accepts(trait: Trait, value: unknown): boolean {
  try {
    return value != null && (trait.is ? trait.is(value) : value instanceof (trait.type as typeof Object));
  } catch (cause) {
    throw wrapped(`The is function of the trait ${trait.name}`, cause);
  }
}

/** Finds the traits for a value or a target. A class is found by its prototype, however many are registered. */
export class Registry {
  readonly traits: readonly Trait[];
  /** By class, by prototype and by trait. */
  private readonly index = new Map<unknown, readonly Trait[]>();
  private readonly guarded: readonly Trait[];

  constructor(traits: readonly Trait[]) {
    traits.forEach((trait, position) => {
      checkTrait(trait);
      const twins = traits.slice(0, position).filter((other) => identityOf(other) === identityOf(trait));
      if (twins.some((other) => other.role === trait.role)) {
        fail('INVALID_DEFINITION', `This hub has two ${trait.role} traits for ${trait.name}. Leave one out.`);
      }
      const both = trait.role === 'point' ? [...twins, trait] : [trait, ...twins];
      this.index.set(trait, [trait]);
      if (trait.type) this.index.set(trait.type, both).set(trait.type.prototype, both);
    });
    this.traits = traits;
    this.guarded = traits.filter((trait) => trait.is);
  }

  /** Every trait that accepts a value. Those of its nearest registered class hide all others. */
  matching(value: unknown): readonly Trait[] {
    // `constructor` is much quicker to read than the prototype, and is nearly always the registered class.
    const likely = this.index.get((value as object | undefined)?.constructor);
    if (likely?.length === 1 && accepts(likely[0] as Trait, value)) return likely;
    for (let link = value; link != null; ) {
      link = Object.getPrototypeOf(link);
      const accepting = this.index.get(link)?.filter((trait) => accepts(trait, value));
      if (accepting?.length) return accepting;
    }
    return this.guarded.filter((trait) => accepts(trait, value));
  }

  /** The traits of the one type that a value is: at most one for each role. */
  sources(value: unknown, from: Trait | undefined): readonly Trait[] {
    if (from !== undefined) {
      const named = this.targets(from).filter((trait) => accepts(trait, value));
      return named.length
        ? named
        : fail('INVALID_VALUE', `${describe(value)} is no ${from.name}. Check the from option.`);
    }
    const found = this.matching(value);
    const first =
      found[0] ??
      this.refuse(describe(value), 'Add a trait or an adapter with hub.with(), or make a quantity()');
    if (found.length > 1 && found.some((trait) => identityOf(trait) !== identityOf(first))) {
      fail(
        'AMBIGUOUS',
        `Cannot tell if ${describe(value)} is ${names(found, ' or ')}. Pass { from: trait }.`,
      );
    }
    return found;
  }

  /** The traits that a class or a trait names. */
  targets(target: unknown): readonly Trait[] {
    return (
      this.index.get(target) ??
      this.refuse(
        `the target ${(target as Trait | undefined)?.name ?? describe(target)}`,
        'A target is a spec, an origin, a trait of this hub, or the very class that a trait was given. For a unit, use hub.quantity(value).to(unit)',
      )
    );
  }

  private refuse(what: string, wayOut: string): never {
    return fail(
      'NO_TRAIT',
      `This hub has no trait for ${what}. It knows ${names(this.traits, ', ') || 'no types'}. ${wayOut}.`,
    );
  }
}

const names = (traits: readonly Trait[], separator: string): string =>
  [...new Set(traits.map((trait) => trait.name))].join(separator);
