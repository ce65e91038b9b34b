// A trait for js-quantities, whose unit depends on the value. Units are matched by its tokens, never by its factors,
// which are rounded. Only those with one meaning in both libraries are listed.
import Qty from 'js-quantities';
import { convertImplicitly, createHub, MeasurandError, numberRep, type Unit } from 'measurand';
import { ft, g, h, inch, kg, km, lb, m, mi, min, s } from 'measurand/symbols';
import { defineQuantityLike } from 'measurand/traits';

const tokensOf = ({ numerator, denominator }: Qty): string => `${numerator.join('')}/${denominator.join('')}`;

const listed = Object.entries<Unit>({
  m,
  km,
  in: inch,
  ft,
  mi,
  s,
  min,
  h,
  g,
  kg,
  lbs: lb,
  'm/s': m.per(s),
  'km/h': km.per(h),
}).map(([name, unit]) => ({ name, unit, tokens: tokensOf(Qty(1, name)) }));

function unknown(unit: unknown): never {
  throw new MeasurandError(
    'INCOMPATIBLE',
    `This trait does not list ${unit}. Add it, or convert to a listed unit.`,
  );
}

/** It has no brand, and `instanceof` fails between its copies. */
const isQty = (value: unknown): value is Qty =>
  typeof (value as Qty).scalar === 'number' && Array.isArray((value as Qty).numerator);

const model = createHub();

export const jsQuantity = defineQuantityLike({
  name: 'Qty',
  type: Qty,
  is: isQty,
  optionKeys: [],
  reference: (qty: Qty) =>
    listed.find(({ tokens }) => tokens === tokensOf(qty))?.unit ?? unknown(qty.units()),
  // As functions, `reference` and `rep` have the hub hand over each quantity as it is.
  rep: () => numberRep,
  toNumericalValue: (qty) => convertImplicitly(qty.scalar),
  fromNumericalValue(_value, { rounding }, quantity) {
    const fitting = listed.filter(({ unit }) => unit.spec.dimension.equals(quantity.dimension));
    const { name, unit } =
      fitting.find((each) => each.unit === quantity.unit) ?? fitting[0] ?? unknown(quantity.unit);
    // One step to a number in that unit, so it rounds once, and only in a cast.
    const { value } = rounding ? model.cast(quantity, unit, { rounding }) : model.convert(quantity, unit);
    return convertImplicitly(Qty(value, name));
  },
});
