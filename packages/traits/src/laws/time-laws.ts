// The laws of the time kit: whatever a type says that it holds must come back from it unchanged.
import { createHub, type Hub, MeasurandError, type Trait } from '@measurand/core';
import {
  type DurationFields,
  dateTimeText,
  fieldNames,
  HOURS,
  type InstantFields,
  offsetText,
  showFields,
  type WallClockFields,
  type Zones,
} from '@measurand/time/internal';
import { defineDuration } from '../kit/define-duration';
import { defineInstant } from '../kit/define-instant';
import { defineWallClock } from '../kit/define-wall-clock';
import { durationTypeOf, pointTypeOf } from '../kit/time-trait';
import type { Check } from './violation';

/** A value of a type that holds everything. `text` is the same for values that are the same. */
class Probe<Fields> {
  readonly fields: Fields;
  readonly text: string;

  constructor(fields: Fields, text = '') {
    this.fields = fields;
    this.text = text;
  }
}

interface Law {
  readonly name: string;
  readonly probe: Trait;
  /** Values that show the usual faults, whatever the samples are. */
  readonly tries: readonly object[];
}

const common = { name: 'the law checker', type: Probe, resolution: 'nanosecond' } as const;

const durationLaw = (isFixed: boolean): Law => ({
  name: 'fields survive a round trip',
  probe: defineDuration({
    ...common,
    fields: isFixed ? ['seconds', 'nanoseconds'] : ['months', 'days', 'seconds', 'nanoseconds'],
    signs: 'mixed',
    read: (probe) => probe.fields as DurationFields,
    write: (fields) => new Probe(fields, showFields(fields)),
  }),
  tries: [
    ...fieldNames.flatMap((name) => [1, -1, 31, 100, 1500].map((count) => ({ [name]: count }))),
    { years: 1, months: 2, weeks: 3, days: 4, hours: 5, minutes: 6, seconds: 7 },
    { months: 1, days: -1 },
    { days: 1, hours: -1 },
    { days: 1, milliseconds: -500 },
    { seconds: -1, milliseconds: -500 },
  ],
});

const fractions = [0, 5_000_000, 123_456_000, 999_999_999];
const zones = [
  { timeZone: 'UTC', offsetSeconds: 0 },
  { timeZone: '+05:45', offsetSeconds: 20_700 },
  { timeZone: '-00:15', offsetSeconds: -900 },
  { timeZone: 'Asia/Tokyo', offsetSeconds: 32_400 },
];

const instantLaw = (held: Zones): Law => ({
  name: held === 'none' ? 'instants survive a round trip' : 'zones survive a round trip',
  probe: defineInstant({
    ...common,
    zones: held === 'none' ? 'none' : 'optional',
    range: [-(10n ** 24n), 10n ** 24n],
    read: (probe) => probe.fields as InstantFields,
    write({ epochNanoseconds, timeZone, offsetSeconds }) {
      const zone = timeZone && (held === 'offset' ? offsetText(offsetSeconds) : timeZone);
      return new Probe({ epochNanoseconds, timeZone }, `${epochNanoseconds} ns${zone ? ` in ${zone}` : ''}`);
    },
  }),
  tries: [-2, 0, 1_700_000_000].flatMap((epochSeconds) =>
    fractions.flatMap((nanosecond) => zones.map((zone) => ({ epochSeconds, nanosecond, ...zone }))),
  ),
});

const wallClockLaw = (): Law => ({
  name: 'wall clocks survive a round trip',
  probe: defineWallClock({
    ...common,
    range: [-(10n ** 24n), 10n ** 24n],
    read: (probe) => probe.fields as WallClockFields,
    write: (clock) => new Probe(clock, dateTimeText(clock)),
  }),
  tries: [
    { year: 2024, month: 2, day: 29 },
    { year: 1969, month: 12, day: 31 },
    { year: 50, month: 1, day: 2 },
  ].flatMap((date) => [
    date,
    ...fractions.map((nanosecond) => ({ ...date, hour: 23, minute: 58, second: 59, nanosecond })),
  ]),
});

/** The options without which a trait of the kit cannot meet a point or a quantity. */
export function neededOptions(trait: Trait): object {
  const point = pointTypeOf(trait);
  if (point?.kind === 'wallClock' || point?.zones === 'required') return { timeZone: 'UTC' };
  return durationTypeOf(trait) ? { months: 'mean' } : {};
}

function lawFor(trait: Trait): Law | undefined {
  const duration = durationTypeOf(trait);
  if (duration?.write) return durationLaw(duration.largest >= HOURS);
  const point = pointTypeOf(trait);
  if (!point?.write) return undefined;
  return point.kind === 'wallClock' ? wallClockLaw() : instantLaw(point.zones);
}

/** Nothing if the hub refuses for a reason that loses nothing in silence. */
function converted(hub: Hub, value: unknown, from: Trait, to: Trait): [unknown] | undefined {
  try {
    return [hub.convert(value, to, { from })];
  } catch (error) {
    const refusals = ['EXPLICIT_REQUIRED', 'INEXACT', 'OUT_OF_RANGE', 'NEEDS_CONTEXT'];
    if (error instanceof MeasurandError && refusals.includes(error.code)) return undefined;
    throw error;
  }
}

export function checkTimeLaws(trait: Trait, samples: readonly unknown[], check: Check): void {
  const law = lawFor(trait);
  if (!law) return;
  const { name, probe, tries } = law;
  const hub: Hub = createHub(trait, probe);
  const survives = (value: unknown, from: Trait): boolean | string => {
    const [sent] = (converted(hub, value, from, probe) ?? []) as Probe<unknown>[];
    // A try goes as it is, so that the type meets each field.
    const written = sent && converted(hub, from === probe ? value : sent, probe, trait);
    if (!sent || !written) return true;
    const back = hub.cast(written[0], probe, { from: trait }) as Probe<unknown>;
    // A type may give its own zone to an instant that has none.
    const isSame =
      back.text === sent.text || (!sent.text.includes(' in ') && back.text.startsWith(`${sent.text} in `));
    return (
      isSame ||
      `${sent.text} was written implicitly, and came back as ${back.text}. Check read, write and what the definition says that it holds.`
    );
  };
  for (const sample of samples) check(name, sample, () => survives(sample, trait));
  for (const fields of tries) check(name, fields, () => survives(new Probe(fields), probe));
}
