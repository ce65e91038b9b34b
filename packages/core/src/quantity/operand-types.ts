import type { Fractional } from '../rep/rep';
import type { Spec } from '../spec/quantity-spec';

/** A bigint stays one under a whole exponent that is not negative. */
export type Raised<Value, N extends number, D> = number extends N | D
  ? Value | Fractional<Value>
  : [D, `${N}`] extends [1, `-${string}`]
    ? Fractional<Value>
    : D extends 1
      ? Value
      : Value | Fractional<Value>;

/** Appears in the compiler's message when a point is given where a quantity belongs. */
export interface NeedsQuantityNotPoint<Offset> {
  readonly offset: Offset;
  readonly origin?: 'Take a difference, with sub(anotherPoint) or from(origin)';
}

/** `Operand`, unless the argument is a point. `Offset` is inferred only from a point. */
export type NoPoint<Operand, Offset> = [Offset] extends [undefined] ? Operand : NeedsQuantityNotPoint<Offset>;

/** Appears in the compiler's message when a sum with a named spec is assigned to a variable that began as a bare unit. */
type RunningTotalNeedsAType = {
  readonly annotateTheTotal: 'as in let total: Quantity<typeof isq.length>, or use sum() of measurand/math';
};

type IsBare<S> =
  S extends Spec<infer _Kind, infer Lineage, infer _Exponents>
    ? string extends Lineage
      ? true
      : false
    : false;

/**
 * Nothing, unless a sum with `Added` goes to a place that takes bare units only. `Place` is inferred from that
 * place. The marker is a case of it, so it changes the message and never the verdict.
 */
export type TotalHint<Place, Added> = [Place] extends [never]
  ? never
  : [IsBare<Place>] extends [true]
    ? false extends IsBare<Added>
      ? RunningTotalNeedsAType & Place
      : never
    : never;
