// An error's message is for the programmer. Beside it, the parser notes what can be told to whoever typed the text.
import type { QuantitySpec } from '../../spec/quantity-spec';
import { type ErrorCode, MeasurandError } from '../../support/error';
import type { AnyUnit } from '../../unit/unit';

export type Fault =
  /** Whole sentences, which name no function, option or spec. */
  | { readonly kind: 'explained'; readonly sentences: string }
  | { readonly kind: 'unknownWord'; readonly word: string; readonly correction?: string | undefined }
  | { readonly kind: 'wrongKind'; readonly unit: AnyUnit; readonly spec: QuantitySpec }
  | { readonly kind: 'noOrigin'; readonly unit: AnyUnit };

const faults = new WeakMap<object, Fault>();

export const faultOf = (error: unknown): Fault | undefined => faults.get(error as object);

export function failWith(error: MeasurandError, fault: Fault | undefined): never {
  if (fault) faults.set(error, fault);
  throw error;
}

export const explained = (sentences: string): Fault => ({ kind: 'explained', sentences });

/** As `fail`, where anyone can be shown `sentences`. Only the programmer gets the `advice` after them. */
export function failPlainly(code: ErrorCode, sentences: string, advice?: string): never {
  const message = advice ? `${sentences} ${advice}` : sentences;
  return failWith(new MeasurandError(code, message), explained(sentences));
}
