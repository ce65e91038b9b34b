import { type AnyQuantity, checkQuantity, type Quantity } from '../../quantity/quantity';
import type { StoredQuantity } from '../../quantity/write-json';
import { checkRep, numberRep } from '../../rep/rep';
import { convertibility } from '../../spec/convertibility';
import type { Given, SameKindAs } from '../../spec/matching';
import { checkSpec, memberOf, type QuantitySpec } from '../../spec/quantity-spec';
import { expected } from '../../support/describe';
import { fail, wrapped } from '../../support/error';
import { ModelValue } from '../../support/model-value';
import { fromJSON } from '../json/from-json';
import type { Definitions } from '../json/known-definitions';
import { type ParseQuantityOptions, parseQuantity } from '../reading/parse';

/** Options of `quantitySchema`: its bounds, the parser's options, and the definitions that stored JSON may name. */
export interface QuantitySchemaOptions<S extends QuantitySpec = QuantitySpec, Value = number>
  extends ParseQuantityOptions<S, Value>,
    Pick<Definitions, 'specs' | 'reps'> {
  /** The least quantity that passes. */
  readonly min?: Quantity<SameKindAs<Given<S>>, unknown> | undefined;
  /** The greatest quantity that passes. */
  readonly max?: Quantity<SameKindAs<Given<S>>, unknown> | undefined;
}

type Result<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly { readonly message: string }[] };

/** A Standard Schema, version 1, whose output is a quantity. */
export interface QuantitySchema<S extends QuantitySpec = QuantitySpec, Value = number> {
  /** What form, configuration and RPC libraries read. */
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: 'measurand';
    /** Gives the quantity, or one issue. It never throws, and never gives a promise. */
    readonly validate: (input: unknown) => Result<Quantity<S, Value>>;
    /** For the compiler only. */
    readonly types?:
      | {
          readonly input: string | StoredQuantity | Quantity<S, unknown>;
          readonly output: Quantity<S, Value>;
        }
      | undefined;
  };
}

type AnyOptions = QuantitySchemaOptions<QuantitySpec, unknown>;

/**
 * A Standard Schema that takes text, stored JSON or a quantity, and gives a quantity of `spec` from `min` to `max`.
 * Its issues are the messages of the errors that it would otherwise throw.
 *
 * @example
 * const timeout = quantitySchema({ spec: isq.time, max: quantity(1, min) });
 * timeout['~standard'].validate('30 s'); // { value: 30 s }
 */
export function quantitySchema<S extends QuantitySpec = QuantitySpec, Value = number>(
  options?: QuantitySchemaOptions<S, Value>,
): QuantitySchema<Given<S>, Given<Value>>;
export function quantitySchema(options: AnyOptions = {}): QuantitySchema<QuantitySpec, unknown> {
  checkOptions(options);
  const validate = (input: unknown): Result<AnyQuantity> => {
    try {
      return { value: withinBounds(read(input, options), options) };
    } catch (error) {
      return { issues: [{ message: wrapped('The input', error).message }] };
    }
  };
  return { '~standard': { version: 1, vendor: 'measurand', validate } };
}

/** A mistake in the schema is the programmer's, so it throws now, and is not shown later to whoever types a value. */
function checkOptions(options: AnyOptions): void {
  if (typeof options !== 'object' || !options || options instanceof ModelValue) {
    expected('options such as { spec: isq.length }', options);
  }
  const { spec, rep, min, max } = options;
  if (spec !== undefined) checkSpec(spec);
  if (rep !== undefined) checkRep(rep);
  for (const bound of [min, max]) {
    if (bound === undefined) continue;
    if (Number.isNaN(checkQuantity(bound).value)) expected('a bound that is a number', bound);
    if (spec && convertibility(bound.spec, spec) === 'none') {
      fail('INCOMPATIBLE', `The bound ${bound} does not measure ${spec}. Give it in a unit of ${spec}.`);
    }
  }
  if (min && max && min.gt(max))
    fail('INVALID_VALUE', `Nothing lies from ${min} to ${max}. Swap min and max.`);
}

function read(input: unknown, options: AnyOptions): AnyQuantity {
  const { spec, units, specs, reps, rep = numberRep } = options;
  if (typeof input === 'string' && !/^\s*\{/.test(input)) return parseQuantity(input, options);
  if (input instanceof ModelValue) {
    const quantity = checkQuantity(input as AnyQuantity);
    if (spec && convertibility(quantity.spec, spec) !== 'implicit') {
      fail(
        'INCOMPATIBLE',
        `${quantity} measures ${memberOf(quantity.spec)}, not ${spec}. Pass a quantity of ${spec}.`,
      );
    }
    return quantity.rep === rep ? quantity : quantity.withRep(rep);
  }
  return typeof input === 'string' || 'measurand' in Object(input)
    ? fromJSON(input, { expect: 'quantity', spec, rep, units, specs, reps })
    : expected('text with a number and a unit, a quantity, or its stored JSON', input);
}

function withinBounds(quantity: AnyQuantity, { min, max }: AnyOptions): AnyQuantity {
  if (Number.isNaN(quantity.value))
    fail('INVALID_VALUE', `${quantity} is not a number. Check where it came from.`);
  if (min && quantity.lt(min)) fail('OUT_OF_RANGE', `${quantity} is too small. It must be at least ${min}.`);
  if (max && quantity.gt(max)) fail('OUT_OF_RANGE', `${quantity} is too large. It must be at most ${max}.`);
  return quantity;
}
