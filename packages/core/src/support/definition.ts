import { ModelValue } from './model-value';

let lastSerial = 0;

/**
 * What quantities and points share by reference: a unit, spec, reference, origin, frame or rep. To tools that
 * compare, clone or observe data, it is one frozen thing that shows nothing but an `id`.
 */
export abstract class Definition extends ModelValue {
  /** @internal Equal for two definitions exactly when one can stand in for the other. */
  declare readonly id: string;
  /** @internal A serial number, which spreads definitions over a cache and tells namesakes apart. */
  declare readonly _hash: number;

  /** @internal */
  constructor() {
    super();
    hide<Definition>(this, { _hash: ++lastSerial });
  }

  /** @internal Cloning libraries and Vue pass on an object with a tag of its own, as they do a Promise. */
  get [Symbol.toStringTag](): string {
    return this.constructor.name;
  }
}

/** Gives a definition its fields, as ones that are not enumerable. */
export function hide<Target extends Definition>(
  definition: Target,
  fields: Partial<Omit<Target, keyof ModelValue>>,
): void {
  for (const key in fields)
    Object.defineProperty(definition, key, { value: fields[key as keyof typeof fields] });
}

/** Ends a constructor: shows the `id`, and freezes. */
export function seal(definition: Definition, id: string | symbol): void {
  Object.freeze(Object.assign(definition, { id }));
}

/** A name that no namesake has, such as `length#3`. */
export const uniqueName = (definition: Definition): string => `${definition}#${definition._hash}`;
