// A trait for js-quantities, whose unit depends on the value. Only units with one meaning in both are listed:
// the two libraries read some symbols differently.
import Qty from 'js-quantities';
import { convertImplicitly, MeasurandError, numberRep, type Unit } from 'measurand';
import { ft, g, h, inch, kg, km, lb, m, mi, min, s } from 'measurand/symbols';
import { defineQuantityLike } from 'measurand/traits';

const units = new Map<string, Unit>(
  Object.entries({ m, km, in: inch, ft, mi, s, min, h, g, kg, lbs: lb, 'm/s': m.per(s), 'km/h': km.per(h) }),
);

function unknown(unit: unknown): never {
  throw new MeasurandError(
    'INCOMPATIBLE',
    `This trait does not list ${unit}. Add it, or convert to a listed unit.`,
  );
}

export const jsQuantity = defineQuantityLike({
  name: 'Qty',
  type: Qty,
  is: (value): value is Qty => value instanceof Qty,
  reference: (qty: Qty) => units.get(qty.units()) ?? unknown(qty.units()),
  rep: numberRep,
  toNumericalValue: (qty) => convertImplicitly(qty.scalar),
  fromNumericalValue(value, _options, quantity) {
    const listed = [...units].filter(([, unit]) => unit.spec.dimension.equals(quantity.dimension));
    const [name, unit] =
      listed.find(([, unit]) => unit === quantity.unit) ?? listed[0] ?? unknown(quantity.unit);
    return convertImplicitly(Qty(unit === quantity.unit ? value : quantity.toNumber(unit), name));
  },
});
