import type { Measured } from '../../math/types';
import type { StandardSchema, Validated } from '../../support/standard-schema';
import { lazy } from '../catalogue';
import { admit } from './admit';
import { checkOptions } from './check-options';
import { exampleFor } from './example';
import type { Field } from './field';
import { issueFor, issueOf } from './issue';

/** The Standard Schema of a field. The caller says what types its role gives it. */
export function standardSchemaOf<Input, Output>(field: Field): StandardSchema<Input, Output>['~standard'] {
  checkOptions(field);
  // It is sought once, for the first issue, and the box remembers a search that found nothing.
  const example = lazy(() => ({ text: exampleFor(field) }));

  function validate(input: unknown): Validated<Measured> {
    try {
      return { value: admit(input, field) };
    } catch (error) {
      const { text } = example();
      try {
        return { issues: [issueFor(input, error, field, text)] };
      } catch {
        // Even looking at the input, or at what it threw, has thrown.
        return { issues: [issueOf('INVALID_VALUE', 'This value cannot be read.', text)] };
      }
    }
  }
  return { version: 1, vendor: 'measurand', validate: validate as (input: unknown) => Validated<Output> };
}
