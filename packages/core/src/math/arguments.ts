// The checks that every function of this folder makes on what it is given.
import { type Affine, IDENTITY } from '../exact/affine';
import { type RoundingMode, type RoundingOptions, roundingOf } from '../exact/rounding';
import { checkPoint, QuantityPoint } from '../point/quantity-point';
import type { Amount } from '../quantity/amount';
import { type AnyQuantity, checkQuantity, Quantity } from '../quantity/quantity';
import { changeUnit } from '../reference/plans';
import { numberRep } from '../rep/rep';
import { expected } from '../support/describe';
import { fail } from '../support/error';
import { ModelValue } from '../support/model-value';
import { one } from '../unit/unit';
import type { Measured, PlainNumber } from './types';

const isMeasured = (value: unknown): boolean => value instanceof Quantity || value instanceof QuantityPoint;

export const checkMeasured = (value: Measured): Measured =>
  isMeasured(value) ? value : expected('a quantity or a point, such as quantity(5, km)', value);

/** Points go with points, and quantities with quantities. */
export const checkLike = (first: Measured, value: Measured): Measured =>
  first instanceof QuantityPoint ? checkPoint(value as never) : checkQuantity(value as never);

export const checkIterable = <Item>(values: Iterable<Item>, example: string): Iterable<Item> =>
  typeof values === 'object' && typeof values?.[Symbol.iterator] === 'function'
    ? values
    : expected(`an array or another iterable, as in ${example}`, values);

/** The mode that the options name. A unit in their place, or another library's key, is not ignored in silence. */
export function roundingIn(options: RoundingOptions | undefined): RoundingMode | undefined {
  const mode = roundingOf(options);
  if (options instanceof ModelValue || (!mode && options && 'roundingMode' in options)) {
    expected('options such as { rounding: "floor" }', options);
  }
  return mode;
}

export const refuseEmpty = (caller: string): never =>
  fail('INVALID_VALUE', `${caller}() has no answer for no values. Check for an empty list first.`);

/** Whether it is NaN or an infinity, which flow through number quantities and have no exact value. */
export const isExtreme = ({ _value, _rep }: Amount): boolean =>
  _rep === numberRep && !Number.isFinite(_value);

/** A plain number as a quantity, with the map that takes its value to the unit one. */
export function readPlain(value: PlainNumber): { amount: AnyQuantity; map: Affine } {
  if (typeof value === 'number') return { amount: new Quantity(value, one, numberRep), map: IDENTITY };
  if (!isMeasured(value)) expected('a number, or a ratio such as 25 %', value);
  const amount = checkQuantity(value);
  if (amount._reference.spec._nested.size) {
    fail('INCOMPATIBLE', `${amount} is not a plain number. Pass a number, or a ratio such as a.div(b).`);
  }
  return { amount, map: changeUnit(amount._reference, one).map };
}
