// What the traits of instants, wall clocks and times of day share: all are points in time.
import {
  bigintRep,
  type Converted,
  convertImplicitly,
  type FormAccess,
  type PointOrigin,
  type Quantity,
  quantity,
  type Trait,
  type Unit,
} from '@measurand/core';
import type { Answer, Ratio } from '@measurand/core/internal';
import { second, unixEpoch } from '@measurand/core/units';
import {
  asOffset,
  asZoned,
  type Context,
  DAY_STEP,
  essenceOfTime,
  modeForTimes,
  type PointType,
  readTime,
  SECOND_STEP,
  stepFor,
  type Time,
  type TimeOfDayType,
  type TimeOptions,
  timeOfMilliseconds,
  timeOfNanoseconds,
} from '@measurand/time/internal';
import { epochMilliseconds, LAST_MILLISECOND } from '../forms/epoch-milliseconds';
import { zonedInstant } from '../forms/zoned-instant';
import { converted, inNanoseconds } from './answers';
import { HubContext } from './context';
import type { Meaning } from './copies';
import type { CommonDefinition } from './definition';
import { zoneKeys } from './options';
import { nanosecond, unitOfStep, wholeNanoseconds } from './step-units';
import { type Stages, timeTrait } from './time-trait';

export type Read = (value: unknown, options?: TimeOptions) => Answer<Time>;
export type Write = (time: Time, options?: TimeOptions) => Answer<unknown>;
type Offset = Quantity<typeof second.spec, bigint>;

/** 2024-03-17T09:00:00Z. */
const SAMPLE_SECONDS = 1_710_666_000n;

const hasClock = (type: PointType | TimeOfDayType): boolean =>
  type.kind !== 'instant' || type.zones !== 'none';

const zonedForm = (read: Read, write: Write | undefined): FormAccess =>
  zonedInstant<unknown, TimeOptions, TimeOptions>({
    read(value, options) {
      const source = read(value, options);
      const zoned = asZoned(source.value, new HubContext(options));
      return zoned && converted({ value: zoned.value, reason: source.reason ?? zoned.reason });
    },
    write:
      write &&
      (({ epochNanoseconds, timeZone }, options) =>
        converted(write(timeOfNanoseconds('instant', epochNanoseconds).setZone({ timeZone }), options))),
  });

const millisecondsForm = (read: Read, write: Write | undefined): FormAccess =>
  epochMilliseconds<unknown, TimeOptions, TimeOptions>({
    read(value, options) {
      const { value: time, reason } = read(value, options);
      const count = time.seconds * 1000 + time.nanosecond / 1e6;
      const isWhole = time.kind === 'instant' && !time.exact && time.nanosecond % 1e6 === 0;
      const isPlain = isWhole && !reason && options?.smallestUnit === undefined;
      return isPlain && Math.abs(count) <= LAST_MILLISECOND ? convertImplicitly(count) : undefined;
    },
    write: write && ((count, options) => converted(write(timeOfMilliseconds(count), options))),
  });

/** How a type's times are counted from an origin, in nanoseconds. */
interface Scale {
  readonly pointOrigin: PointOrigin;
  countOf(time: Time, context: Context): Ratio;
  timeAt(nanoseconds: bigint): Time;
}

export const fromEpoch: Scale = {
  pointOrigin: unixEpoch,
  countOf: asOffset,
  timeAt: (nanoseconds) => timeOfNanoseconds('instant', nanoseconds),
};

/**
 * The members that convert to and from the model's points. An offset is in `unit` if it is a whole number of that,
 * and otherwise in nanoseconds.
 */
export function pointMeaning(
  { pointOrigin, countOf, timeAt }: Scale,
  read: Read,
  write: Write | undefined,
  unit: Unit<typeof second.spec> = nanosecond,
): Meaning {
  const unitSize = quantity(1n, unit).valueIn(nanosecond);
  const offsetOf = (count: bigint): Offset =>
    count % unitSize === 0n ? quantity(count / unitSize, unit) : quantity(count, nanosecond);

  function toQuantity(value: unknown, options: TimeOptions = {}): Converted<Offset> {
    const { value: time, reason } = read(value, options);
    return inNanoseconds(countOf(time, new HubContext(options)), modeForTimes(options), reason, offsetOf);
  }

  const fromQuantity =
    write &&
    ((offset: Offset, options?: TimeOptions): Converted<unknown> =>
      converted(write(timeAt(wholeNanoseconds(offset, options)), options)));

  return { role: 'point', reference: unit, rep: bigintRep, pointOrigin, toQuantity, fromQuantity };
}

export const pointStages = (
  type: PointType | TimeOfDayType,
  read: Read,
  write: Write | undefined,
): Stages<Time> => ({
  sharedForms: [zonedForm(read, hasClock(type) ? write : undefined), millisecondsForm(read, write)],
  read,
  write,
  type,
  noun: type.step === DAY_STEP ? 'a date' : 'a date and time',
  sample: quantity(SAMPLE_SECONDS, second),
  essenceOf: essenceOfTime,
  resolution(options) {
    const step = stepFor(type.step, options);
    // Steps above a second follow a zone's clock, which the model does not have.
    return step > SECOND_STEP ? nanosecond : unitOfStep(step);
  },
  keysThatMatter(options: TimeOptions, way) {
    const usesZone = type.kind !== 'instant' || (way === 'to' && hasClock(type));
    if (usesZone || options.smallestUnit !== undefined) return ['smallestUnit', ...zoneKeys];
    // Text may give a wall clock and its zone, with no offset.
    return hasClock(type) ? ['smallestUnit', 'disambiguation'] : ['smallestUnit'];
  },
});

/** `fitAndWrite` is given, so that a program with only instants carries no code for wall clocks. A source only has none. */
export function pointTrait<Type extends PointType>(
  definition: CommonDefinition<unknown, unknown>,
  type: Type,
  fitAndWrite: ((type: Type, time: Time, context: Context) => Answer<unknown>) | undefined,
  unit?: Unit<typeof second.spec>,
): Trait {
  const read: Read = (value, options) => readTime(type, value, new HubContext(options));
  const write: Write | undefined =
    fitAndWrite && ((time, options) => fitAndWrite(type, time, new HubContext(options)));
  return timeTrait(definition, pointMeaning(fromEpoch, read, write, unit), pointStages(type, read, write));
}
