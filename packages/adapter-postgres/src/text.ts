// What the text of all four types has in common.
import { convertImplicitly, type FormAccess, MeasurandError } from '@measurand/core';
import { defineForm } from '@measurand/traits';

export const isInfinity = (text: string): boolean => text === 'infinity' || text === '-infinity';

/** The server prints no space around its text, so any trait that accepts such text as it is comes first. */
export const isPadded = (value: unknown): boolean => typeof value === 'string' && value !== value.trim();

/** Carries `infinity` between the types of Postgres, since no other has it. */
export const infinity: FormAccess<string> = defineForm<string>('postgresInfinity')<string>({
  read: (value) =>
    typeof value === 'string' && isInfinity(value.trim()) ? convertImplicitly(value.trim()) : undefined,
  write: convertImplicitly,
});

export function refuseText(text: string, type: string, example: string): never {
  if (isInfinity(text)) {
    throw new MeasurandError(
      'OUT_OF_RANGE',
      `The Postgres ${type} ${text} has no counterpart in the target. Test for it first, or use isfinite() in the query.`,
    );
  }
  throw new MeasurandError(
    'SYNTAX',
    `${JSON.stringify(text.slice(0, 60))} is no ${type} as Postgres prints it, such as ${example}.`,
  );
}

/** The digits after a second's point, as microseconds. */
export const microsecondsOf = (digits = ''): number => +digits * 10 ** (6 - digits.length);

export const fractionText = (microseconds: number): string =>
  microseconds ? `.${`${microseconds}`.padStart(6, '0')}`.replace(/0+$/, '') : '';
