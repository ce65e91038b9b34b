// How one trait converts to another of its role. It is worked out once for each pair.
import { wrapped } from '../support/error';
import { ask, type Call, needCastFor, refuseDirection, unwrap } from './call';
import type { TraitEnd } from './ends';
import { type Pipeline, pipelineOf } from './pipeline';
import { fromModel, toModel } from './through-model';
import type { FormAccess } from './trait';

export type Plan = (value: unknown, call: Call) => unknown;

/** A plan that tries these forms of the source's, and goes on to `rest` if the target has none or either declines. */
function formsFirst(forms: readonly FormAccess[], source: TraitEnd, target: TraitEnd, rest: Plan): Plan {
  const shared = forms.flatMap(({ form, read }) =>
    target.writing.forms.flatMap(({ form: written, write }) =>
      form === written && read && write ? [{ read, write }] : [],
    ),
  );
  if (shared.length === 0) return rest;
  return (value, call) => {
    for (const { read, write } of shared) {
      const data = ask(source.trait, read, value, optionsFor(source, target, call));
      if (!data) continue;
      const opened = unwrap(data, source.trait, 'from', call);
      const output = ask(target.trait, write, opened, optionsFor(target, source, call));
      if (output) return unwrap(output, target.trait, 'to', call);
    }
    return rest(value, call);
  };
}

/** A user's trait may have an option under a name that the time kit uses too, such as `largestUnit: 'frame'`. */
function optionsFor({ trait }: TraitEnd, other: TraitEnd, call: Call): Call {
  if (pipelineOf(other.trait)) return call;
  return pipelineOf(trait)?.withoutOptionsOf(other.trait.optionKeys, call) ?? call;
}

function generalRoute(source: TraitEnd, target: TraitEnd): Plan {
  return formsFirst(source.reading.forms, source, target, (value, call) => {
    const model = toModel(value, source, target, optionsFor(source, target, call));
    return fromModel(model, target, optionsFor(target, source, call));
  });
}

function pipeline(source: TraitEnd, target: TraitEnd, from: Pipeline, to: Pipeline): Plan {
  const { forms } = source.reading;
  const ownForms = forms.slice(
    0,
    forms.findIndex((form) => from.sharedForms.includes(form)),
  );
  const { read } = from;
  const { write = () => refuseDirection(target.trait, 'to') } = to;
  return formsFirst(ownForms, source, target, (value, call) => {
    let asked = source.trait;
    try {
      const data = read(value, call);
      if (data.reason !== undefined) needCastFor(data.reason, asked, 'from', call);
      asked = target.trait;
      const output = write(data.value, call);
      if (output.reason !== undefined) needCastFor(output.reason, asked, 'to', call);
      return output.value;
    } catch (cause) {
      throw wrapped(`The trait ${asked.name}`, cause);
    }
  });
}

function planFor(source: TraitEnd, target: TraitEnd): Plan {
  const from = source.reading.pipeline;
  const to = target.writing.pipeline;
  return from && to ? pipeline(source, target, from, to) : generalRoute(source, target);
}

export class Plans {
  private readonly bySource = new WeakMap<TraitEnd, WeakMap<TraitEnd, Plan>>();
  /** A loop converts one pair again and again. */
  private last: { readonly source: TraitEnd; readonly target: TraitEnd; readonly plan: Plan } | undefined;

  between(source: TraitEnd, target: TraitEnd): Plan {
    if (this.last?.source !== source || this.last.target !== target)
      this.last = { source, target, plan: this.lookUp(source, target) };
    return this.last.plan;
  }

  private lookUp(source: TraitEnd, target: TraitEnd): Plan {
    if (!this.bySource.has(source)) this.bySource.set(source, new WeakMap());
    const byTarget = this.bySource.get(source) as WeakMap<TraitEnd, Plan>;
    if (!byTarget.has(target)) byTarget.set(target, planFor(source, target));
    return byTarget.get(target) as Plan;
  }
}
