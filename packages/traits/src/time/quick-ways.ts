// The ways between two traits that go round the model: forms and the shortcut.
import type { FormAccess, Trait } from '@measurand/core';

/**
 * A trait that is spread into another may have a function replaced, and its forms must not go round that one. So
 * each of these declines unless the trait that it is called on still has the original.
 */
export function whileUnchanged(
  form: FormAccess,
  reads: (trait: Trait) => boolean,
  writes: (trait: Trait) => boolean,
): FormAccess {
  const { read, write } = form;
  return {
    ...form,
    read(this: Trait, value, options) {
      return reads(this) ? read?.(value, options) : undefined;
    },
    write:
      write &&
      function (this: Trait, data, options) {
        return writes(this) ? write(data, options) : undefined;
      },
  };
}

/** A trait's halves of the hub's shortcut, which joins two of the kit's traits of one role. Text has none. */
export function withShortcut<Sink>(
  shortcut: ((value: unknown, sink: Sink) => unknown) | undefined,
  sink: Sink | undefined,
  reads: (trait: Trait) => boolean,
  writes: (trait: Trait) => boolean,
): object {
  type Target = Trait & { readonly entrance?: { readonly sink: Sink; writes(trait: Trait): boolean } };
  return {
    entrance: sink && { sink, writes },
    shortcut:
      shortcut &&
      function (this: Trait, value: unknown, target: Target): unknown {
        const { entrance } = target;
        const isOpen = entrance !== undefined && target !== this && reads(this) && entrance.writes(target);
        return isOpen && typeof value !== 'string' ? shortcut(value, entrance.sink) : undefined;
      },
  };
}

export const NO_OPTIONS = Object.freeze({});
