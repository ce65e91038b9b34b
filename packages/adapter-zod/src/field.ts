// A codec or a schema, seen as the same three things: a way in, a way out and a description.
import { type Codec, type ErrorCode, MeasurandError } from '@measurand/core';
import { type Validate, writeReadably } from './write-readably';

type AnyCodec = Codec<unknown, unknown>;

export type Result = ReturnType<Validate>;
export type Side = 'input' | 'output';
type JsonSchema = Record<string, unknown>;

export interface Field {
  readonly read: Validate;
  readonly write: (value: unknown) => Result;
  /** Undefined for a side that has no JSON form. */
  readonly describe: (side: Side) => JsonSchema | undefined;
}

const refusal = (code: ErrorCode, message: string): Result => ({ issues: [{ code, message }] });

/** What a throw would let escape from `safeEncode` becomes an issue. */
const withoutThrowing =
  (encode: (value: unknown) => unknown) =>
  (value: unknown): Result => {
    try {
      return { value: encode(value) };
    } catch (error) {
      return error instanceof MeasurandError
        ? refusal(error.code, error.message)
        : refusal('INVALID_VALUE', 'This value cannot be written.');
    }
  };

function describeCodec(codec: AnyCodec, side: Side): JsonSchema | undefined {
  try {
    // Only the root of a document names its draft, and zod writes that.
    const { $schema, ...described } = codec['~standard'].jsonSchema[side]({ target: 'draft-2020-12' });
    return described;
  } catch (error) {
    if (error instanceof MeasurandError) return undefined;
    throw error;
  }
}

const textOrStored = (): JsonSchema => ({
  anyOf: [{ type: 'string' }, { type: 'object', required: ['measurand'] }],
});

export function fieldOf(schema: unknown): Field {
  const { '~standard': standard, encode } = (schema ?? {}) as Partial<AnyCodec>;
  if (standard?.vendor !== 'measurand' || typeof standard.validate !== 'function') {
    throw new MeasurandError(
      'INVALID_VALUE',
      'The second argument of toZod() is not a codec or a schema of measurand. Pass what hub.codec(), quantitySchema() or pointSchema() gives.',
    );
  }
  const read = standard.validate;
  if (encode) {
    return {
      read,
      write: withoutThrowing(encode),
      describe: (side) => describeCodec(schema as AnyCodec, side),
    };
  }
  return {
    read,
    write: withoutThrowing((value) => writeReadably(value, read)),
    describe: (side) => (side === 'input' ? textOrStored() : undefined),
  };
}
