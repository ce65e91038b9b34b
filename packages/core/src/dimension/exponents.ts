// Arithmetic on the exponents of a dimension, in the type system. A dimension is a sparse record such as
// `{ L: 1; T: -1 }`. An exponent that is not an integer from -12 to 12 becomes `number`.

// biome-ignore format: a table
interface Next { [-12]: -11; [-11]: -10; [-10]: -9; [-9]: -8; [-8]: -7; [-7]: -6; [-6]: -5; [-5]: -4; [-4]: -3; [-3]: -2; [-2]: -1; [-1]: 0; 0: 1; 1: 2; 2: 3; 3: 4; 4: 5; 5: 6; 6: 7; 7: 8; 8: 9; 9: 10; 10: 11; 11: 12 }

type Previous = { [N in keyof Next as Next[N]]: N };
type Up<N> = N extends keyof Next ? Next[N] : number;
type Down<N> = N extends keyof Previous ? Previous[N] : number;
type Positive = 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12;
type InRange = keyof Next | 12;

type Plus<A, B> = B extends 0
  ? A
  : B extends Positive
    ? Plus<Up<A>, Down<B>>
    : B extends InRange
      ? Plus<Down<A>, Up<B>>
      : number;

type Minus<A, B> = B extends 0
  ? A
  : B extends Positive
    ? Minus<Down<A>, Down<B>>
    : B extends InRange
      ? Minus<Up<A>, Up<B>>
      : number;

type Times<A, B, Sum = 0> = B extends 0
  ? Sum
  : B extends Positive
    ? Times<A, Down<B>, Plus<Sum, A>>
    : B extends InRange
      ? Times<A, Up<B>, Minus<Sum, A>>
      : number;

type Quotients<A, B> = { [Q in InRange]: Times<B, Q> extends A ? Q : never }[InRange];
type Over<A, B> = B extends 1
  ? A
  : number extends A
    ? number
    : [Quotients<A, B>] extends [never]
      ? number
      : Quotients<A, B>;

type At<D, Axis> = Axis extends keyof D ? D[Axis] : 0;

// A record goes through a union of strings such as '1 L' | '-1 T'. The compiler keeps one copy of each such
// union, so equal dimensions are one type, and a long chain of products does not nest ever deeper.
type Entry<Axis, Exponent> = Exponent extends 0 ? never : `${Exponent & number} ${Axis & string}`;

// The outer conditional makes the compiler print the record itself, not the name of this alias.
type RecordOf<Entries extends string> = [Entries] extends [unknown]
  ? {
      [E in Entries as E extends `${string} ${infer Axis}`
        ? Axis
        : never]: E extends `${infer N extends number} ${string}` ? N : never;
    }
  : never;

type Sums<A, B, Axis = keyof A | keyof B> = Axis extends string
  ? Entry<Axis, Plus<At<A, Axis>, At<B, Axis>>>
  : never;
type Differences<A, B, Axis = keyof A | keyof B> = Axis extends string
  ? Entry<Axis, Minus<At<A, Axis>, At<B, Axis>>>
  : never;
type Multiples<D, Numerator, Denominator, Axis = keyof D> = Axis extends string
  ? Entry<Axis, Over<Times<At<D, Axis>, Numerator>, Denominator>>
  : never;

export type BaseExponents<Axis extends string> = RecordOf<`1 ${Axis}`>;
export type AddExponents<A, B> = RecordOf<Sums<A, B>>;
export type SubtractExponents<A, B> = RecordOf<Differences<A, B>>;
export type ScaleExponents<D, Numerator, Denominator> = RecordOf<Multiples<D, Numerator, Denominator>>;
