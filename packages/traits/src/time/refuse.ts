import { type ErrorCode, MeasurandError } from '@measurand/core';

export function refuse(code: ErrorCode, message: string, cause?: unknown): never {
  throw new MeasurandError(code, message, cause === undefined ? undefined : { cause });
}

/** A value in a message, kept short. */
export function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 60));
  return typeof value === 'object' && value ? 'an object' : String(value);
}

export const LONGEST_TEXT = 1000;

export function checkLength(value: unknown): void {
  if (typeof value === 'string' && value.length > LONGEST_TEXT)
    refuse('LIMIT', `${show(value)}… is over ${LONGEST_TEXT} characters long. Pass the value alone.`);
}

export const refuseLoss = (source: string, target: string, loss: string): never =>
  refuse(
    'INEXACT',
    `Cannot convert ${source} to ${target} without losing ${loss}. Use hub.cast(), or round first.`,
  );
