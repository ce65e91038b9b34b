// The parts of Standard Schema 1.1 that our schemas and codecs have.
import type { ErrorCode } from './error';

/** Why a value did not pass. */
export interface Issue {
  /** The kind of fault, for a program to branch on. */
  readonly code: ErrorCode;
  /** For the person who sent the value: what is wrong, and an example. */
  readonly message: string;
}

export type Validated<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly Issue[] };

export interface StandardSchema<Input, Output> {
  readonly version: 1;
  readonly vendor: 'measurand';
  /** Gives the value, or one issue. It never throws, and never gives a promise. */
  readonly validate: (input: unknown) => Validated<Output>;
  /** For the compiler only. */
  readonly types?: { readonly input: Input; readonly output: Output } | undefined;
}
