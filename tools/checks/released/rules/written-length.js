// What each duration target of `corpus/hub.js` should hold for a length, made with its own library.
import { Duration } from 'luxon';
import * as math from 'mathjs';
import { Temporal } from 'temporal-polyfill';
import { Seconds, Ticks, WholeFields } from '../corpus/own-traits.js';
import { describe } from '../describe.js';
import { refusal } from './excuses.js';
import {
  balanced,
  clockSizes,
  countOf,
  lengthOf,
  NANOSECOND,
  nearestSeconds,
  roundedSeconds,
  SECOND,
} from './paper.js';

const G = 10n ** 9n;
const toSeconds = ['hours', 'minutes', 'seconds'];
const temporal = (length) => Temporal.Duration.from(balanced(length, Object.keys(clockSizes)));

/** A length in Luxon's clock fields, the last of which may have a fraction. */
export function luxonClock(length) {
  const milliseconds = nearestSeconds((length % SECOND) * 1000n);
  return { ...balanced(length, toSeconds), ...(milliseconds && { milliseconds }) };
}

/** mathjs gets a number where a double holds the count, and otherwise a BigNumber. */
const mathjsCount = (count) => (BigInt(Number(count)) === count ? Number(count) : math.bignumber(`${count}`));

/** Whether the nearest double of seconds prints as the length, or gives it back when rounded to nanoseconds. */
function survivesAsSeconds(length) {
  const count = nearestSeconds(length);
  return [`${count}`, count.toFixed(9)].some((seconds) => lengthOf({ seconds }) === length);
}

function hrtime(length) {
  const seconds = countOf(length, SECOND, 'floor');
  return [Number(seconds), Number(length / NANOSECOND - seconds * G)];
}

/** Each has the `step` that it counts in, and writes a length that is a whole number of steps. */
const targets = {
  'Temporal.Duration': { step: NANOSECOND, write: temporal },
  'Luxon Duration': { step: NANOSECOND, write: (length) => Duration.fromObject(luxonClock(length)) },
  isoDuration: { step: NANOSECOND, write: (length) => `${temporal(length)}` },
  hrtime: { step: NANOSECOND, write: hrtime },
  protobufDuration: {
    step: NANOSECOND,
    write: (length) => ({ seconds: length / SECOND, nanos: Number((length % SECOND) / NANOSECOND) }),
  },
  Ticks: { step: 100n * NANOSECOND, write: (length) => new Ticks(length / NANOSECOND / 100n) },
  WholeFields: { step: SECOND, write: (length) => new WholeFields(balanced(length, toSeconds)) },
};

/** The outcome of a case whose source has this length, and is imported as a bigint of the unit `ns` or `s`. */
export function writtenLength(length, { call, target, options }, unit) {
  const count = length / { ns: NANOSECOND, s: SECOND }[unit];
  if (call === 'quantity') return `${count} ${unit} (kindOf(time), bigint)`;
  if (target === 'Quantity') return `${count} ${unit} (time, bigint)`;
  if (target === 'mathjs Unit') return describe(math.unit(mathjsCount(count), unit));
  if (target === 'Seconds') {
    if (survivesAsSeconds(length) && !(length % NANOSECOND))
      return describe(new Seconds(nearestSeconds(length)));
    if (call === 'convert') return refusal('INEXACT');
    return describe(new Seconds(roundedSeconds(length, options?.rounding)));
  }
  const { step, write } = targets[target];
  if (length % step === 0n) return describe(write(length));
  if (call === 'convert') return refusal('INEXACT');
  return describe(write(countOf(length, step, options?.rounding ?? 'halfExpand') * step));
}
