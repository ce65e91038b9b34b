import type { RoundingOptions } from '../exact/rounding';
import type { AnyQuantity } from '../quantity/quantity';
import { wrapped } from '../support/error';
import type { Unit } from '../unit/unit';
import type { Call } from './call';
import { codecOf } from './codec';
import type { CheckedFormat, CodecFor, CodecOptions, Formats } from './codec-types';
import { checkOverflow } from './export';
import type {
  CastOptions,
  ConvertOptions,
  FromOption,
  ImportedPoint,
  ImportedQuantity,
  ImportOptions,
  Input,
  Int64Option,
  Output,
  Readers,
  Recognised,
  TraitsIn,
  TypedTrait,
} from './hub-types';
import type { AnyValue, Checked, CheckedImport, KnownTarget } from './mistakes';
import { type Registry, registryOf } from './registry';
import { route } from './route';
import type { Conversion, QuantityLike, QuantityPointLike, Trait } from './trait';

/** What `hub.explain` found. */
export interface Explanation {
  /** `'implicit'` if `convert` succeeds, `'explicit'` if only `cast` does, and `'none'` if neither does. */
  readonly conversion: Conversion | 'none';
  /** The message of the call that is refused. */
  readonly reason?: string;
}

const AS_QUANTITY = [{ kind: 'import', role: 'quantity', isExact: false }] as const;
const AS_EXACT_QUANTITY = [{ kind: 'import', role: 'quantity', isExact: true }] as const;
const AS_POINT = [{ kind: 'import', role: 'point', isExact: false }] as const;

/** As the callback of `map` or `forEach`, a method is given a key where its options would be. */
const unlessKey = (options: unknown, collection: unknown): Call | undefined =>
  collection === undefined ? (options as Call) : undefined;

type Part = TypedTrait | readonly TypedTrait[];

/**
 * Converts between the types that its traits describe, and the quantities and points of the model. It is
 * immutable. Make one with `createHub`.
 */
export class Hub<out Traits extends TypedTrait = Trait> {
  /** For the compiler only. */
  declare readonly '~traits': Traits;
  /** The registry of its quantity traits, in the order given. */
  readonly quantityLikes: readonly QuantityLike[];
  /** The registry of its point traits, in the order given. */
  readonly pointLikes: readonly QuantityPointLike[];
  /** @internal */
  readonly _registry: Registry;

  /** @internal */
  constructor(parts: readonly Part[]) {
    this._registry = registryOf(parts.flat() as Trait[]);
    const { traits } = this._registry;
    this.quantityLikes = Object.freeze(traits.filter((trait) => trait.role === 'quantity'));
    this.pointLikes = Object.freeze(traits.filter((trait) => trait.role === 'point'));
    // The guards are bound, so that they can be passed to `filter`.
    this.isQuantityLike = this.isQuantityLike.bind(this) as typeof this.isQuantityLike;
    this.isQuantityPointLike = this.isQuantityPointLike.bind(this) as typeof this.isQuantityPointLike;
    Object.freeze(this);
  }

  /** A new hub with more traits or adapters. */
  with<Parts extends readonly Part[]>(...parts: Parts): Hub<Traits | TraitsIn<Parts[number]>> {
    return new Hub([this._registry.traits, ...parts]);
  }

  /**
   * Converts implicitly: nothing is lost, or it throws.
   *
   * @example
   * hub.convert(luxon.Duration.fromObject({ minutes: 90 }), Temporal.Duration); // PT90M
   */
  convert<
    T extends TypedTrait,
    Target extends KnownTarget<T>,
    Value extends AnyValue<T>,
    const Int64 = never,
    From extends TypedTrait = never,
  >(
    this: Hub<T>,
    value: Checked<T | From, Value, Target, 'implicit'>,
    target: Target,
    options?: NoInfer<ConvertOptions<T, Value, Target, From>> & Int64Option<Int64> & FromOption<From>,
  ): Output<T, Value, Target, Int64, From>;
  convert(value: unknown, target: unknown, options?: unknown): unknown {
    return route(this._registry, value, this._registry.targets(target), options as Call, false);
  }

  /**
   * Converts explicitly: it also takes explicit steps, and rounds. `rounding` is `halfExpand` for quantities and
   * `floor` for points unless given. A value out of the target's range is still refused.
   *
   * @example
   * hub.cast(Temporal.Now.instant(), Date);
   */
  cast<
    T extends TypedTrait,
    Target extends KnownTarget<T>,
    Value extends AnyValue<T>,
    const Int64 = never,
    From extends TypedTrait = never,
  >(
    this: Hub<T>,
    value: Checked<T | From, Value, Target, Conversion>,
    target: Target,
    options?: NoInfer<CastOptions<T, Value, Target, From>> & Int64Option<Int64> & FromOption<From>,
  ): Output<T, Value, Target, Int64, From>;
  cast(value: unknown, target: unknown, options?: unknown): unknown {
    return route(this._registry, value, this._registry.targets(target), options as Call, true);
  }

