// A Quantity of measurand 0.1 cannot be asked for its length, so that is worked out from its stored JSON.
import {
  exactValue,
  over,
  paperValue,
  type Ratio,
  raise,
  ratio,
  roundToInteger,
  times,
  toDouble,
} from '@measurand/core/internal';
import { checkCount, decimal } from '@measurand/time/internal';

interface Stored {
  readonly value: number | string;
  readonly unit: readonly { readonly power: string; readonly definition: string }[];
  readonly scale?: string;
}

/** A number such as `381/1250` or `1.5`. One with π or a root in it is refused. */
function fractionOf(text: string): Ratio {
  const [top, bottom = '1'] = text.split('/');
  return over(decimal(checkCount(top, 'number')), decimal(checkCount(bottom, 'number')));
}

export function countFromJSON(
  quantity: { readonly value: unknown; toJSON(): unknown },
  parts: bigint,
  count: 'nearest' | 'whole',
): number | bigint | undefined {
  const { value: stored, unit, scale = '1' } = quantity.toJSON() as Stored;
  // A definition starts with the unit's size in base units.
  const size = unit
    .map(({ power, definition }) => {
      const [factor = ''] = definition.split(/[ ;]/);
      return raise(fractionOf(factor), BigInt(checkCount(power, 'power')));
    })
    .reduce(times, times(fractionOf(scale), ratio(parts)));
  const { value } = quantity;
  const meaningOf = count === 'nearest' ? paperValue : exactValue;
  const exact = times(typeof value === 'number' ? meaningOf(value) : fractionOf(`${stored}`), size);
  if (count === 'nearest') return toDouble(exact);
  // A number stands for the whole count that converts back to it.
  const whole = roundToInteger(exact, 'halfEven');
  return whole * exact.d === exact.n || toDouble(over(ratio(whole), size)) === value ? whole : undefined;
}
