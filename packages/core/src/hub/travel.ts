// One way from a source to a target of the same role: through a shared form, or through the model.
import { PointOrigin } from '../origin/point-origin';
import type { AnyPoint } from '../point/quantity-point';
import type { AnyQuantity } from '../quantity/quantity';
import type { Reference } from '../reference/reference';
import { QuantitySpec } from '../spec/quantity-spec';
import { ask, type Call, unwrap } from './call';
import { exportPoint, exportQuantity, exportToOrigin, exportToSpec, exportToUnit } from './export';
import { importPoint, importQuantity } from './import';
import type { Converted, FormAccess, Trait } from './trait';

/** One end of a route: a trait, or a value or target of the model itself. */
type End<Own> = Trait | { readonly role: Trait['role']; readonly name?: undefined; readonly own: Own };
export type Source = End<AnyQuantity | AnyPoint>;
/** With no `own`, the target is the imported value as it is. `exact` asks for it before any rounding. */
export type Target = End<QuantitySpec | PointOrigin | Reference | undefined> & { readonly exact?: true };

/** The target's answer, or nothing if the two share no form or either declines this value. */
function throughForm(
  value: unknown,
  source: Trait,
  target: Trait,
  call: Call,
): Converted<unknown> | undefined {
  const reads = source.forms;
  const writes = target.forms;
  if (!reads || !writes) return undefined;
  for (let row = 0; row < reads.length; row++) {
    for (let column = 0; column < writes.length; column++) {
      const { form, read } = reads[row] as FormAccess;
      const { form: written, write } = writes[column] as FormAccess;
      if (form !== written || !read || !write) continue;
      const data = ask(source, read, value, call);
      const output = data && ask(target, write, unwrap(data, source, 'from', call), call);
      if (output) return output;
    }
  }
  return undefined;
}

export function travel(value: unknown, source: Source, target: Target, call: Call): unknown {
  if (source.name !== undefined && target.name !== undefined) {
    const formed = throughForm(value, source, target, call);
    if (formed) return unwrap(formed, target, 'to', call);
  }
  return throughModel(value, source, target, call);
}

function throughModel(value: unknown, source: Source, target: Target, call: Call): unknown {
  // A target with a unit of its own does the one rounding.
  const exact =
    target.name === undefined ? !!target.exact : !!call.rounding && typeof target.reference !== 'function';
  const model =
    source.name === undefined
      ? source.own
      : source.role === 'point'
        ? importPoint(source, value, call, exact)
        : importQuantity(source, value, call, exact);
  // The roles of both ends match, which the compiler cannot follow.
  if (target.name !== undefined) {
    return target.role === 'point'
      ? exportPoint(model as AnyPoint, target, call)
      : exportQuantity(model as AnyQuantity, target, call);
  }
  const { own } = target;
  if (own instanceof PointOrigin) return exportToOrigin(model as AnyPoint, own, call);
  if (own instanceof QuantitySpec) return exportToSpec(model as AnyQuantity, own, call);
  return own ? exportToUnit(model as AnyQuantity, own, call) : model;
}