  /** Imports a value as a quantity, explicitly, in its trait's own unit and rep. */
  quantity<T extends TypedTrait, Value extends AnyValue<T>, From extends TypedTrait = never>(
    this: Hub<T>,
    value: CheckedImport<T | From, Value, 'quantity'>,
    options?: NoInfer<ImportOptions<Readers<T, From>, Value> & RoundingOptions> & FromOption<From>,
  ): ImportedQuantity<Readers<T, From>, Value>;
  quantity(value: unknown, options?: unknown, collection?: unknown): unknown {
    return route(this._registry, value, AS_QUANTITY, unlessKey(options, collection), true);
  }

  /** Imports a value as a point, explicitly, in its trait's own unit, rep and origin. */
  point<T extends TypedTrait, Value extends AnyValue<T>, From extends TypedTrait = never>(
    this: Hub<T>,
    value: CheckedImport<T | From, Value, 'point'>,
    options?: NoInfer<ImportOptions<Readers<T, From>, Value> & RoundingOptions> & FromOption<From>,
  ): ImportedPoint<Readers<T, From>, Value>;
  point(value: unknown, options?: unknown, collection?: unknown): unknown {
    return route(this._registry, value, AS_POINT, unlessKey(options, collection), true);
  }

  /**
   * The nearest double to a quantity-like value in a unit. Every other step is implicit.
   *
   * @example
   * hub.toNumber(Temporal.Duration.from('PT90M'), h); // 1.5
   */
  toNumber<
    T extends TypedTrait,
    Target extends Unit,
    Value extends AnyValue<T>,
    From extends TypedTrait = never,
  >(
    this: Hub<T>,
    value: Checked<T | From, Value, Target, 'implicit'>,
    unit: Target,
    options?: NoInfer<ImportOptions<Readers<T, From>, Value>> & FromOption<From>,
  ): number;
  toNumber(value: unknown, unit: Unit, options?: unknown): number {
    const imported = route(this._registry, value, AS_EXACT_QUANTITY, options as Call, false) as AnyQuantity;
    const number = imported.toNumber(unit);
    if (!Number.isFinite(number)) checkOverflow(imported, `a number of ${unit}`);
    return number;
  }

  /**
   * Joins a field's format to the program's type, in both directions. With a list of formats, the first that can read
   * a value does, and the first of the list writes. The formats need not be in the hub.
   *
   * @example
   * const createdAt = hub.codec(unixSeconds, Temporal.Instant);
   * createdAt.decode(1700000000); // 2023-11-14T22:13:20Z
   */
  codec<
    T extends TypedTrait,
    const Format extends Formats,
    Target extends KnownTarget<T>,
    const Int64 = never,
  >(
    this: Hub<T>,
    format: CheckedFormat<T, Format, Target>,
    target: Target,
    options?: NoInfer<CodecOptions<T, Format, Target>> & Int64Option<Int64>,
  ): CodecFor<T, Format, Target, Int64>;
  codec(format: unknown, target: unknown, options?: unknown): unknown {
    return codecOf(this._registry, format, target, options as Call);
  }

  /** Says what `convert` and `cast` would do with these arguments, by trying them. It never throws. */
  explain(value: unknown, target: unknown, options?: object): Explanation {
    const refusal = (explicit: boolean): string | undefined => {
      try {
        route(this._registry, value, this._registry.targets(target), options, explicit);
        return undefined;
      } catch (error) {
        return wrapped('The value', error).message;
      }
    };
    const reason = refusal(false);
    if (reason === undefined) return { conversion: 'implicit' };
    const castReason = refusal(true);
    return castReason === undefined
      ? { conversion: 'explicit', reason }
      : { conversion: 'none', reason: castReason };
  }

  /** Whether one of its quantity traits accepts a value. */
  isQuantityLike(value: unknown): value is Recognised<Traits, 'quantity'> {
    return this._registry.recognises(value, 'quantity');
  }

  /** Whether one of its point traits accepts a value. */
  isQuantityPointLike(value: unknown): value is Recognised<Traits, 'point'> {
    return this._registry.recognises(value, 'point');
  }
}

/**
 * All that `hub.convert` accepts for a target.
 *
 * @example
 * const millis = (d: ImplicitInput<typeof hub, typeof isq.time>) => hub.convert(d, isq.time).toNumber(ms);
 */
export type ImplicitInput<H extends Hub<TypedTrait>, Target> = Input<H['~traits'], Target, 'implicit'>;

/**
 * Makes a hub from traits and adapters. Two traits for one type and role are refused.
 *
 * @example
 * const hub = createHub(temporalAdapter(Temporal), luxonAdapter(luxon), date);
 */
export function createHub<Parts extends readonly Part[]>(...parts: Parts): Hub<TraitsIn<Parts[number]>> {
  return new Hub(parts);
}
