import { defineForm, type SharedForm } from './define-form';

/** An instant and a time zone. */
export interface ZonedInstant {
  /** The offset from `unixEpoch`. */
  readonly epochNanoseconds: bigint;
  /** An IANA name such as `Europe/Paris`, `UTC`, or an offset such as `+03:00`. */
  readonly timeZone: string;
}

/** The shared form that keeps a time zone between libraries. */
export const zonedInstant: SharedForm<ZonedInstant> = defineForm('zonedInstant');
