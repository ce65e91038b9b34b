import { describe } from '../support/describe';
import { fail, wrapped } from '../support/error';
import type { Call } from './call';
import { checkTrait } from './check-trait';
import { hubKey } from './options';
import type { Trait } from './trait';

/** What a trait describes. A type with both roles has two traits and one identity. */
export const identityOf = (trait: Trait): unknown => trait.type ?? trait.name;

function accepts(trait: Trait, value: unknown, loosely?: true): boolean {
  try {
    if (value == null) return false;
    if (!trait.is) return value instanceof (trait.type as typeof Object);
    return loosely && trait.recognises ? trait.is(value, true) : trait.is(value);
  } catch (cause) {
    throw wrapped(`The is function of the trait ${trait.name}`, cause);
  }
}

const yields = ({ yieldsTo }: Trait, found: readonly Trait[]): boolean =>
  yieldsTo !== undefined && found.some(({ name }) => yieldsTo.includes(name));

function accepting(traits: readonly Trait[], value: unknown, loosely?: true): Trait[] {
  const found: Trait[] = [];
  for (const trait of traits) {
    if (!(found.length > 0 && yields(trait, found)) && accepts(trait, value, loosely)) found.push(trait);
  }
  return found;
}

/** Whether a trait that accepts a value knows it as a subclass of the class of `base`. */
function isMoreSpecific(trait: Trait, base: Trait, value: unknown): boolean {
  const prototype = base.type?.prototype as object | undefined;
  if (!prototype) return false;
  if (trait.type) return Object.prototype.isPrototypeOf.call(prototype, trait.type.prototype as object);
  // A trait with no class is for a subclass if neither the base's methods nor the value's fields satisfy it.
  return [Object.create(prototype), { ...(value as object) }].every((part) => {
    try {
      return !accepts(trait, part);
    } catch {
      return true;
    }
  });
}

const LONGEST_TEXT = 1000;

/** Finds the traits for a value or a target. A class is found by its prototype, however many are registered. */
export class Registry {
  readonly hub: object;
  readonly traits: readonly Trait[];
  /** Every option that the hub or one of its traits declares. */
  readonly optionKeys: readonly string[];
  /** The options of a call that gives none: an implicit one, and an explicit one in each role. */
  readonly implicitCall: Call;
  readonly quantityCast: Call;
  readonly pointCast: Call;
  /** By class, by prototype and by trait. */
  readonly index = new Map<unknown, readonly Trait[]>();
  private readonly forStrings: readonly Trait[];
  private readonly forPlainObjects: readonly Trait[];
  private readonly forOthers: readonly Trait[];

  constructor(traits: readonly Trait[], hub: object) {
    traits.forEach((trait, position) => {
      checkTrait(trait);
      const twins = traits.slice(0, position).filter((other) => identityOf(other) === identityOf(trait));
      if (twins.some((other) => other.role === trait.role)) {
        fail('INVALID_DEFINITION', `This hub has two ${trait.role} traits for ${trait.name}. Leave one out.`);
      }
      const both = trait.role === 'point' ? [...twins, trait] : [trait, ...twins];
      this.index.set(trait, [trait]);
      if (!trait.type) return;
      const { prototype } = trait.type as { prototype: object };
      this.index.set(trait.type, both).set(prototype, both);
      // A factory such as `moment` stands for a class of another name.
      if (prototype.constructor?.prototype === prototype) this.index.set(prototype.constructor, both);
    });
    this.hub = hub;
    this.traits = traits;
    this.optionKeys = [
      ...new Set(['rounding', 'from', ...traits.flatMap((trait) => trait.optionKeys ?? [])]),
    ];
    const callWith = (rounding: Call['rounding']): Call => Object.freeze({ rounding, [hubKey]: hub });
    this.implicitCall = callWith(undefined);
    this.quantityCast = callWith('halfExpand');
    this.pointCast = callWith('floor');
    // A trait is asked after the wider ones, which yield to fewer.
    const guarded = traits
      .filter(({ is }) => is)
      .sort((a, b) => (a.yieldsTo?.length ?? 0) - (b.yieldsTo?.length ?? 0));
    const recognising = (...sorts: Trait['recognises'][]): Trait[] =>
      guarded.filter(({ recognises = 'all' }) => recognises === 'all' || sorts.includes(recognises));
    this.forStrings = recognising('strings');
    this.forPlainObjects = recognising('objects');
    this.forOthers = recognising('objects', 'instances');
  }

  /** Every trait that accepts a value. Those of its nearest registered class hide all but the more specific. */
  matching(value: unknown): readonly Trait[] {
    // `constructor` is much quicker to read than the prototype, and is nearly always the registered class.
    const likely = this.index.get((value as object | undefined)?.constructor);
    return likely?.length === 1 && accepts(likely[0] as Trait, value) ? likely : this.search(value, likely);
  }

  private search(value: unknown, likely: unknown): readonly Trait[] {
    if (value == null) return [];
    if (!likely && typeof value === 'string') return accepting(this.forStrings, value);
    const own = Object.getPrototypeOf(value);
    if (!likely && own === Object.prototype) return accepting(this.forPlainObjects, value);
    let ofClass: readonly Trait[] = [];
    for (let link = own; link && !ofClass.length; link = Object.getPrototypeOf(link)) {
      ofClass = accepting(this.index.get(link) ?? [], value);
      if (ofClass.length && link === own) return ofClass;
    }
    // The value is of a subclass, or of another copy of its library.
    const [base] = ofClass;
    const guarded = accepting(typeof value === 'string' ? this.forStrings : this.forOthers, value);
    const found = base
      ? [...ofClass, ...guarded.filter((trait) => isMoreSpecific(trait, base, value))]
      : guarded;
    return found.filter((trait) => !found.some((other) => isMoreSpecific(other, trait, value)));
  }

  /** The traits that may read a value. `role` is the one that the target needs. */
  sources(value: unknown, from: Trait | undefined, role: Trait['role']): readonly Trait[] {
    if (from !== undefined) {
      const named = accepting(this.targets(from), value, true);
      if (named.length) return named;
      checkLength(value);
      return fail('INVALID_VALUE', `${describe(value)} is no ${from.name}. Check the from option.`);
    }
    const found = this.matching(value);
    if (found.length) return found;
    if (typeof value === 'string') {
      // A format that the text is an attempt at can say what is wrong with it.
      const attempted = accepting(
        this.forStrings.filter((trait) => trait.role === role),
        value,
        true,
      );
      if (attempted.length) return attempted;
      if (this.forStrings.some(({ recognises }) => recognises)) checkLength(value);
    }
    return this.refuse(describe(value), 'Add a trait or an adapter with hub.with(), or make a quantity()');
  }

  /** The traits that a class or a trait names. */
  targets(target: unknown): readonly Trait[] {
    return (
      this.index.get(target) ??
      this.refuse(
        `the target ${(target as Trait | undefined)?.name ?? describe(target)}`,
        'A target is a unit, a spec, an origin, a trait of this hub, or the very class that a trait was given',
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

function checkLength(value: unknown): void {
  if (typeof value === 'string' && value.length > LONGEST_TEXT)
    fail('LIMIT', `${describe(value)}… is over ${LONGEST_TEXT} characters long. Pass the value alone.`);
}

export const names = (traits: readonly Trait[], separator: string): string =>
  [...new Set(traits.map((trait) => trait.name))].join(separator);
