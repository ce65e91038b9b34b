import {
  bigintRep,
  convertImplicitly,
  MeasurandError,
  type QuantityLike,
  type QuantityPointLike,
  quantity,
} from '@measurand/core';
import { nano, second, unixEpoch } from '@measurand/core/units';
import { defineQuantityLike, defineQuantityPointLike } from '../define-trait';
import { BILLION, floorSplit } from './seconds-and-nanos';

/** The two halves of a 64-bit integer, as the `long` package keeps them. */
type Long = {
  readonly low: number;
  readonly high: number;
  readonly unsigned?: boolean;
};

type Seconds = number | bigint | string | Long;

/** A message as the protobuf libraries give it. They leave out a field that is zero. */
type Message<TypeName = string> = {
  readonly $typeName?: TypeName;
  readonly seconds?: Seconds | null;
  readonly nanos?: number | null;
  /** Keeps out the durations of other libraries, which also have `seconds`. */
  readonly minutes?: never;
};

type Types<TypeName, Root extends string> = {
  input: Message<TypeName>;
  output: { seconds: bigint; nanos: number };
  type: never;
  spec: typeof second.spec;
  value: bigint;
  root: Root;
  imports: 'implicit';
  exports: 'implicit';
  importOptions: unknown;
  exportOptions: unknown;
};

const nanosecond = nano(second);

/** With any other field it is something else, such as `{ minutes, seconds }`, and reading it would lose that. */
function isMessage(value: unknown, typeName: string): boolean {
  if (typeof value !== 'object' || value === null) return false;
  if ('$typeName' in value) return value.$typeName === typeName;
  // ts-proto's name for the same field.
  if ('$type' in value && typeof value.$type === 'string') return value.$type === typeName;
  return (
    ('seconds' in value || 'nanos' in value) &&
    !('minutes' in value || 'nanoseconds' in value) &&
    Object.keys(value).every((key) => key === 'seconds' || key === 'nanos' || /^[$_]/.test(key))
  );
}

const invalid = (kind: string, why: string): MeasurandError =>
  new MeasurandError('INVALID_VALUE', `This is no valid protobuf ${kind}: ${why}. Check where it was made.`);

function wholeSeconds(seconds: Seconds, kind: string): bigint {
  if (typeof seconds === 'object' && Number.isInteger(seconds.low) && Number.isInteger(seconds.high)) {
    return (BigInt(seconds.unsigned ? seconds.high >>> 0 : seconds.high) << 32n) + BigInt(seconds.low >>> 0);
  }
  const isWhole =
    typeof seconds === 'string'
      ? /^-?\d{1,20}$/.test(seconds)
      : typeof seconds === 'bigint' || Number.isInteger(seconds);
  if (!isWhole) throw invalid(kind, `its seconds, ${seconds}, are no whole number`);
  return BigInt(seconds as number | bigint | string);
}

function inRange(seconds: bigint, kind: string, least: bigint, most: bigint): bigint {
  if (seconds >= least && seconds <= most) return seconds;
  throw new MeasurandError(
    'OUT_OF_RANGE',
    `A protobuf ${kind} holds ${least} to ${most} s, not ${seconds}. Check the unit.`,
  );
}

const durationSeconds = (seconds: bigint): bigint =>
  inRange(seconds, 'Duration', -315_576_000_000n, 315_576_000_000n);
const timestampSeconds = (seconds: bigint): bigint =>
  inRange(seconds, 'Timestamp', -62_135_596_800n, 253_402_300_799n);

function read(message: Message, kind: string, leastNanos: number): [seconds: bigint, nanos: bigint] {
  const nanos = message.nanos ?? 0;
  if (!Number.isInteger(nanos) || nanos < leastNanos || nanos > 999_999_999) {
    throw invalid(kind, `its nanos, ${nanos}, are no whole number from ${leastNanos} to 999999999`);
  }
  return [wholeSeconds(message.seconds ?? 0, kind), BigInt(nanos)];
}

/**
 * `google.protobuf.Duration`. It reads seconds as a number, bigint, string or Long, and writes
 * `{ seconds: bigint, nanos }` with both of one sign.
 */
export const protobufDuration = defineQuantityLike({
  name: 'protobufDuration',
  is: (value) => isMessage(value, 'google.protobuf.Duration'),
  reference: nanosecond,
  rep: bigintRep,
  toNumericalValue(message: Message) {
    const [seconds, nanos] = read(message, 'Duration', -999_999_999);
    if (seconds * nanos < 0n)
      throw invalid('Duration', `its seconds, ${seconds}, and nanos, ${nanos}, differ in sign`);
    return convertImplicitly(durationSeconds(seconds) * BILLION + nanos);
  },
  fromNumericalValue: (length) =>
    convertImplicitly<Message>({
      seconds: durationSeconds(length / BILLION),
      nanos: Number(length % BILLION),
    }),
}) as QuantityLike as QuantityLike<Types<'google.protobuf.Duration', string>>;

/**
 * `google.protobuf.Timestamp`, for the years 1 to 9999. It reads seconds as a number, bigint, string or Long, and
 * writes `{ seconds: bigint, nanos }` with nanos never negative.
 */
export const protobufTimestamp = defineQuantityPointLike({
  name: 'protobufTimestamp',
  is: (value) => isMessage(value, 'google.protobuf.Timestamp'),
  reference: nanosecond,
  rep: bigintRep,
  pointOrigin: unixEpoch,
  toQuantity(message: Message) {
    const [seconds, nanos] = read(message, 'Timestamp', 0);
    return convertImplicitly(quantity(timestampSeconds(seconds) * BILLION + nanos, nanosecond));
  },
  fromQuantity({ value }) {
    const [seconds, nanos] = floorSplit(value);
    return convertImplicitly<Message>({ seconds: timestampSeconds(seconds), nanos });
  },
}) as QuantityPointLike as QuantityPointLike<Types<'google.protobuf.Timestamp', 'unixEpoch'>>;
