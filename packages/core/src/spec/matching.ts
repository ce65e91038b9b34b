// Which specs the compiler accepts where. Each union starts with `S` and ends with `Untyped`, so that generic
// code and values known only at run time pass, and are left to the run-time checks.
import type { BaseExponents } from '../dimension/exponents';
import type { Angle, QuantitySpec, Spec } from './quantity-spec';

/** A spec of which the compiler knows nothing. No `Spec` is assignable to it. */
export interface Untyped extends QuantitySpec {
  readonly '~spec'?: never;
}

type AngleRoot<Name extends string = Angle> = Name extends unknown
  ? Spec<Name, never, BaseExponents<NestedAxis<Name>>>
  : never;

/** The angles, for a bare `one`, and otherwise nothing. */
type AnglesFor<Kind, Lineage> = Kind extends 'dimensionless'
  ? string extends Lineage
    ? AngleRoot
    : never
  : never;

type RootOf<S> =
  S extends Spec<infer Kind, infer Lineage, infer Exponents>
    ? Spec<Kind, never, Exponents> | AnglesFor<Kind, Lineage>
    : QuantitySpec;

/** Any spec that adds to and compares with `S`. */
export type SameKindAs<S> = S | RootOf<S> | Untyped;

// A nested kind lists its outer kind in its lineage, and may use that kind's units.
type UnitKindOf<S> =
  S extends Spec<infer Kind, infer Lineage, infer Exponents>
    ? Spec<string extends Lineage ? Kind : Kind | Lineage, never, Exponents> | AnglesFor<Kind, Lineage>
    : QuantitySpec;

/** The spec of any unit that can measure `S`. `Kind` and `Exponents` come from `Bounded`. */
export type Measuring<S, Kind extends string = never, Exponents = never> =
  S | UnitKindOf<S> | Spec<Kind, never, Exponents> | Untyped | undefined;

/** Infers what is known of a type parameter such as `S extends typeof isq.length`, which no conditional can read. */
export interface Bounded<Kind extends string, Exponents> {
  readonly spec: QuantitySpec & Partial<Pick<Spec<Kind, never, Exponents>, '~spec'>>;
}

/**
 * `T`, but inferred from elsewhere only. On a result, it stops the place that the result goes to from giving it
 * a type that nothing checked. Unlike `NoInfer`, it leaves no trace in the compiler's messages.
 */
export type Given<T> = [T][T extends unknown ? 0 : never];

/** The root in place of a `kindOf`; any other spec as it is. */
export type Member<S> =
  S extends Spec<infer Kind, infer Lineage, infer Exponents>
    ? string extends Lineage
      ? Spec<Kind, NestedAxis<Kind> extends keyof Exponents ? 'dimensionless' : never, Exponents>
      : S
    : S;

/** The key of a nested kind's axis among the exponents. */
export type NestedAxis<Name extends string = string> = `kind ${Name}`;

type Physical<Exponents> = { [Axis in keyof Exponents as Exclude<Axis, NestedAxis>]: Exponents[Axis] };

/** The base units that may measure a nested kind in a `reference`, as `one` does an angle. */
export type WithoutNesting<S> =
  S extends Spec<infer Kind, infer _, infer Exponents>
    ? Spec<Kind | 'dimensionless', never, Physical<Exponents>>
    : never;

type Same<A, B> = [A, B] extends [B, A] ? true : false;
type Within<A, B> = [A] extends [B] ? true : false;

/** What the compiler can tell of `convertibility(From, To)`; `as` covers both implicit and explicit. */
type Reach<From, To> =
  From extends Spec<infer FromKind, infer FromLineage, infer FromExponents>
    ? To extends Spec<infer ToKind, infer ToLineage, infer ToExponents>
      ? Same<Physical<FromExponents>, Physical<ToExponents>> extends false
        ? 'none'
        : string extends FromKind | ToKind
          ? 'as'
          : Same<FromKind, ToKind> extends true
            ? true extends Within<FromLineage, ToLineage> | Within<ToLineage, FromLineage>
              ? 'as'
              : 'cast'
            : NestedReach<FromKind, FromLineage, ToKind, ToLineage>
      : 'as'
    : 'as';

// Between two kinds there is a way only if one is nested in the other. A `kindOf` has lost its lineage.
type NestedReach<FromKind, FromLineage, ToKind, ToLineage> = string extends FromLineage | ToLineage
  ? 'dimensionless' extends FromKind | ToKind
    ? 'as'
    : true extends Lists<FromLineage, ToKind> | Lists<ToLineage, FromKind>
      ? 'as'
      : 'none'
  : true extends Within<ToKind | ToLineage, FromLineage> | Within<FromKind | FromLineage, ToLineage>
    ? 'as'
    : true extends Lists<FromLineage, ToKind> | Lists<ToLineage, FromKind>
      ? 'cast'
      : 'none';

type Lists<Lineage, Kind> = string extends Lineage ? false : Within<Kind, Lineage>;

/** Appears in the compiler's message when `as` cannot reach `To`, but `cast` can. */
export interface NeedsCastTo<To> extends QuantitySpec {
  readonly needsCastTo: To;
}

/** Appears in the compiler's message when nothing converts to `To`. */
export interface ConvertibleTo<To> extends QuantitySpec {
  readonly convertibleTo: To;
}

/** `From` if `Allowed` reaches `To`, and otherwise a type that says why not. Of a sum, one operand must reach it. */
export type Reaching<From extends QuantitySpec, To, Allowed> = [Reach<From, To> & Allowed] extends [never]
  ? 'none' extends Reach<From, To>
    ? ConvertibleTo<To>
    : NeedsCastTo<To>
  : From;
