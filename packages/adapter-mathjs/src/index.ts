import {
  type Conversion,
  MeasurandError,
  type QuantityLike,
  type QuantityPointLike,
  type QuantitySpec,
  type Trait,
} from '@measurand/core';
import type { BigNumber, Complex, Fraction, Unit } from 'mathjs';
import type { Mathjs } from './mathjs-types';
import { type MathjsOptions, traitsFor } from './traits';

type Types<Class> = {
  input: Unit;
  output: Unit;
  type: Class;
  spec: QuantitySpec;
  value: number | BigNumber | Fraction | Complex;
  root: string;
  imports: 'implicit';
  exports: Conversion;
  importOptions: MathjsOptions;
  exportOptions: unknown;
};

/** The traits that `mathjsAdapter` makes: a Unit as a quantity, and a lone temperature as a point. */
export type MathjsAdapter<Class> = readonly [QuantityLike<Types<Class>>, QuantityPointLike<Types<Class>>];

/**
 * Traits for mathjs's Unit in both directions, for the module or any instance from `create()`. The unit and the
 * type of the value are kept, and the instance is never changed.
 *
 * @example
 * import * as math from 'mathjs';
 * const hub = createHub(mathjsAdapter(math));
 * hub.convert(math.unit(3, 'in'), isq.length); // 3 in
 */
export function mathjsAdapter<Class>(math: { readonly Unit: Class }): MathjsAdapter<Class>;
export function mathjsAdapter(math: { readonly Unit: unknown }): readonly Trait[] {
  const instance = math as Mathjs;
  if (!instance?.Unit?.UNITS || !instance.BigNumber || !instance.Fraction || !instance.Complex) {
    throw new MeasurandError(
      'INVALID_DEFINITION',
      "mathjsAdapter needs a mathjs instance with units. Use import * as math from 'mathjs', or create(all).",
    );
  }
  return traitsFor(instance);
}
