// `measurand/duration`, on every duration that the hub is given.
import { durationFields } from '../../describe.js';
import { seeded } from '../random.js';
import { durationValues } from './duration-values.js';
import { durationSpellings, withSlip } from './text.js';

export function* noHubCases(released) {
  const random = seeded();
  const { pick, some, number, typed } = random;
  const makers = durationValues(random);
  const counts = () => [1, -2, 90, 0.5, typed(), number(), 5n, '5', undefined];
  const sources = {
    ...makers,
    number: () => ({ value: number() }),
    'plain fields': () => ({
      value: some(Object.fromEntries([...durationFields, 'millis'].map((name) => [name, counts()])), 0.15),
    }),
    'unusual text': () => ({ value: pick(durationSpellings) }),
    'text with a slip': () => ({
      value: withSlip(pick([makers.isoDuration, makers.durationText])().value, random),
    }),
  };
  for (const [source, make] of Object.entries(sources)) {
    for (let count = 0; count < 150; count++) {
      const made = make();
      const valueIn = made.valueIn ?? (() => made.value);
      for (const call of ['toMilliseconds', 'toNanoseconds']) {
        yield {
          facts: { call, source, value: valueIn(released) },
          run: (build) => build.duration[call](valueIn(build)),
        };
      }
    }
  }
}
