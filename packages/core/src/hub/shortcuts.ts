import type { Registry } from './registry';
import type { Trait } from './trait';

/** Finds the shortcut from a value's class to a target. A loop converts one pair, so the last is remembered. */
export class Shortcuts {
  private readonly registry: Registry;
  private type: unknown = undefined;
  private target: unknown = undefined;
  private source: Trait | undefined = undefined;
  private sink: Trait | undefined = undefined;

  constructor(registry: Registry) {
    this.registry = registry;
  }

  /** Nothing if there is no shortcut for this value. Whatever one throws, the whole way throws too, and better. */
  take(value: unknown, target: unknown): unknown {
    const type = (value as object | undefined)?.constructor;
    if (type !== this.type || target !== this.target) this.find(type, target);
    const { source, sink } = this;
    if (source === undefined) return undefined;
    try {
      return !source.is || source.is(value) ? source.shortcut?.(value, sink as Trait) : undefined;
    } catch {
      return undefined;
    }
  }

  private find(type: unknown, target: unknown): void {
    const sources = this.registry.index.get(type);
    const targets = sources?.length === 1 ? this.registry.index.get(target) : undefined;
    this.type = type;
    this.target = target;
    this.sink = targets?.length === 1 ? targets[0] : undefined;
    this.source = this.sink?.role === sources?.[0]?.role && sources?.[0]?.shortcut ? sources[0] : undefined;
  }
}
