// Codecs beside zod's own, and beside `hub.convert` on the same pair in the smallest hub that can do it.
import assert from 'node:assert/strict';
import { createHub } from 'measurand';
import { s } from 'measurand/symbols';
import { date, durationText, isoInstant, numberIn, unixSeconds } from 'measurand/traits';
import { Temporal } from 'temporal-polyfill';
import * as z from 'zod';
import { adapters, fullHub } from './every-trait.js';
import { beside, shortDecimals } from './harness.js';
import { dates, durations } from './time-values.js';

const { Instant, Duration } = Temporal;
const check = (a, b) =>
  assert.equal(`${a.epochNanoseconds ?? a.toJSON?.() ?? a}`, `${b.epochNanoseconds ?? b.toJSON?.() ?? b}`);
const texts = () => dates().map((each) => each.toISOString());
const seconds = () => dates().map((each) => Math.floor(each / 1000));

function besideZod(name, values, format, target, zodCodec) {
  const { decode } = fullHub.codec(format, target);
  return [
    name,
    '`z.codec`',
    () => beside({ values: values(), ours: decode, peer: (value) => zodCodec.decode(value), check }),
  ];
}

function besideConvert(name, values, format, target, targetTraits) {
  const codec = fullHub.codec(format, target);
  const small = createHub(format, targetTraits);
  const race = (inputs, ours, goal) => () =>
    beside({ values: inputs(), ours, peer: (value) => small.convert(value, goal), check });
  return [
    [`${name}, decode`, '`hub.convert`', race(values, codec.decode, target)],
    [`${name}, encode`, '`hub.convert`', race(() => values().map(codec.decode), codec.encode, format)],
  ];
}

const clockTexts = () => durations('hours', 'minutes').map(({ hours, minutes }) => `${hours}h${minutes}m`);

export const cases = [
  besideZod(
    'ISO text → Date',
    texts,
    isoInstant,
    Date,
    z.codec(z.iso.datetime(), z.date(), {
      decode: (text) => new Date(text),
      encode: (each) => each.toISOString(),
    }),
  ),
  besideZod(
    'epoch seconds → Instant',
    seconds,
    unixSeconds,
    Instant,
    z.codec(z.int(), z.instanceof(Instant), {
      decode: (count) => Instant.fromEpochMilliseconds(count * 1000),
      encode: (instant) => instant.epochMilliseconds / 1000,
    }),
  ),
  ...besideConvert('ISO text and Date', texts, isoInstant, Date, date),
  ...besideConvert('epoch seconds and Date', seconds, unixSeconds, Date, date),
  ...besideConvert('`1h30m` and Temporal.Duration', clockTexts, durationText, Duration, adapters.temporal),
  ...besideConvert('seconds and Temporal.Duration', shortDecimals, numberIn(s), Duration, adapters.temporal),
];
