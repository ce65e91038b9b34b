// A schema only reads. So a value is written in each form in turn, until the schema reads one back unchanged.
import {
  type Codec,
  MeasurandError,
  type Quantity,
  type QuantitySpec,
  type StoredQuantity,
} from '@measurand/core';
import { isQuantity, isQuantityPoint } from '@measurand/core/concepts';

export type Validate = Codec<unknown, unknown>['~standard']['validate'];

/** What a quantity and a point both have. */
type Measured = Pick<Quantity<QuantitySpec, unknown>, 'toString' | 'toJSON'>;

/** The amount, rep, unit and origin, each by its definition. Text has no spec: the schema gives it one. */
function identityOf(value: Measured): string {
  const { spec, kind, ...rest } = value.toJSON();
  return JSON.stringify(rest);
}

function checked(input: unknown, validate: Validate): Measured {
  const result = validate(input);
  if (!result.issues) return result.value as Measured;
  const [issue] = result.issues;
  throw new MeasurandError(issue?.code ?? 'INVALID_VALUE', issue?.message ?? 'This value is not valid.');
}

/** The schema's locale may ask for any of these marks. */
const withEachDecimalMark = (text: string): Set<string> =>
  new Set(['.', ',', '٫'].map((mark) => text.replace(/(?<=\d)\.(?=\d)/, mark)));

export function writeReadably(given: unknown, validate: Validate): string | StoredQuantity {
  if (!isQuantity(given) && !isQuantityPoint(given))
    throw new MeasurandError('INVALID_VALUE', 'Only a quantity or a point can be encoded. Parse this first.');
  const value = checked(given, validate);
  for (const text of withEachDecimalMark(`${value}`)) {
    const read = validate(text);
    if (!read.issues && identityOf(read.value as Measured) === identityOf(value)) return text;
  }
  const stored = value.toJSON();
  if (validate(stored).issues) {
    throw new MeasurandError(
      'NEEDS_CONTEXT',
      `The schema could not read ${value} back. List your own definitions in its units, specs, origins or reps.`,
    );
  }
  return stored;
}
