// Between instants and the clocks of a zone. Fixed offsets are known here; a named zone takes a library's rules.
import { describe, fail } from '@measurand/core/internal';
import type { Context, ZoneRules } from '../context';
import type { ZoneOptions } from '../options';
import { DAY, wallClockAt } from './civil';
import { runtimeOffset } from './host-zone';
import type { Time } from './time';
import { fixedOffset, type NameOrOffset, refuseZone } from './zone-names';

export const rulesFor = (what: string, { zoneRules }: Context): ZoneRules<unknown> =>
  zoneRules ??
  fail(
    'NEEDS_CONTEXT',
    `${what} needs the calendar of Temporal or Luxon. Add temporalAdapter(Temporal) or luxonAdapter(luxon) to the hub.`,
  );

export const offsetAt = (seconds: number, timeZone: NameOrOffset, context: Context): number =>
  fixedOffset(timeZone) ??
  context.zoneRules?.offsetAt(seconds, timeZone as string) ??
  runtimeOffset(seconds, timeZone as string) ??
  refuseZone(timeZone);

type Disambiguation = NonNullable<ZoneOptions['disambiguation']>;

const disambiguations: readonly unknown[] = ['earlier', 'later', 'compatible', 'reject'];

/** The instant at which a zone's clocks show a wall clock. A date means its start of day, if it has one. */
export function resolve(
  wall: Time,
  zone: NameOrOffset,
  context: Context,
  choice: Disambiguation = context.options.disambiguation ?? 'reject',
): Time {
  if (!disambiguations.includes(choice))
    fail(
      'INVALID_VALUE',
      `${describe(choice)} is no disambiguation. Use 'earlier', 'later' or 'compatible'.`,
    );
  const offset = fixedOffset(zone);
  if (offset !== undefined) return wall.movedTo('instant', wall.seconds - offset);
  const timeZone = zone as string;
  const rules = rulesFor(`The zone ${timeZone}`, context);
  const clock = wallClockAt(wall.seconds, 0);
  if (wall.kind === 'date') {
    const start = rules.resolve(clock, timeZone, 'startOfDay');
    const isOnThatDay = start + rules.offsetAt(start, timeZone) - wall.seconds < DAY;
    if (isOnThatDay) return wall.movedTo('instant', start);
  }
  if (choice !== 'reject') return wall.movedTo('instant', rules.resolve(clock, timeZone, choice));
  const earlier = rules.resolve(clock, timeZone, 'earlier');
  if (earlier === rules.resolve(clock, timeZone, 'later')) return wall.movedTo('instant', earlier);
  return fail(
    'AMBIGUOUS',
    `The clocks in ${timeZone} skip ${wall} or show it twice. Give { disambiguation: 'earlier' }, 'later' or 'compatible'.`,
  );
}
