// What the two schemas have in common, and the little in which they differ.
import type { Measured } from '../../math/types';
import type { PointOrigin } from '../../origin/point-origin';
import { QuantityPoint } from '../../point/quantity-point';
import type { AnyQuantity } from '../../quantity/quantity';
import { convertibility } from '../../spec/convertibility';
import type { QuantitySpec } from '../../spec/quantity-spec';
import type { AnyUnit } from '../../unit/unit';
import type { Definitions } from '../json/known-definitions';
import type { ParseQuantityOptions } from '../reading/parse';

export interface FieldOptions extends ParseQuantityOptions<QuantitySpec, unknown>, Definitions {
  readonly min?: Measured | undefined;
  readonly max?: Measured | undefined;
  readonly finite?: boolean | undefined;
}

/** A field that holds quantities, or one that holds points. */
export interface Field {
  readonly role: 'quantity' | 'point';
  readonly options: FieldOptions;
  /** The origin of a reading that names none. Every point of the field is related to it. */
  readonly origin?: PointOrigin | undefined;
  readonly parse: (text: string) => Measured;
  /** Throws for anything but a value of the field's role. */
  readonly check: (value: unknown) => Measured;
}

export const amountOf = (value: Measured): AnyQuantity =>
  value instanceof QuantityPoint ? value.offset : value;

/** Both have the same role, which `Field.check` has seen to. */
export const compare = (a: Measured, b: Measured): number => (a as AnyQuantity).compare(b as AnyQuantity);

/** What the field measures, where anything in its options shows that. */
export function specOf({ options, origin }: Field): QuantitySpec | undefined {
  const bound = options.min ?? options.max;
  return options.spec ?? origin?.spec ?? (bound && amountOf(bound).spec);
}

/** A natural unit has no spec of its own, and measures what it is told to. */
export const canMeasure = (unit: AnyUnit, spec: QuantitySpec): boolean =>
  !unit.spec || convertibility(unit.spec, spec) === 'implicit';
