// Zones. The kit knows fixed offsets; for the rules of a named zone it asks a library that the hub holds.
import type { Hub, Trait } from '@measurand/core';
import { isExplicit } from '../definition';
import type { TimeOptions } from '../options';
import { refuse, show } from '../refuse';
import { DAY, pad, type WallClock, wallClockAt } from './civil';
import type { Time, ZoneFields } from './time';

/** A library's knowledge of zones and calendars, which the hub lends to every other type. Times are epoch seconds. */
export interface ZoneRules<T> {
  /** The zone's offset from UTC, in seconds. */
  offsetAt(epochSeconds: number, timeZone: string): number;
  /** When the zone's clocks show a time, with Temporal's choices for one that they skip or repeat. */
  resolve(
    clock: WallClock,
    timeZone: string,
    choice: 'earlier' | 'later' | 'compatible' | 'startOfDay',
  ): number;
  /** Steps the months, and then the days. `value` is the start itself, if that is of this library. */
  add(
    start: {
      readonly epochSeconds: number;
      readonly timeZone: string;
      readonly calendar?: string | undefined;
      readonly value?: T | undefined;
    },
    steps: Readonly<Record<'years' | 'months' | 'weeks' | 'days', number>>,
  ): number;
}

const traitsOfHub = new WeakMap<Hub, readonly Trait[]>();

/** The calling hub's traits for instants and wall clocks, and their companions. */
export function dateTraitsOf(options: TimeOptions): readonly Trait[] {
  const hub = (options as Record<symbol, Hub | undefined>)[Symbol.for('measurand.hub')];
  if (!hub) return [];
  if (!traitsOfHub.has(hub)) {
    const traits: Trait[] = [...hub.pointLikes];
    for (const { companions = [] } of [...hub.quantityLikes, ...hub.pointLikes] as { companions?: Trait[] }[])
      traits.push(
        ...companions.filter(
          (each) => !traits.some(({ name, type }) => name === each.name || type === each.type),
        ),
      );
    traitsOfHub.set(hub, traits);
  }
  return traitsOfHub.get(hub) as Trait[];
}

export function findRules(options: TimeOptions): ZoneRules<unknown> | undefined {
  for (const { forms = [] } of dateTraitsOf(options)) {
    for (const form of forms)
      if ('zoneRules' in form && form.zoneRules) return form.zoneRules as ZoneRules<unknown>;
  }
  return undefined;
}

export const rulesFor = (what: string, options: TimeOptions): ZoneRules<unknown> =>
  findRules(options) ??
  refuse(
    'NEEDS_CONTEXT',
    `${what} needs the calendar of Temporal or Luxon. Add temporalAdapter(Temporal) or luxonAdapter(luxon) to the hub.`,
  );

/** The seconds of a zone that is one offset, such as `UTC` or `+03:00`. */
export function fixedOffset(timeZone: string): number | undefined {
  if (timeZone === 'UTC') return 0;
  if (timeZone[0] !== '+' && timeZone[0] !== '-') return undefined;
  const [, sign, hours, minutes = 0] = /^([+-])([01]\d|2[0-3])(?::?([0-5]\d))?$/.exec(timeZone) ?? [];
  return hours ? (sign === '-' ? -60 : 60) * (+hours * 60 + +minutes) + 0 : undefined;
}

export const offsetText = (seconds: number): string =>
  `${seconds < 0 ? '-' : '+'}${pad(Math.floor(Math.abs(seconds) / 3600))}:${pad(Math.floor(Math.abs(seconds) / 60) % 60)}`;

export const offsetAt = (seconds: number, timeZone: string, options: TimeOptions): number =>
  fixedOffset(timeZone) ?? rulesFor(`The zone ${timeZone}`, options).offsetAt(seconds, timeZone);

export function zoneOption({ timeZone }: TimeOptions): string | undefined {
  if (timeZone == null) return undefined;
  // A library would read a number as minutes, where the caller may well mean hours.
  if (typeof timeZone !== 'string' && typeof timeZone !== 'object')
    refuse(
      'INVALID_VALUE',
      `${show(timeZone)} is no time zone. Give a name such as Europe/Paris, or an offset such as +03:00.`,
    );
  const offset = fixedOffset(timeZone);
  return offset === undefined || timeZone === 'UTC' ? timeZone : offsetText(offset);
}

