import { type DurationInput, toMilliseconds, toNanoseconds } from 'measurand/duration';

export const delayOf = (delay: DurationInput) => toMilliseconds(delay);
console.log(`${delayOf('1.1h')} ${delayOf({ minutes: 5 })} ${toNanoseconds('PT1.5S')}`);
