// Reads a Quantity of any copy of measurand, through the definitions in its stored JSON.
import { decimal, type Ratio, ratio } from '../../traits/src/time/exact';
import { checkCount } from '../../traits/src/time/fields';
import { refuse } from '../../traits/src/time/refuse';

interface Stored {
  readonly value: number | string;
  readonly unit: readonly { readonly power: string; readonly definition: string }[];
  readonly scale?: string;
  readonly origin?: unknown;
}

export interface AnyQuantity {
  readonly value: unknown;
  toJSON(): unknown;
}

export const isModelValue = (value: object): value is AnyQuantity =>
  Symbol.for('measurand') in value && 'toJSON' in value;

/** A number such as `381/1250` or `1.5`. One with π or a root in it has no exact value. */
function fractionOf(text: string): Ratio {
  const [top, bottom = '1'] = text.split('/');
  const { n, d } = decimal(checkCount(top, 'number'));
  return ratio(n, d * decimal(checkCount(bottom, 'number')).n);
}

/** As in any conversion, a double means its decimal if that has at most 15 digits, and otherwise its bits. */
export function paperValue(count: number): Ratio {
  if (Number(count.toPrecision(15)) === count) return decimal(count);
  let d = 1n;
  for (; count % 1; d *= 2n) count *= 2;
  return ratio(BigInt(count), d);
}

/** Its number, and the nanoseconds in its unit. `meaningOf` says what a double means. */
export function readQuantity(
  quantity: AnyQuantity,
  meaningOf: (count: number) => Ratio,
): [count: Ratio, size: Ratio] {
  const { value, unit, scale = '1', origin } = quantity.toJSON() as Stored;
  const powers = new Map([['s', -1]]);
  for (const { power, definition } of unit) {
    for (const [, base = '', exponent] of (definition.split(';')[0] as string).matchAll(/ (\S+)\^(\S+)/g))
      powers.set(base, (powers.get(base) ?? 0) + Number(exponent) * Number(power));
  }
  if (origin || [...powers.values()].some((power) => power !== 0))
    refuse('INCOMPATIBLE', `${quantity} is no duration. Give a quantity of time.`);

  let { n, d } = fractionOf(scale);
  for (const { power, definition } of unit) {
    const factor = fractionOf(definition.split(/[ ;]/)[0] as string);
    const times = BigInt(Math.abs(+power));
    n *= (+power < 0 ? factor.d : factor.n) ** times;
    d *= (+power < 0 ? factor.n : factor.d) ** times;
  }
  const count =
    typeof quantity.value === 'number'
      ? meaningOf(checkCount(quantity.value, 'number') as number)
      : fractionOf(`${value}`);
  return [count, ratio(n * 1_000_000_000n, d)];
}
