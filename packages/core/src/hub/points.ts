// The hub makes and knows points with no import of their class. See `PointOrigin._Point`.
import type { Frame } from '../point/frame';
import type { AnyPoint, QuantityPoint } from '../point/quantity-point';
import { Quantity } from '../quantity/quantity';
import type { Rep } from '../rep/rep';
import { ModelValue } from '../support/model-value';

export const pointIn = (value: unknown, frame: Frame, rep: Rep): AnyPoint =>
  new (frame.origin._Point as typeof QuantityPoint)(value, frame, rep);

/** The role of a Quantity or a QuantityPoint, and nothing for any other value. */
export function modelRoleOf(value: unknown): 'quantity' | 'point' | undefined {
  if (!(value instanceof ModelValue)) return undefined;
  if (value instanceof Quantity) return 'quantity';
  return '_frame' in value ? 'point' : undefined;
}
