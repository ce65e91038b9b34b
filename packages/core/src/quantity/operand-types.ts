import type { Fractional } from '../rep/rep';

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
