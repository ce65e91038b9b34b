import {
  type Conversion,
  MeasurandError,
  type QuantityLike,
  type QuantityPointLike,
  type Trait,
} from '@measurand/core';
import type { second } from '@measurand/core/units';
import { durationTrait } from './duration';
import { instantTraits } from './instants';
import type {
  Tagged,
  Temporal,
  TemporalDurationOptions,
  TemporalLibrary,
  TemporalPlainOptions,
  TemporalZoneOptions,
} from './temporal-types';

// Any implementation's values go in, and the adapter's own come out. This and the option types are aliases, which
// the compiler can write out in the declarations of a user who exports a hub.
type Types<
  Library extends TemporalLibrary,
  Name extends keyof TemporalLibrary,
  Exports extends Conversion,
  ImportOptions,
  ExportOptions,
> = {
  input: Tagged<Name>;
  output: Library[Name]['prototype'];
  type: Library[Name];
  spec: typeof second.spec;
  value: bigint;
  root: 'unixEpoch';
  imports: Conversion;
  exports: Exports;
  importOptions: ImportOptions;
  exportOptions: ExportOptions;
};

/** The traits that `temporalAdapter` makes. */
export type TemporalAdapter<Library extends TemporalLibrary> = readonly [
  QuantityLike<Types<Library, 'Duration', 'implicit', TemporalDurationOptions, unknown>>,
  QuantityPointLike<Types<Library, 'Instant', 'implicit', unknown, unknown>>,
  QuantityPointLike<Types<Library, 'ZonedDateTime', 'implicit', unknown, TemporalZoneOptions>>,
  QuantityPointLike<Types<Library, 'PlainDateTime', never, TemporalPlainOptions, unknown>>,
  QuantityPointLike<Types<Library, 'PlainDate', never, TemporalPlainOptions, unknown>>,
];

/**
 * Traits for Temporal's Duration, Instant and ZonedDateTime in both directions, and for PlainDateTime and
 * PlainDate as sources. It accepts the values of every Temporal implementation, and makes those of the given one.
 *
 * @example
 * const hub = createHub(temporalAdapter(Temporal));
 * hub.convert(quantity(1.1, h), Temporal.Duration); // PT1H6M
 */
export function temporalAdapter<Library extends TemporalLibrary>(temporal: Library): TemporalAdapter<Library>;
export function temporalAdapter(library: TemporalLibrary): readonly Trait[] {
  if (typeof library?.ZonedDateTime !== 'function') {
    throw new MeasurandError(
      'INVALID_DEFINITION',
      "temporalAdapter needs the Temporal namespace. Pass the global, or import { Temporal } from 'temporal-polyfill'.",
    );
  }
  const temporal = library as Temporal;
  return [durationTrait(temporal), ...instantTraits(temporal)];
}
