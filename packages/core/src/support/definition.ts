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
  readonly _hash: number = ++lastSerial;

  /** @internal Cloning libraries and Vue pass on an object with a tag of its own, as they do a Promise. */
  get [Symbol.toStringTag](): string {
    return this.constructor.name;
  }
}

/** Ends a constructor: hides the fields set so far, shows the `id`, and freezes. */
export function seal(definition: Definition, id: string | symbol): void {
  for (const key in definition) Object.defineProperty(definition, key, { enumerable: false });
  Object.freeze(Object.assign(definition, { id }));
}

/** A name that no namesake has, such as `length#3`. */
export const uniqueName = (definition: Definition): string => `${definition}#${definition._hash}`;
