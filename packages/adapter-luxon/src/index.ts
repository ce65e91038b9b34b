import {
  bigintRep,
  type Conversion,
  convertExplicitly,
  MeasurandError,
  type QuantityLike,
  type QuantityPointLike,
  quantity,
  type RoundingOptions,
  type Trait,
} from '@measurand/core';
import { type second, unixEpoch } from '@measurand/core/units';
import {
  calendarDuration,
  defineQuantityLike,
  defineQuantityPointLike,
  epochMilliseconds,
  fieldsOfLength,
  zonedInstant,
} from '@measurand/traits';
import type { DateTime, Duration, Interval } from 'luxon';
import { readInstant, readMilliseconds, readZoned, writeInstant, writeMilliseconds } from './date-time';
import {
  checkValid,
  hasFlag,
  type Luxon,
  type LuxonDurationOptions,
  type LuxonZoneOptions,
} from './luxon-types';
import { usualMatrixTest } from './matrix';
import { nanosecond } from './nanoseconds';
import { readFields } from './read-fields';
import { readLength } from './read-length';
import { writeFields } from './write-duration';

type Types<
  Input,
  Output,
  Class,
  Imports extends Conversion,
  Exports extends Conversion,
  ImportOptions,
  ExportOptions,
> = {
  input: Input;
  output: Output;
  type: Class;
  spec: typeof second.spec;
  value: bigint;
  root: 'unixEpoch';
  imports: Imports;
  exports: Exports;
  importOptions: ImportOptions;
  exportOptions: ExportOptions;
};

/** The traits that `luxonAdapter` makes. */
export type LuxonAdapter = readonly [
  QuantityLike<
    Types<
      Duration<boolean>,
      Duration<true>,
      typeof Duration,
      Conversion,
      'implicit',
      LuxonDurationOptions,
      unknown
    >
  >,
  QuantityPointLike<
    Types<
      DateTime<boolean>,
      DateTime<true>,
      typeof DateTime,
      Conversion,
      'implicit',
      unknown,
      LuxonZoneOptions
    >
  >,
  QuantityLike<Types<Interval<boolean>, never, typeof Interval, 'explicit', never, unknown, unknown>>,
];

/**
 * Traits for Luxon's Duration and DateTime in both directions, and for the length of an Interval as an explicit
 * import. It accepts the values of any copy of Luxon, and makes those of the given one.
 *
 * @example
 * import * as luxon from 'luxon';
 * const hub = createHub(luxonAdapter(luxon));
 * hub.convert(quantity(90, min), luxon.Duration); // { hours: 1, minutes: 30 }
 */
export function luxonAdapter(luxon: Luxon): LuxonAdapter;
export function luxonAdapter(luxon: Luxon): readonly Trait[] {
  if (!luxon?.DateTime || !luxon.Duration || !luxon.Interval || !luxon.Info) {
    throw new MeasurandError(
      'INVALID_DEFINITION',
      "luxonAdapter needs the whole module. Use import * as luxon from 'luxon'.",
    );
  }
  const hasUsualMatrix = usualMatrixTest(luxon);
  const inNanoseconds = { reference: nanosecond, rep: bigintRep };
  return [
    defineQuantityLike({
      ...inNanoseconds,
      name: 'luxon.Duration',
      type: luxon.Duration,
      is: hasFlag<Duration>('isLuxonDuration'),
      forms: [
        calendarDuration({
          read: (duration: Duration, options) => readFields(duration, hasUsualMatrix(duration), options),
          write: (fields) => writeFields(luxon, fields),
        }),
      ],
      toNumericalValue: readLength,
      fromNumericalValue: (length) => writeFields(luxon, fieldsOfLength(length)),
    }),
    defineQuantityPointLike({
      ...inNanoseconds,
      name: 'luxon.DateTime',
      type: luxon.DateTime,
      is: hasFlag<DateTime>('isLuxonDateTime'),
      pointOrigin: unixEpoch,
      forms: [
        zonedInstant({
          read: readZoned,
          write: (data, options: LuxonZoneOptions & RoundingOptions) =>
            writeInstant(luxon, data.epochNanoseconds, options.timeZone ?? data.timeZone, options),
        }),
        epochMilliseconds({
          read: readMilliseconds,
          write: (time, options: LuxonZoneOptions) => writeMilliseconds(luxon, time, options.timeZone),
        }),
      ],
      toQuantity(dateTime, options) {
        const { conversion, value, reason } = readInstant(dateTime, options);
        return { conversion, value: quantity(value, nanosecond), reason };
      },
      fromQuantity: ({ value }, options: LuxonZoneOptions & RoundingOptions) =>
        writeInstant(luxon, value, options.timeZone, options),
    }),
    defineQuantityLike({
      ...inNanoseconds,
      name: 'luxon.Interval',
      type: luxon.Interval,
      is: hasFlag<Interval>('isLuxonInterval'),
      toNumericalValue(interval, options) {
        checkValid(interval, 'Interval');
        const at = (end: DateTime | null): bigint => readInstant(end as DateTime, options).value;
        return convertExplicitly(at(interval.end) - at(interval.start), 'only its length is kept');
      },
    }),
  ];
}
