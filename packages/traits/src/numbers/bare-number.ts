// What all the traits of bare numbers accept: a number, a bigint, and decimal text when the trait is named.
import type { Trait } from '@measurand/core';
import { checkLength, describe, fail, LONGEST_TEXT } from '@measurand/core/internal';
import { type Decimal, decimalOf } from './decimal';

export type BareNumber = number | bigint | string;

const DECIMAL_TEXT = /^\s*([+-]?(?:\d+(?:\.\d*)?|\.\d+))(?:[eE]([+-]?\d+))?\s*$/;

/** A hub asks a trait that recognises `'numbers'` about text only when it is named, and then `loosely`. */
export const isBareNumber = (value: unknown, loosely?: true): value is BareNumber =>
  typeof value === 'number' || typeof value === 'bigint' || (!!loosely && typeof value === 'string');

export const numberOrTextSchema = (text: RegExp): Trait['jsonSchema'] => ({
  anyOf: [{ type: 'number' }, { type: 'string', pattern: text.source, maxLength: LONGEST_TEXT }],
});

export const bareNumberSchema = numberOrTextSchema(DECIMAL_TEXT);

export function checkFinite(value: number): number {
  return Number.isFinite(value)
    ? value
    : fail('INVALID_VALUE', `${value} is not a finite number. Check where it was made.`);
}

/** The exact value. A number means the decimal that it prints as. */
export function readDecimal(value: BareNumber): Decimal {
  if (typeof value === 'bigint') return { n: value, d: 1n };
  checkLength(value);
  const text = typeof value === 'number' ? `${checkFinite(value)}` : value;
  const [, digits, exponent = 0] = DECIMAL_TEXT.exec(text) ?? [];
  return digits === undefined
    ? fail('SYNTAX', `${describe(text)} is not a number. Write one such as 120 or 1.5.`)
    : decimalOf(digits, Number(exponent), text);
}

/** From 2^53 on, neighbouring whole numbers share one double. */
export const hasLostDigits = (value: BareNumber): boolean =>
  typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER;

export const LOST_DIGITS = 'a number past 2^53 has lost its last digits, which a bigint or text would keep';
