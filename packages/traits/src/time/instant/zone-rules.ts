// The rules of zones. The kit knows fixed offsets; for a named zone it asks a library that the hub holds.
import type { Hub, Trait } from '@measurand/core';
import type { TimeOptions } from '../options';
import { refuse, show } from '../refuse';
import { DAY, type WallClock, wallClockAt } from './civil';
import { runtimeOffset } from './host-zone';
import { fixedOffset, refuseZone } from './offsets';
import type { Time } from './time';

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

function findRules(options: TimeOptions): ZoneRules<unknown> | undefined {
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

export const offsetAt = (seconds: number, timeZone: string, options: TimeOptions): number =>
  fixedOffset(timeZone) ??
  findRules(options)?.offsetAt(seconds, timeZone) ??
  runtimeOffset(seconds, timeZone) ??
  refuseZone(timeZone);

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
