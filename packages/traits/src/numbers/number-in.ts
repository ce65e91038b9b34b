import {
  bigintRep,
  type Converted,
  convertExplicitly,
  convertImplicitly,
  delta,
  numberRep,
  type PointOrigin,
  type QuantityLike,
  type QuantityPointLike,
  type QuantitySpec,
  type Reference,
  type Trait,
} from '@measurand/core';
import { second } from '@measurand/core/units';
import { checkedTrait } from '../define-trait';
import { type Amount, amountOf } from './amount';
import {
  type BareNumber,
  bareNumberSchema,
  checkFinite,
  hasLostDigits,
  isBareNumber,
  LOST_DIGITS,
  readDecimal,
} from './bare-number';
import { type Int64Options, type OutputByInt64, writeInt64 } from './int64';
import { type NumberOptions, nameOf, originOf } from './number-in-options';
import type { AmountTypes } from './types';

type Types<S extends QuantitySpec, Root extends string, Whole> = true extends Whole
  ? AmountTypes<number, S, Root, Int64Options> & OutputByInt64
  : AmountTypes<number, S, Root>;

/** The spec of a unit that is known only at run time, such as one from `parseUnit`. */
type Untyped = QuantitySpec & { readonly '~spec'?: never };

type WholeOption<Whole> = {
  /** Writes only whole numbers. The option `int64` of a call then chooses their type, which is `number` by default. */
  readonly whole?: Whole | undefined;
};

const WRITES_LOST_DIGITS =
  "a number past 2^53 loses its last digits, which { whole: true } with { int64: 'bigint' } would keep";

/**
 * A bare number that counts a unit. It reads a number or a bigint, and also decimal text when it is named by `from`
 * or in a codec. A unit such as °C needs `{ delta: true }` or `{ point: true }`.
 *
 * @example
 * hub.convert('86400', isoDuration, { from: numberIn(s) }); // PT24H
 * hub.convert('PT1.5S', numberIn(ms, { whole: true })); // 1500
 */
export function numberIn<S extends QuantitySpec, Whole extends boolean = false>(
  unit: Reference<S>,
  options?: WholeOption<Whole> & {
    /** Makes it a difference, in a unit such as °C. */
    readonly delta?: boolean | undefined;
    readonly point?: false | undefined;
    readonly origin?: undefined;
  },
): QuantityLike<Types<S, string, Whole>>;
/**
 * A bare number that is a reading, in a unit that has an origin of its own: °C, °F, K or °R.
 *
 * @example
 * hub.convert(point(68, degF), numberIn(degC, { point: true })); // 20
 */
export function numberIn<S extends QuantitySpec, Root extends string, Whole extends boolean = false>(
  unit: Reference<S, Root>,
  options: WholeOption<Whole> & {
    /** Makes it a reading, from the unit's own origin. */
    readonly point: true;
    readonly delta?: false | undefined;
    readonly origin?: undefined;
  },
): QuantityPointLike<Types<S, Root, Whole>>;
/**
 * A bare number that is a point: so many of a unit from an origin.
 *
 * @example
 * const year1 = relativeOrigin('year1', point(-62_135_596_800n, s, unixEpoch));
 * const ticks = numberIn(ns.scaled(mag(100)), { origin: year1, whole: true });
 */
export function numberIn<S extends QuantitySpec, Root extends string, Whole extends boolean = false>(
  unit: Reference<NoInfer<S> | Untyped>,
  options: WholeOption<Whole> & {
    /** Makes it a point, counted from here. */
    readonly origin: PointOrigin<S, Root>;
    readonly point?: true | undefined;
    readonly delta?: false | undefined;
  },
): QuantityPointLike<Types<S, Root, Whole>>;
export function numberIn(unit: Reference, options: NumberOptions = {}): Trait {
  const origin = originOf(unit, options);
  const { whole } = options;
  // The mass of a planet may well be past 2^53, but in a count or a time the last digits matter too.
  const isCount = whole === true || options.origin !== undefined || unit.dimension.equals(second.dimension);

  function amountIn(value: BareNumber): Amount {
    if (typeof value === 'string') return amountOf(readDecimal(value), unit, isCount);
    return delta(typeof value === 'number' ? checkFinite(value) : value, unit);
  }

  const imported = <Result>(value: BareNumber, result: Result): Converted<Result> =>
    isCount && hasLostDigits(value) ? convertExplicitly(result, LOST_DIGITS) : convertImplicitly(result);

  function write(count: number | bigint, call: object = {}): Converted<BareNumber> {
    if (typeof count === 'bigint') return convertImplicitly(writeInt64(count, call, 'number'));
    checkFinite(count);
    return isCount && hasLostDigits(count)
      ? convertExplicitly(count, WRITES_LOST_DIGITS)
      : convertImplicitly(count);
  }

  const common = {
    name: nameOf(unit, options),
    is: isBareNumber,
    recognises: 'numbers',
    jsonSchema: bareNumberSchema,
    optionKeys: whole ? ['int64'] : [],
    rep: (value: BareNumber) => amountIn(value).rep,
    repFor: () => (whole ? bigintRep : numberRep),
  };
  if (origin) {
    return checkedTrait({
      ...common,
      role: 'point',
      pointOrigin: origin,
      reference: unit,
      toQuantity: (value: BareNumber) => imported(value, amountIn(value)),
      fromQuantity: (offset: Amount, call?: object) => write(offset.value, call),
    });
  }
  return checkedTrait({
    ...common,
    role: 'quantity',
    reference: (value: BareNumber) => amountIn(value).reference,
    referenceFor: () => unit,
    toNumericalValue: (value: BareNumber) => imported(value, amountIn(value).value),
    fromNumericalValue: write,
  });
}
