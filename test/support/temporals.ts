import { Temporal as jsTemporal } from '@js-temporal/polyfill';
import { Temporal as polyfill } from 'temporal-polyfill/implementation';

/** Every Temporal that this runtime has. */
export const temporals = [
  ['temporal-polyfill', polyfill],
  ['@js-temporal/polyfill', jsTemporal],
  ...(globalThis.Temporal ? [['native', globalThis.Temporal]] : []),
];

if (process.env.REQUIRE_NATIVE_TEMPORAL && !globalThis.Temporal)
  throw new Error('This runtime has no Temporal.');

const names = 'years months weeks days hours minutes seconds milliseconds microseconds nanoseconds'.split(
  ' ',
);

/** The fields that are not zero. One polyfill prints durations in the digits of the locale, so text will not do. */
export const fieldsOf = (duration) =>
  Object.fromEntries(names.filter((name) => duration[name]).map((name) => [name, duration[name]]));
