// What the compiler accepts as "values of one kind", and what it makes of them.
import type { AnyPoint, QuantityPoint } from '../point/quantity-point';
import type { AnyQuantity, Quantity } from '../quantity/quantity';
import type { SameKindAs, Untyped } from '../spec/matching';
import type { NoExponents, QuantitySpec, Spec } from '../spec/quantity-spec';

/**
 * A quantity that adds to one of spec `S`. Given a list, the compiler infers `S` from one member and holds the
 * others to it, where a plain type parameter would become the union of them all.
 */
export type QuantityOfKind<S extends QuantitySpec> = Quantity<SameKindAs<S>, unknown>;

/** The same for points. `Root` is the compiler's mark of their absolute origin. */
export type PointOfKind<S extends QuantitySpec, Root> = QuantityPoint<SameKindAs<S>, unknown> & {
  readonly origin: { readonly '~root': Root };
};

/** Appears in the compiler's message for a list that is written as `[]`. */
interface NeedsAtLeastOneValue {
  readonly needsAtLeastOneValue: true;
}

/**
 * An iterable of `Item`, each of which is also a `Kind`. `Seen` is inferred from any member, and so is left as
 * `never` by an empty list only. A test of `Item` itself would not resolve in generic code.
 * Naming the array apart makes the compiler point at the wrong member, in a short message.
 */
export type List<Item, Kind, Seen> = (readonly Kind[] | Iterable<Kind>) &
  Iterable<Item> &
  Iterable<{ readonly toJSON: Seen }> &
  ([Seen] extends [never] ? NeedsAtLeastOneValue : unknown);

/** The name of a point's absolute origin. */
export type RootOf<P extends AnyPoint> = Parameters<P['origin']['~root']['is']>[0];

/** A point that compares with `P`. */
export type PointLike<P extends AnyPoint> = QuantityPoint<
  SameKindAs<P['offset']['spec']>,
  unknown,
  RootOf<P>
>;

type CustomIn<Value> = Exclude<Value, number | bigint>;

/** The rep of a result from values of several reps: bigint gives way to number, and both to a custom rep. */
export type CommonRep<Value> = [CustomIn<Value>] extends [never]
  ? number extends Value
    ? number
    : Value
  : CustomIn<Value>;

/** A number, or a quantity that is only a number, such as 25 %. */
export type PlainNumber = number | Quantity<Spec<'dimensionless', never, NoExponents> | Untyped, unknown>;

/** A quantity or a point. */
export type Measured = AnyQuantity | AnyPoint;
