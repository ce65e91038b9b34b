import {
  bigintRep,
  type Converted,
  convertExplicitly,
  convertImplicitly,
  MeasurandError,
  type Quantity,
  quantity,
  type Trait,
} from '@measurand/core';
import { nano, second, unixEpoch } from '@measurand/core/units';
import {
  defineQuantityPointLike,
  epochMilliseconds,
  type ZonedInstant,
  zonedInstant,
} from '@measurand/traits';
import {
  type Disambiguation,
  hasTag,
  type Instant,
  type PlainDate,
  type PlainDateTime,
  type Temporal,
  type TemporalPlainOptions,
  type TemporalZoneOptions,
  type ZonedDateTime,
} from './temporal-types';
import { withinRange } from './within-range';

const nanosecond = nano(second);
const fromEpoch = { reference: nanosecond, rep: bigintRep, pointOrigin: unixEpoch };

// `epochNanoseconds` is the one exact reading: strings round old offsets, and `epochMilliseconds` floors.
const offsetOf = ({
  epochNanoseconds,
}: {
  epochNanoseconds: bigint;
}): Converted<Quantity<typeof second.spec, bigint>> =>
  convertImplicitly(quantity(epochNanoseconds, nanosecond));

function readMilliseconds({ epochNanoseconds }: Instant): Converted<number> | undefined {
  const time = epochNanoseconds / 1_000_000n;
  return time * 1_000_000n === epochNanoseconds ? convertImplicitly(Number(time)) : undefined;
}

function inRange(offset: bigint): bigint {
  if (offset >= -8_640_000_000_000_000_000_000n && offset <= 8_640_000_000_000_000_000_000n) return offset;
  throw new MeasurandError(
    'OUT_OF_RANGE',
    `${offset} ns is past the ±8.64e21 ns that Temporal spans. Check the unit.`,
  );
}

function inZone(
  temporal: Temporal,
  offset: bigint,
  timeZone: string | undefined,
  subject: string,
): ZonedDateTime {
  if (timeZone === undefined) {
    throw new MeasurandError(
      'NEEDS_CONTEXT',
      `${subject} needs a time zone. Give one, as in { timeZone: 'Europe/Paris' }.`,
    );
  }
  inRange(offset);
  try {
    return new temporal.ZonedDateTime(offset, timeZone);
  } catch (cause) {
    throw new MeasurandError(
      'INVALID_VALUE',
      `Temporal does not know the time zone ${timeZone}. Give a name such as Europe/Paris, or an offset such as +03:00.`,
      { cause },
    );
  }
}

function readZoned({
  epochNanoseconds,
  timeZoneId: timeZone,
  calendarId,
}: ZonedDateTime): Converted<ZonedInstant> {
  const data = { epochNanoseconds, timeZone };
  return calendarId === 'iso8601'
    ? convertImplicitly(data)
    : convertExplicitly(data, `its ${calendarId} calendar is dropped`);
}

/** Temporal would settle a gap or an overlap silently, so both ends are tried. */
function resolve(
  temporal: Temporal,
  plain: PlainDateTime | PlainDate,
  { timeZone, disambiguation = 'reject' }: TemporalPlainOptions,
): ZonedDateTime {
  const zone = inZone(temporal, 0n, timeZone, `${plain} is no instant, and`).timeZoneId;
  const at = (choice: Disambiguation): ZonedDateTime =>
    withinRange(
      () =>
        ('toPlainDate' in plain ? plain : plain.toPlainDateTime()).toZonedDateTime(zone, {
          disambiguation: choice,
        }),
      () => `${plain} in ${zone}`,
    );
  const earlier = at('earlier');
  if (disambiguation === 'compatible' || disambiguation === 'later') return at(disambiguation);
  if (disambiguation === 'earlier' || earlier.epochNanoseconds === at('later').epochNanoseconds)
    return earlier;
  throw new MeasurandError(
    'AMBIGUOUS',
    `The clocks in ${zone} skip ${plain} or show it twice. Give { disambiguation: 'earlier' }, 'later' or 'compatible'.`,
  );
}

export function instantTraits(temporal: Temporal): Trait[] {
  const zoned = (offset: bigint, timeZone: string | undefined): Converted<ZonedDateTime> =>
    convertImplicitly(inZone(temporal, offset, timeZone, 'A Temporal.ZonedDateTime'));
  const plain = (name: 'PlainDateTime' | 'PlainDate'): Trait =>
    defineQuantityPointLike({
      ...fromEpoch,
      name: `Temporal.${name}`,
      type: temporal[name] as { prototype: PlainDateTime | PlainDate },
      is: hasTag<PlainDateTime | PlainDate>(`Temporal.${name}`),
      forms: [
        zonedInstant({
          read: (value: PlainDateTime | PlainDate, options: TemporalPlainOptions) =>
            readZoned(resolve(temporal, value, options)),
        }),
      ],
      toQuantity: (value, options: TemporalPlainOptions) => offsetOf(resolve(temporal, value, options)),
    });
  return [
    defineQuantityPointLike({
      ...fromEpoch,
      name: 'Temporal.Instant',
      type: temporal.Instant,
      is: hasTag<Instant>('Temporal.Instant'),
      forms: [
        epochMilliseconds<Instant>({
          read: readMilliseconds,
          write: (time) => convertImplicitly(temporal.Instant.fromEpochMilliseconds(time)),
        }),
      ],
      toQuantity: offsetOf,
      fromQuantity: ({ value }) => convertImplicitly(new temporal.Instant(inRange(value))),
    }),
    defineQuantityPointLike({
      ...fromEpoch,
      name: 'Temporal.ZonedDateTime',
      type: temporal.ZonedDateTime,
      is: hasTag<ZonedDateTime>('Temporal.ZonedDateTime'),
      forms: [
        zonedInstant({
          read: readZoned,
          write: (data, { timeZone = data.timeZone }: TemporalZoneOptions) =>
            zoned(data.epochNanoseconds, timeZone),
        }),
      ],
      toQuantity: offsetOf,
      fromQuantity: ({ value }, { timeZone }: TemporalZoneOptions) => zoned(value, timeZone),
    }),
    plain('PlainDateTime'),
    plain('PlainDate'),
  ];
}
