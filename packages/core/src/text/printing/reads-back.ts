// Asks the parser what it would make of a text, so that `format` never prints what reads as another amount.
import { MeasurandError } from '../../support/error';
import type { AnyUnit } from '../../unit/unit';
import { parseQuantity } from '../reading/parse';

/** Whether the parser, given the locale and the unit's kind, would take the text for another unit, or for either. */
export function isMistaken(text: string, unit: AnyUnit, locale: string): boolean {
  try {
    return !parseQuantity(text, { locale, spec: unit.spec, delta: true }).unit.equals(unit);
  } catch (error) {
    if (error instanceof MeasurandError) return error.code === 'AMBIGUOUS';
    throw error;
  }
}
