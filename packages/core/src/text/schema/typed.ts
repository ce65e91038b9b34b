import type { Measured } from '../../math/types';
import { QuantityPoint } from '../../point/quantity-point';
import { localeOf } from '../reading/locale';
import type { Field } from './field';

/** A value as someone would type it into the field: with the locale's decimal mark, and no origin that goes without saying. */
export function typed(value: Measured, { origin, options }: Field): string {
  const hasImpliedOrigin =
    value instanceof QuantityPoint && value.origin === origin && !value.offset.unit.origin;
  const text = `${hasImpliedOrigin ? value.offset : value}`;
  return text.replace(/(?<=\d)\.(?=\d)/, localeOf(options.locale)?.notation.decimal ?? '.');
}
