import { delta, numberRep, type PointOrigin, type Trait } from '@measurand/core';
import { fail } from '@measurand/core/internal';
import { defineQuantityLike, defineQuantityPointLike } from '@measurand/traits';
import { hasOffset } from '../offsets';
import { imported, isFhirQuantity, mayBeReading, numberOf, refuseMeanCalendar, unitOf } from './read';
import { type FhirOptions, type FhirQuantity, type FhirQuantityAdapter, UCUM_SYSTEM } from './types';
import { writeQuantity, writeReading } from './write';

const jsonSchema = {
  type: 'object',
  properties: { value: { type: 'number' }, system: { enum: [UCUM_SYSTEM] }, code: { type: 'string' } },
  required: ['value', 'system', 'code'],
};

function makeAdapter(): FhirQuantityAdapter {
  const adapter: Trait[] = [];
  // `fhirQuantity` is an array, but must work as the target for both traits. A hub finds traits by their `type`
  // or by its prototype, so both get a dummy class whose prototype is this array.
  function type(): void {}
  type.prototype = adapter;

  const common = {
    name: 'fhirQuantity',
    type,
    recognises: 'objects' as const,
    // `{ value, unit }` may well be a shape of the user's own.
    fallback: ({ system }: FhirQuantity) => system !== UCUM_SYSTEM,
    optionKeys: ['delta', 'relativeTo'],
    jsonSchema,
    reference: unitOf,
    rep: numberRep,
  };

  const quantity = defineQuantityLike({
    ...common,
    is: isFhirQuantity,
    toNumericalValue(fhir, options: FhirOptions & { readonly relativeTo?: unknown }) {
      const [value, unit] = [numberOf(fhir), unitOf(fhir)];
      if (options.relativeTo !== undefined) refuseMeanCalendar(unit);
      if (hasOffset(unit) && !options.delta) {
        fail(
          'AMBIGUOUS',
          `${value} ${unit} from FHIR could be a reading or a difference. Use hub.point(), or give { delta: true }.`,
        );
      }
      return imported(fhir, value);
    },
    fromNumericalValue: (_value, _options, amount) => writeQuantity(amount),
  });

  const point = defineQuantityPointLike({
    ...common,
    is: mayBeReading,
    pointOrigin: (fhir) => unitOf(fhir).origin as PointOrigin,
    toQuantity(fhir, options: FhirOptions) {
      if (options.delta) {
        fail(
          'INCOMPATIBLE',
          'A difference is no point. Leave out { delta: true }, or convert to a quantity.',
        );
      }
      return imported(fhir, delta(numberOf(fhir), unitOf(fhir)));
    },
    fromQuantity: (_offset, _options, reading) => writeReading(reading),
  });

  adapter.push(quantity, point);
  return Object.freeze(
    Object.assign(adapter, { name: common.name, quantity, point }),
  ) as unknown as FhirQuantityAdapter;
}

/**
 * FHIR's Quantity in both directions, and a temperature as a point. Put it in a hub, and name it as the target.
 * Only `code`, under UCUM's `system`, says the unit. A value with a `comparator` is read only explicitly.
 *
 * @example
 * const hub = createHub(fhirQuantity);
 * hub.point({ value: 98.6, system: 'http://unitsofmeasure.org', code: '[degF]' }).to(degC); // → 37 °C
 * hub.convert(quantity(70, kg), fhirQuantity).code; // → kg
 */
export const fhirQuantity: FhirQuantityAdapter = makeAdapter();
