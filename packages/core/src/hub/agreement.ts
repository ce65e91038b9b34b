// A value that several traits accept has an answer only if they all give the same one.
import type { AnyQuantity } from '../quantity/quantity';
import { describe } from '../support/describe';
import { fail, MeasurandError } from '../support/error';
import { ask, type Call } from './call';
import { identityOf, names } from './registry';
import type { Trait } from './trait';
import { type Target, travel } from './travel';

const asText = (data: unknown): string =>
  JSON.stringify(data, (_, field) => (typeof field === 'bigint' ? `${field}n` : field));

/** Results are read back to compare them, since a library's value may show none of its fields. */
function areSame(a: unknown, b: unknown, targets: readonly Target[], call: Call): boolean {
  const target = targets[0] as Target;
  if (target.name === undefined) return (a as AnyQuantity).equals(b as AnyQuantity);
  const read = target.forms?.find((access) => access.read)?.read;
  const [first, second] = read ? [a, b].map((result) => ask(target, read, result, call)?.value) : [];
  if (first && second) return asText(first) === asText(second);
  if (targets.length > 1 || !(target.role === 'point' ? target.toQuantity : target.toNumericalValue))
    return asText(a) === asText(b) && asText(a) !== '{}';
  const imported = (result: unknown) =>
    travel(result, target, { role: target.role, own: undefined }, call) as AnyQuantity;
  return imported(a).equals(imported(b));
}

/** `convert` gives the result of one type's traits, and `call` is an explicit call with the same options. */
export function agreedResult(
  value: unknown,
  sources: readonly Trait[],
  targets: readonly Target[],
  call: Call,
  convert: (traits: readonly Trait[]) => unknown,
): unknown {
  const results: unknown[] = [];
  const refusals: MeasurandError[] = [];
  for (const identity of new Set(sources.map(identityOf))) {
    try {
      results.push(convert(sources.filter((trait) => identityOf(trait) === identity)));
    } catch (error) {
      if (!(error instanceof MeasurandError)) throw error;
      refusals.push(error);
    }
  }
  // A trait that cannot read the text has no claim to it.
  const claims = refusals.filter(({ code }) => code !== 'SYNTAX');
  if (!results.length) throw claims.find(({ code }) => code !== 'INCOMPATIBLE') ?? refusals[0];
  const [first, ...others] = results;
  try {
    if (!claims.length && others.every((other) => areSame(first, other, targets, call))) return first;
  } catch {
    // Results that cannot even be compared, such as a length and a time, differ.
  }
  return fail(
    'AMBIGUOUS',
    `Cannot tell if ${describe(value)} is ${names(sources, ' or ')}. Pass { from: trait }.`,
  );
}
