// Temporal's types by shape. The implementations' own declarations are not assignable to each other, and
// importing any of them would tie users to that one.
import type { CalendarDuration } from '@measurand/traits';

export type Tagged<Name extends string> = {
  readonly [Symbol.toStringTag]: `Temporal.${Name}`;
};

/** `instanceof` fails between implementations; the tag does not. */
export const hasTag =
  <Value extends Tagged<string>>(tag: Value[typeof Symbol.toStringTag]) =>
  (value: unknown): value is Value =>
    (value as Value | undefined)?.[Symbol.toStringTag] === tag;

export type Disambiguation = 'compatible' | 'earlier' | 'later' | 'reject';
type DateFields = Pick<CalendarDuration, 'years' | 'months' | 'weeks' | 'days'>;

export interface Duration extends Tagged<'Duration'>, CalendarDuration {}

export interface Instant extends Tagged<'Instant'> {
  readonly epochNanoseconds: bigint;
}

export interface ZonedDateTime extends Tagged<'ZonedDateTime'> {
  readonly epochNanoseconds: bigint;
  readonly timeZoneId: string;
  readonly calendarId: string;
  add(duration: DateFields): ZonedDateTime;
}

export interface PlainDate extends Tagged<'PlainDate'> {
  add(duration: DateFields): PlainDate;
  until(other: PlainDate): { readonly days: number };
  toPlainDateTime(): PlainDateTime;
}

export interface PlainDateTime extends Tagged<'PlainDateTime'> {
  toPlainDate(): PlainDate;
  toZonedDateTime(timeZone: string, options: { disambiguation: Disambiguation }): ZonedDateTime;
}

interface Class<Value> {
  readonly prototype: Value;
}

/** The least that the compiler needs to see in the user's Temporal. */
export interface TemporalLibrary {
  readonly Duration: Class<Tagged<'Duration'>>;
  readonly Instant: Class<Tagged<'Instant'>>;
  readonly ZonedDateTime: Class<Tagged<'ZonedDateTime'>>;
  readonly PlainDateTime: Class<Tagged<'PlainDateTime'>>;
  readonly PlainDate: Class<Tagged<'PlainDate'>>;
}

/** What the adapter calls on it. */
export interface Temporal {
  readonly Duration: Class<Duration> & (new (...fields: number[]) => Duration);
  readonly Instant: Class<Instant> & { fromEpochMilliseconds(time: number): Instant } & (new (
      epochNanoseconds: bigint,
    ) => Instant);
  readonly ZonedDateTime: Class<ZonedDateTime> & { from(text: string): ZonedDateTime } & (new (
      epochNanoseconds: bigint,
      timeZone: string,
    ) => ZonedDateTime);
  readonly PlainDateTime: Class<PlainDateTime>;
  readonly PlainDate: Class<PlainDate> & { from(text: string): PlainDate };
}

/** Options of a call whose source is a Temporal.Duration. */
export type TemporalDurationOptions = {
  /** In an explicit call, takes a month as 146097/4800 days. */
  readonly months?: 'mean' | undefined;
  /** The start of the duration, or its ISO string. It gives months their length, and a zoned one days too. */
  readonly relativeTo?: Tagged<'ZonedDateTime' | 'PlainDateTime' | 'PlainDate'> | string | undefined;
};

/** Options of a call whose target is a Temporal.ZonedDateTime. */
export type TemporalZoneOptions = {
  /** The zone of the result. Without it, the source's zone is kept. */
  readonly timeZone?: string | undefined;
};

/** Options of a call whose source is a Temporal.PlainDateTime or PlainDate. */
export type TemporalPlainOptions = {
  /** The zone whose clocks show this date and time. */
  readonly timeZone?: string | undefined;
  /** Which instant to take when the clocks skip the time or show it twice. */
  readonly disambiguation?: Disambiguation | undefined;
};
