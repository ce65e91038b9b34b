// A value that several traits accept has an answer only if they all give the same one.
import type { AnyQuantity } from '../quantity/quantity';
import { describe } from '../support/describe';
import { fail, MeasurandError } from '../support/error';
import { ask, type Call } from './call';
import { identityOf, namesOf, type Target, type TraitEnd } from './ends';
import { toModel } from './through-model';

const asText = (data: unknown): string =>
  JSON.stringify(data, (_, field) => (typeof field === 'bigint' ? `${field}n` : field));

/** All that a result holds, if its trait can read more of it than one number. */
function contentOf(result: unknown, { trait, reading }: TraitEnd, call: Call): unknown {
  const { pipeline, forms, ownForms = forms } = reading;
  const read = ownForms.find((form) => form.read)?.read;
  return (read && ask(trait, read, result, call)?.value) ?? pipeline?.essence(result, call);
}

/** Results are read back to compare them, since a library's value may show none of its fields. */
function areSame(a: unknown, b: unknown, targets: readonly Target[], call: Call): boolean {
  const target = targets[0] as Target;
  if (target.kind !== 'trait') return (a as AnyQuantity).equals(b as AnyQuantity);
  const [first, second] = [a, b].map((result) => contentOf(result, target, call));
  if (first && second) return asText(first) === asText(second);
  const { trait, role } = target;
  const canRead = trait.role === 'point' ? trait.toQuantity : trait.toNumericalValue;
  if (targets.length > 1 || !canRead) return asText(a) === asText(b) && asText(a) !== '{}';
  const imported = (result: unknown): AnyQuantity =>
    toModel(result, target, { kind: 'import', role, isExact: false }, call) as AnyQuantity;
  return imported(a).equals(imported(b));
}

/** `convert` gives the result of one type's traits, and `call` is an explicit call with the same options. */
export function agreedResult(
  value: unknown,
  sources: readonly TraitEnd[],
  targets: readonly Target[],
  call: Call,
  convert: (sources: readonly TraitEnd[]) => unknown,
): unknown {
  const results: unknown[] = [];
  const refusals: MeasurandError[] = [];
  for (const identity of new Set(sources.map(({ trait }) => identityOf(trait)))) {
    try {
      results.push(convert(sources.filter(({ trait }) => identityOf(trait) === identity)));
    } catch (error) {
      if (!(error instanceof MeasurandError)) throw error;
      refusals.push(error);
    }
  }
  // A trait that cannot read the text has no claim to it.
  const claims = refusals.filter(({ code }) => code !== 'SYNTAX');
  if (results.length === 0) throw claims.find(({ code }) => code !== 'INCOMPATIBLE') ?? refusals[0];
  const [first, ...others] = results;
  try {
    if (claims.length === 0 && others.every((other) => areSame(first, other, targets, call))) return first;
  } catch {
    // Results that cannot even be compared, such as a length and a time, differ.
  }
  const names = namesOf(sources).join(' or ');
  return fail('AMBIGUOUS', `Cannot tell if ${describe(value)} is ${names}. Pass { from: trait }.`);
}
