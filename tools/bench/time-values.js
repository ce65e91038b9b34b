import { Temporal } from 'temporal-polyfill';
import { inputs } from './harness.js';

const upTo = (random, most) => 1 + Math.floor(random() * most);

/** Durations with the named fields, each within its usual range. */
export function durations(...names) {
  const most = { days: 28, hours: 23, minutes: 59, seconds: 59, milliseconds: 999 };
  return inputs((random) =>
    Temporal.Duration.from(Object.fromEntries(names.map((name) => [name, upTo(random, most[name])]))),
  );
}

export const instants = () => inputs((random) => Temporal.Instant.fromEpochMilliseconds(upTo(random, 2e12)));
export const dates = () => instants().map((instant) => new Date(instant.epochMilliseconds));
