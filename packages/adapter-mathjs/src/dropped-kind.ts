import { convertibility, kindOf, type QuantitySpec, type Unit } from '@measurand/core';
import { gray, hertz, joule, sievert } from '@measurand/core/units';

const clashes = (spec: QuantitySpec, { spec: rival }: Unit): boolean =>
  spec.dimension.equals(rival.dimension) &&
  !spec.nestedKinds.length &&
  convertibility(spec, rival) === 'none';

/** mathjs takes every 1/s for Hz and every N m for J, and has no name for either kind of dose. */
const isUnknownToMathjs = (spec: QuantitySpec): boolean =>
  clashes(spec, hertz) || clashes(spec, joule) || clashes(spec, gray) !== clashes(spec, sievert);

/** The kind, if any, that a quantity of `spec` in `unit` loses by going out in `outgoing`. */
export function droppedKind(spec: QuantitySpec, unit: Unit, outgoing: Unit): QuantitySpec | undefined {
  if (convertibility(kindOf(spec), outgoing.spec) !== 'implicit') return spec;
  const kept = outgoing.factors.map(({ base }) => base);
  const kinds = unit.factors.flatMap(({ base }) => (base.spec && !kept.includes(base) ? [base.spec] : []));
  return (spec.equals(outgoing.spec) ? kinds : [spec, ...kinds]).find(isUnknownToMathjs);
}
