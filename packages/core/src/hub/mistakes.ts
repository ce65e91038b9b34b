// Makes the first line of the compiler's message say why a hub refuses an argument.
import type { AnyPoint } from '../point/quantity-point';
import type { AnyQuantity } from '../quantity/quantity';
import type { GoalOf, HubTarget, Importable, Input, Role } from './hub-types';
import type { Conversion } from './trait';

/** No value has this field. */
export interface Mistake<Why extends string> {
  readonly '~mistake': Why;
}

/**
 * `Accepted`, under a name that prints `Why` first. Since every branch below accepts that much, a call with a
 * type parameter as its value compiles, though the compiler cannot choose a branch for it.
 */
export type Refused<Why extends string, Accepted> = Accepted | Mistake<Why>;

/** Any value. Naming the traits' own types lets a literal such as `[1, 0]` take its type from them. */
export type AnyValue<T> = Importable<T, Role> | NonNullable<unknown> | null | undefined;

// The conditional makes the compiler print the reason, and not this alias.
export type KnownTarget<T> = [T] extends [unknown]
  ? Refused<'This hub has no trait for the target. Add its adapter', HubTarget<T>>
  : never;

type OfRole<T, R> =
  | ('point' extends R ? Importable<T, 'point'> | AnyPoint : never)
  | ('quantity' extends R ? Importable<T, 'quantity'> | AnyQuantity : never);

type WrongRole<T, Value, R, Accepted> = [Value] extends [OfRole<T, Role>]
  ? [R] extends ['point']
    ? Refused<'This is a quantity, but a point is needed: a duration is not an instant', Accepted>
    : Refused<'This is a point, but a quantity is needed: an instant is not a duration', Accepted>
  : Refused<'This hub has no trait for the value. Add its adapter', Accepted>;

type WhyNot<T, Value, Target, Accepted, R = GoalOf<T, Target>['role']> = [Value] extends [
  Input<T, Target, Conversion>,
]
  ? Refused<'This conversion is explicit. Use hub.cast()', Accepted>
  : [Value] extends [OfRole<T, R>]
    ? Refused<'The target measures something else, or is a source only', Accepted>
    : WrongRole<T, Value, R, Accepted>;

/** `Value`, if it reaches the target by steps of the `Allowed` sorts. */
export type Checked<T, Value, Target, Allowed extends Conversion, Accepted = Input<T, Target, Allowed>> = [
  Value,
] extends [Accepted]
  ? Value
  : WhyNot<T, Value, Target, Accepted>;

export type CheckedImport<T, Value, R extends Role> = [Value] extends [OfRole<T, R>]
  ? Value
  : WrongRole<T, Value, R, OfRole<T, R>>;
