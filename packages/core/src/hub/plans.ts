// How one end converts to another of its role. For two traits it is worked out once, and kept.
import { ask, type Call, unwrap } from './call';
import type { Source, Target, TraitEnd } from './ends';
import { type Plan, pipelineOf } from './pipeline';
import { fromModel, toModel } from './through-model';
import type { FormAccess } from './trait';

/** A user's trait may have an option under a name that the time kit uses too, such as `largestUnit: 'frame'`. */
function optionsFor(end: Source | Target, other: Source | Target, call: Call): Call {
  if (end.kind !== 'trait' || other.kind !== 'trait' || pipelineOf(other.trait)) return call;
  return pipelineOf(end.trait)?.withoutOptionsOf(other.trait.optionKeys, call) ?? call;
}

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

/** The pipeline for two unchanged time traits, and otherwise the general route. `check` sees what the model carries. */
export function planFor(source: Source, target: Target, check?: (model: unknown) => void): Plan {
  const throughModel: Plan = (value, call) => {
    const model = toModel(value, source, target, optionsFor(source, target, call));
    check?.(model);
    return fromModel(model, target, optionsFor(target, source, call));
  };
  if (source.kind !== 'trait' || target.kind !== 'trait') return throughModel;
  const { pipeline, forms, ownForms = [] } = source.reading;
  return pipeline && target.writing.pipeline
    ? formsFirst(ownForms, source, target, pipeline.between(source.trait, target.trait))
    : formsFirst(forms, source, target, throughModel);
}

const kept = new WeakMap<TraitEnd, WeakMap<TraitEnd, Plan>>();

export function keptPlanFor(source: TraitEnd, target: TraitEnd): Plan {
  // A loop converts one pair again and again.
  if (source.recent?.target !== target) {
    const byTarget = kept.get(source) ?? new WeakMap<TraitEnd, Plan>();
    const plan = byTarget.get(target) ?? planFor(source, target);
    kept.set(source, byTarget.set(target, plan));
    source.recent = { target, plan };
  }
  return source.recent.plan;
}
