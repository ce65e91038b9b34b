// The parts of Standard Schema 1.1 that our schemas and codecs have. No entry exports these names, so the types
// that users meet are members with no name: the compiler can spell those out in a user's declarations.
import type { ErrorCode } from './error';

export type Validated<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | {
      readonly issues: readonly {
        /** The kind of fault, for a program to branch on. */
        readonly code: ErrorCode;
        /** For the person who sent the value: what is wrong, and an example. */
        readonly message: string;
      }[];
    };

/** Why a value did not pass. */
export type Issue = NonNullable<Validated<unknown>['issues']>[number];

export interface StandardSchema<Input, Output> {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: 'measurand';
    /** Gives the value, or one issue. It never throws, and never gives a promise. */
    readonly validate: (input: unknown) => Validated<Output>;
    /** For the compiler only. */
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}
