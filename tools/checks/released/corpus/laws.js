// The law checkers must go on passing sound traits and reps, and failing faulty ones.
import { FileTime, ownTraits, Ticks } from './own-traits.js';
import { firstTraits, samples } from './shipped-traits.js';

/** A checker may gain laws, so only its verdict is compared. */
const verdictOf = (violations) => (violations.length ? 'faulty' : 'sound');

const checking = (call, subject, argumentsIn) => ({
  facts: { call, subject },
  run: (build) => verdictOf(build.laws[call](...argumentsIn(build))),
});

const own = (build, type) => ownTraits(build).find((trait) => trait.type === type);
const counts = [-3n, 0n, 7n, 10n ** 12n];
const ticks = counts.map((count) => new Ticks(count));
const times = counts.map((count) => new FileTime(count));

export function* lawCases() {
  for (const name of ['hrtime', 'protobufDuration'])
    yield checking('checkQuantityLike', name, (build) => [
      firstTraits(build).quantity[name],
      samples[name].slice(0, 1),
    ]);
  yield checking('checkQuantityPointLike', 'date', ({ traits }) => [traits.date, samples.date]);
  yield checking('checkQuantityLike', 'Ticks', (build) => [own(build, Ticks), ticks]);
  yield checking('checkQuantityLike', 'Ticks, written one too many', (build) => [
    {
      ...own(build, Ticks),
      fromNumericalValue: (count) => build.index.convertImplicitly(new Ticks(count + 1n)),
    },
    ticks,
  ]);
  yield checking('checkQuantityLike', 'Ticks, in the wrong unit', (build) => [
    own(build, Ticks),
    ticks,
    { expected: ({ count }) => build.index.quantity(count, build.symbols.ns) },
  ]);
  yield checking('checkQuantityPointLike', 'FileTime', (build) => [own(build, FileTime), times]);
  yield checking('checkQuantityPointLike', 'FileTime, written backwards', (build) => [
    {
      ...own(build, FileTime),
      fromQuantity: ({ value }) => build.index.convertImplicitly(new FileTime(-value)),
    },
    times,
  ]);
  for (const [rep, values] of Object.entries({ bigintRep: counts, numberRep: [-2, 0.5, 1, 4] })) {
    for (const call of ['checkWeakQuantity', 'checkQuantityOne'])
      yield checking(call, rep, ({ index }) => [index[rep], values]);
    yield checking('checkQuantityOneWith', rep, ({ index }) => [index[rep], values, values]);
    yield checking('checkWeakQuantityWith', rep, ({ index }) => [
      [index[rep], index.numberRep],
      values,
      [1, -4],
    ]);
  }
}
