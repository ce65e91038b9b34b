// mathjs by shape. Its own declarations are wrong about a Unit's value, prefix, powers and constructor.

export interface BigNumber {
  readonly isBigNumber: true;
  /** The decimal exponent. */
  readonly e: number;
  isFinite(): boolean;
  eq(other: BigNumber): boolean;
  plus(other: BigNumber): BigNumber;
  minus(other: BigNumber): BigNumber;
  times(other: BigNumber): BigNumber;
  div(other: BigNumber): BigNumber;
  toSignificantDigits(digits: number, roundingMode?: number): BigNumber;
  toFixed(): string;
}

export interface Fraction {
  readonly isFraction: true;
  readonly s: bigint;
  readonly n: bigint;
  readonly d: bigint;
}

export interface Complex {
  readonly isComplex: true;
  readonly re: number;
  readonly im: number;
  mul(other: Complex): Complex;
  div(other: Complex): Complex;
}

export type Numeric = number | BigNumber | Fraction | Complex;

export const isBigNumber = (value: unknown): value is BigNumber =>
  (value as BigNumber | undefined)?.isBigNumber === true;
export const isFraction = (value: unknown): value is Fraction =>
  (value as Fraction | undefined)?.isFraction === true;
export const isComplex = (value: unknown): value is Complex =>
  (value as Complex | undefined)?.isComplex === true;

export interface Prefix {
  readonly name: string;
  readonly value: number;
}

/** An entry of `Unit.UNITS`. */
export interface Definition {
  readonly name: string;
  /** Its size in kg, m, s, A, K, cd, mol, rad and bit. */
  readonly value: Numeric | null;
  /** Added to a reading, before it is scaled by `value`. */
  readonly offset: Numeric;
  /** Exponents, by position in the instance's `BASE_DIMENSIONS`. */
  readonly dimensions: readonly number[];
  readonly prefixes: Readonly<Record<string, Prefix>>;
}

export interface Component {
  readonly unit: Definition;
  readonly prefix: Prefix;
  readonly power: number;
}

export interface MathUnit {
  readonly constructor: UnitClass;
  readonly isUnit: true;
  /** The amount in base units, with no offset. */
  value: Numeric | null;
  units: Component[];
  dimensions: number[];
  /** From a number as typed to `value`. */
  _normalize(typed: Numeric): Numeric;
  _denormalize(value: Numeric): Numeric;
  formatUnits(): string;
}

export interface UnitClass {
  new (value?: Numeric, valueless?: MathUnit): MathUnit;
  readonly prototype: MathUnit;
  readonly UNITS: Readonly<Record<string, Definition>>;
  readonly BASE_DIMENSIONS: readonly string[];
}

export interface Mathjs {
  readonly Unit: UnitClass;
  readonly BigNumber: { new (text: string): BigNumber; readonly precision: number };
  readonly Fraction: new (text: string) => Fraction;
  readonly Complex: new (re: number, im: number) => Complex;
}
