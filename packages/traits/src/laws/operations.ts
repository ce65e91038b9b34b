import { one, type Quantity, type QuantitySpec, quantity, type Rep } from '@measurand/core';

/** The arithmetic of a type `T` that behaves like a quantity. `One` is the type of a ratio of two of them. */
export interface QuantityOperations<T, One = number> {
  /** Whether two values are the same. */
  equals(a: T, b: T): boolean;
  /** Used in place of `equals` for results that have been through a division, if the type rounds. */
  isClose?(a: T, b: T): boolean;
  /** Negative, zero or positive. */
  compare(a: T, b: T): number;
  /** `-a` */
  neg(a: T): T;
  /** `a + b` */
  add(a: T, b: T): T;
  /** `a - b` */
  sub(a: T, b: T): T;
  /** `a × factor` */
  mul(a: T, factor: One): T;
  /** `a / divisor` */
  div(a: T, divisor: One): T;
  /** `a / b` */
  ratio(a: T, b: T): One;
}

/** The arithmetic between two types, whose results are of a common type. */
export interface MixedOperations<First, Second, Common, One = number> {
  /** The arithmetic of the first type. */
  readonly first: QuantityOperations<First, One>;
  /** The arithmetic of the second type. */
  readonly second: QuantityOperations<Second, One>;
  /** The arithmetic of the common type. */
  readonly common: QuantityOperations<Common, One>;
  /** Either type as the common one. */
  toCommon(value: First | Second): Common;
  /** Negative, zero or positive, with the types in either order. */
  compare(a: First | Second, b: First | Second): number;
  /** `a + b`, in either order. */
  add(a: First | Second, b: First | Second): Common;
  /** `a - b`, in either order. */
  sub(a: First | Second, b: First | Second): Common;
  /** `a / b`, in either order. */
  ratio(a: First | Second, b: First | Second): One;
}

/** A rep is checked through quantities that hold it, which is how it will be used. */
export function operationsOfReps(reps: readonly Rep[]): QuantityOperations<unknown, unknown> {
  const lift = (value: unknown): Quantity<QuantitySpec, unknown> => {
    const rep = reps.find((each) => each.is(value));
    return rep ? quantity(value, one, rep) : quantity(value as number, one);
  };
  return {
    equals: (a, b) => lift(a).equals(lift(b)),
    isClose: (a, b) =>
      Math.abs(lift(a).toNumber(one) - lift(b).toNumber(one)) <= Math.abs(lift(b).toNumber(one)) * 1e-12,
    compare: (a, b) => lift(a).compare(lift(b)),
    neg: (a) => lift(a).neg().value,
    add: (a, b) => lift(a).add(lift(b)).value,
    sub: (a, b) => lift(a).sub(lift(b)).value,
    mul: (a, b) => lift(a).mul(lift(b)).value,
    div: (a, b) => lift(a).div(lift(b)).value,
    ratio: (a, b) => lift(a).div(lift(b)).value,
  };
}

export function mixedOperationsOfReps(
  reps: readonly [Rep, Rep],
): MixedOperations<unknown, unknown, unknown, unknown> {
  const operations = operationsOfReps(reps);
  const repOf = (value: unknown): Rep => (reps[0].is(value) ? reps[0] : reps[1]);
  // A custom rep wins over number, and number over bigint.
  const common =
    reps.find(({ name }) => name !== 'number' && name !== 'bigint') ??
    reps.find(({ name }) => name === 'number') ??
    reps[0];
  return {
    ...operations,
    first: operations,
    second: operations,
    common: operations,
    toCommon: (value) => quantity(value, one, repOf(value)).withRep(common).value,
  };
}
