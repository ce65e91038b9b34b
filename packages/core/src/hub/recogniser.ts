// Finds the traits that accept a value. A class is found by its prototype, however many are registered.
import { wrapped } from '../support/error';
import { lookUpAmong, type TraitEnd } from './ends';
import type { Trait } from './trait';

type Ends = readonly TraitEnd[];

export function accepts(trait: Trait, value: unknown, loosely?: true): boolean {
  try {
    if (value == null) return false;
    if (!trait.is) return value instanceof (trait.type as typeof Object);
    return loosely && trait.recognises ? trait.is(value, true) : trait.is(value);
  } catch (cause) {
    throw wrapped(`The is function of the trait ${trait.name}`, cause);
  }
}

const yields = ({ trait: { yieldsTo } }: TraitEnd, found: Ends): boolean =>
  yieldsTo !== undefined && found.some(({ trait }) => yieldsTo.includes(trait.name));

const stepsAside = ({ trait: { fallback } }: TraitEnd, value: unknown): boolean =>
  typeof fallback === 'function' ? fallback(value) : fallback === true;

/** The traits that accept a value, less those that yield or step aside for another. */
export function accepting(ends: Ends, value: unknown, loosely?: true): Ends {
  const found: TraitEnd[] = [];
  for (const end of ends) if (!yields(end, found) && accepts(end.trait, value, loosely)) found.push(end);
  if (found.length < 2) return found;
  const widest = found.filter((end) => !yields(end, found));
  const firm = widest.filter((end) => !stepsAside(end, value));
  return firm.length > 0 ? firm : widest;
}

/** Whether a trait that accepts a value knows it as a subclass of the class of `base`. */
function isMoreSpecific({ trait }: TraitEnd, base: TraitEnd, value: unknown): boolean {
  const prototype = base.trait.type?.prototype as object | undefined;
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

/** A trait that yields to others is asked after them, if at all. Names settle the rest, so a hub's order does not. */
function inOrderOfAsking({ trait: a }: TraitEnd, { trait: b }: TraitEnd): number {
  const byYielding = (a.yieldsTo?.length ?? 0) - (b.yieldsTo?.length ?? 0);
  if (byYielding !== 0 || a.name === b.name) return byYielding;
  return a.name < b.name ? -1 : 1;
}

interface Recogniser {
  /** Every trait that accepts a value. Those of its nearest registered class hide all but the more specific. */
  matching(value: unknown): Ends;
  readonly forStrings: Ends;
}

export function recogniserOf(ends: Ends): Recogniser {
  // A fallback is not found by its class, since the others must be asked before it.
  const byClass = lookUpAmong(ends.filter(({ trait }) => !trait.fallback));
  const asked = ends.filter(({ trait }) => trait.is || trait.fallback).sort(inOrderOfAsking);
  const recognising = (...sorts: Trait['recognises'][]): Ends =>
    asked.filter(({ trait: { recognises = 'all' } }) => recognises === 'all' || sorts.includes(recognises));
  const forStrings = recognising('strings');
  const forPlainObjects = recognising('objects');
  const forOthers = recognising('numbers', 'objects', 'instances');

  function byInheritance(value: unknown): Ends {
    const own = Object.getPrototypeOf(value);
    let ofClass: Ends = [];
    for (let link = own; link && ofClass.length === 0; link = Object.getPrototypeOf(link)) {
      ofClass = accepting(byClass(link) ?? [], value);
      if (ofClass.length > 0 && link === own) return ofClass;
    }
    // The value is of a subclass, or of another copy of its library.
    const [base] = ofClass;
    const others = accepting(typeof value === 'string' ? forStrings : forOthers, value);
    const found = base
      ? [...ofClass, ...others.filter((end) => !stepsAside(end, value) && isMoreSpecific(end, base, value))]
      : others;
    return found.filter((end) => !found.some((other) => isMoreSpecific(other, end, value)));
  }

  function matching(value: unknown): Ends {
    if (value == null) return [];
    // `constructor` is much quicker to read than the prototype, and is nearly always the registered class.
    const likely = byClass(value.constructor);
    if (likely?.length === 1 && accepts((likely[0] as TraitEnd).trait, value)) return likely;
    if (!likely && typeof value === 'string') return accepting(forStrings, value);
    if (!likely && Object.getPrototypeOf(value) === Object.prototype)
      return accepting(forPlainObjects, value);
    return byInheritance(value);
  }

  return { matching, forStrings };
}
