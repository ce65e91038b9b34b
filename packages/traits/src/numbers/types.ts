// What the compiler knows of a trait that reads numbers, bigints and text as amounts of one unit.
import type { Conversion, QuantitySpec } from '@measurand/core';

type Reading<Input, Value, Output, S extends QuantitySpec, Root extends string, ExportOptions> = {
  input: Input;
  output: Output;
  type: never;
  spec: S;
  value: Value;
  root: Root;
  imports: Conversion;
  exports: Conversion;
  importOptions: unknown;
  exportOptions: ExportOptions;
};

/** A member for each type of input, so that a number comes in as a number and a bigint as a bigint. */
export type AmountTypes<
  Output,
  S extends QuantitySpec,
  Root extends string = string,
  ExportOptions = unknown,
> =
  | Reading<number, number, Output, S, Root, ExportOptions>
  | Reading<bigint, bigint, Output, S, Root, ExportOptions>
  | Reading<string, number | bigint, Output, S, Root, ExportOptions>;