export interface Zone {
  /** The name that every library knows it by. */
  readonly name: string;
  /** Whether the source has only an offset, which is no zone of its own. */
  readonly isOffset: boolean;
  readonly isSystem: boolean;
  readonly offset: number | undefined;
  /** Why `name` is not all of it. */
  readonly reason: string | undefined;
}

const systemOffsetAt = (seconds: number): number => -60 * new Date(seconds * 1000).getTimezoneOffset();

let lastFormat: { readonly name: unknown; readonly format: Intl.DateTimeFormat } | undefined;

/** The host's zone, if its name stands for its offset. Under `TZ=GMT+3` runtimes name the opposite one. */
export function systemZoneName(seconds: number): string | undefined {
  const name = new Intl.DateTimeFormat().resolvedOptions().timeZone as string | undefined;
  try {
    if (!lastFormat || lastFormat.name !== name)
      lastFormat = {
        name,
        format: new Intl.DateTimeFormat('en-US', { timeZone: name ?? '', timeZoneName: 'longOffset' }),
      };
    const named = fixedOffset(
      /[+-]\d\d:\d\d/.exec(lastFormat.format.format(seconds * 1000))?.[0] ?? 'UTC',
    ) as number;
    return Math.abs(named - systemOffsetAt(seconds)) <= 60 ? name : undefined;
  } catch {
    return undefined;
  }
}

export function zoneFieldsOf(time: Time): [fields: ZoneFields | undefined, reason?: string | undefined] {
  const answer = time.owner?.zoneOf ? time.owner.zoneOf(time.value) : time.zone;
  return isExplicit(answer) ? [answer.value, answer.reason] : [answer];
}

export const calendarReason = (fields: ZoneFields | undefined): string | undefined =>
  fields?.calendar && `its ${fields.calendar} calendar is dropped`;

export function zoneOf(time: Time): Zone | undefined {
  const [fields, marked] = zoneFieldsOf(time);
  if (!fields) return undefined;
  const { timeZone, offsetSeconds } = fields;
  const ownReason = marked ?? calendarReason(fields);
  const isSystem = timeZone === 'system';
  const offset = offsetSeconds ?? (isSystem ? systemOffsetAt(time.seconds) : undefined);
  const name = isSystem ? systemZoneName(time.seconds) : timeZone;
  if (name !== undefined) return { name, isOffset: false, isSystem, offset, reason: ownReason };
  if (offset === undefined) return undefined;
  const hasName = offset % 60 === 0 && Math.abs(offset) < DAY;
  return {
    name: hasName && offset ? offsetText(offset) : 'UTC',
    isOffset: !isSystem,
    isSystem,
    offset,
    reason:
      ownReason ?? (hasName ? undefined : `its offset of ${offset} s is no standard zone, and becomes UTC`),
  };
}

const choices = ['earlier', 'later', 'compatible', 'reject', undefined];

/** The instant at which a zone's clocks show a wall clock. A date means its start of day. */
export function resolve(wall: Time, timeZone: string, options: TimeOptions): Time {
  const { disambiguation } = options;
  if (!choices.includes(disambiguation))
    refuse(
      'INVALID_VALUE',
      `${show(disambiguation)} is no disambiguation. Use 'earlier', 'later' or 'compatible'.`,
    );
  const offset = fixedOffset(timeZone);
  if (offset !== undefined) return wall.movedTo('instant', wall.seconds - offset);
  const rules = rulesFor(`The zone ${timeZone}`, options);
  const clock = wallClockAt(wall.seconds, 0);
  if (disambiguation && disambiguation !== 'reject')
    return wall.movedTo('instant', rules.resolve(clock, timeZone, disambiguation));
  const isDay = wall.kind === 'date' && !disambiguation;
  const seconds = rules.resolve(clock, timeZone, isDay ? 'startOfDay' : 'earlier');
  const isSure = isDay
    ? seconds + rules.offsetAt(seconds, timeZone) - wall.seconds < DAY
    : seconds === rules.resolve(clock, timeZone, 'later');
  return isSure
    ? wall.movedTo('instant', seconds)
    : refuse(
        'AMBIGUOUS',
        `The clocks in ${timeZone} skip ${wall} or show it twice. Give { disambiguation: 'earlier' }, 'later' or 'compatible'.`,
      );
}
