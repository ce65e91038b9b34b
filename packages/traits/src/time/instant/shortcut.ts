// The commonest conversion, with none of the layers that the others need: an instant with no zone to carry, in a
// call with no options, that its target holds as it is. Anything else is declined, and takes the whole way.
import { isExplicit, type MaybeExplicit } from '../answers';
import { type EpochFields, type Time, timeOfEpoch, type ZoneFields } from './time';

/** The target's half. */
export interface InstantSink {
  readonly hasZones: boolean;
  put(time: Time): unknown;
}

/** `low` and `high` are nanoseconds well within its range, and `step` divides a second. */
export const instantSink = (
  hasZones: boolean,
  step: number,
  [low, high]: readonly [number, number],
  write: (time: Time) => MaybeExplicit<unknown>,
): InstantSink => ({
  hasZones,
  put(time) {
    const about = time.seconds * 1e9;
    const result =
      about > low && about < high && (time.nanosecond | 0) % step === 0 ? write(time) : undefined;
    return isExplicit(result) ? undefined : result;
  },
});

export const instantShortcut =
  (
    [low, high]: readonly [number, number],
    read: (value: unknown) => unknown,
    zoneOf: ((value: unknown) => unknown) | undefined,
  ) =>
  (value: unknown, sink: InstantSink): unknown => {
    if (sink.hasZones && zoneOf?.(value)) return undefined;
    const fields = read(value) as EpochFields & ZoneFields;
    const time = timeOfEpoch(fields);
    if (!time || time.exact || !(time.seconds * 1e9 > low && time.seconds * 1e9 < high)) return undefined;
    return sink.hasZones && (fields.timeZone ?? fields.offsetSeconds ?? fields.calendar) !== undefined
      ? undefined
      : sink.put(time);
  };
