import {
  combine,
  exponentOf,
  type Factor,
  factorsOf,
  NO_POWERS,
  type Powers,
  powersText,
  samePowers,
  single,
} from '../exact/powers';
import { MINUS_ONE } from '../exact/ratio';
import { checkName, expected } from '../support/describe';
import { ModelValue } from '../support/model-value';

/**
 * A product of powers of base dimensions. `Base` is the symbol when this is itself a base dimension.
 *
 * @example
 * isq.speed.dimension.equals(isq.length.dimension.div(isq.time.dimension)); // true
 */
export class Dimension<out Base = unknown> extends ModelValue {
  /** For the compiler only. */
  declare readonly '~base': () => Base;
  /** @internal */
  readonly _powers: Powers<string>;

  /** @internal */
  constructor(powers: Powers<string>) {
    super();
    this._powers = powers;
    Object.freeze(this);
  }

  /** The symbols of the base dimensions that it is a product of. */
  get factors(): Factor<string>[] & { length: number } {
    return factorsOf(this._powers);
  }

  /** The dimension of a product. */
  mul(other: Dimension): Dimension {
    return new Dimension(combine(this._powers, powersOf(other)));
  }

  /** The dimension of a quotient. */
  div(other: Dimension): Dimension {
    return new Dimension(combine(this._powers, powersOf(other), MINUS_ONE));
  }

  /** A rational power: `pow(1, 2)` is the square root. */
  pow(numerator: number, denominator = 1): Dimension {
    return new Dimension(combine(NO_POWERS, this._powers, exponentOf(numerator, denominator)));
  }

  /** Whether both have the same exponents. */
  equals(other: Dimension): boolean {
    return samePowers(this._powers, powersOf(other));
  }

  /** The base symbols and their exponents, such as `L/T²`. */
  override toString(): string {
    return powersText(this._powers);
  }
}

const powersOf = (value: Dimension): Powers<string> =>
  value instanceof Dimension ? value._powers : expected('a dimension', value);

/**
 * A base dimension. Its symbol is its identity, for the compiler and at run time.
 *
 * @example
 * const money = quantitySpec('money', baseDimension('$'));
 */
export function baseDimension<Base extends string>(symbol: Base): Dimension<Base> {
  return new Dimension(single(checkName(symbol)));
}
