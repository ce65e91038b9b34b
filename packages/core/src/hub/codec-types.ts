import type { StandardSchema } from '../support/standard-schema';

type JsonSchemaFor = (options: { readonly target: string }) => Record<string, unknown>;

/**
 * Converts between a field's format and the program's own type. Make one with `hub.codec`. `Read` and `Given` are
 * what `decode` and `encode` accept, where that is more than the other writes.
 */
export interface Codec<Wire, Value, Read = Wire, Given = Value> {
  /** From the format to the program's type. It works detached, and as a callback. */
  readonly decode: (wire: Read) => Value;
  /** From the program's type to the format. It works detached, and as a callback. */
  readonly encode: (value: Given) => Wire;
  /** What form, configuration, RPC and OpenAPI libraries read: a Standard Schema and a Standard JSON Schema. */
  readonly '~standard': StandardSchema<Wire, Value> & {
    /** `input` describes the format. `output` throws for a type that has no JSON form, such as a class. */
    readonly jsonSchema: { readonly input: JsonSchemaFor; readonly output: JsonSchemaFor };
  };
}
