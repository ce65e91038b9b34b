// `measurand/math`, on numbers, bigints and the reps of `measurand/reps`.
import Big from 'big.js';
import { Decimal } from 'decimal.js';
import { unitNames, unitOf } from './model.js';
import { oncePerBuild } from './once-per-build.js';
import { roundingModes, seeded } from './random.js';

/** Each rep, and how to make one of its values from decimal text. */
const repsOf = oncePerBuild(({ index, reps }) => {
  const [decimalRep, bigRep] = [Decimal, Big].map((library) => reps.decimalRep(library));
  return {
    number: { make: Number, rep: index.numberRep },
    bigint: { make: (text) => BigInt(Math.trunc(Number(text) * 1000)), rep: index.bigintRep },
    rational: { make: (text) => reps.rational(text, 3), rep: reps.rationalRep },
    decimal: { make: (text) => new Decimal(text), rep: decimalRep },
    big: { make: (text) => new Big(text), rep: bigRep },
  };
});

function amountOf(build, [text, unit, repName]) {
  const { make, rep } = repsOf(build)[repName];
  return build.index.delta(make(text), unitOf(build, unit), rep);
}

export function* mathCases(released) {
  const { pick, typed, sign, fraction, chance, below } = seeded();
  const { all, like } = unitNames(released);
  const repNames = Object.keys(repsOf(released));
  for (let count = 0; count < 700; count++) {
    const unit = pick(chance(0.6) ? ['m', 's', 'kg', 'deg'] : all);
    const rep = pick(['number', ...repNames]);
    const amount = () => [`${sign() * typed()}`, pick(like(unit)), chance(0.9) ? rep : pick(repNames)];
    const amounts = Array.from({ length: 3 + below(3) }, amount);
    const options = chance(0.5) ? { rounding: pick(roundingModes) } : undefined;
    const share = pick([0, 0.25, 1, -0.5, fraction()]);
    const otherRep = pick(repNames);
    const calls = {
      sum: ({ math }, list) => math.sum(list),
      'sum in a unit': ({ math }, list, target) => math.sum(list, target, options),
      mean: ({ math }, list) => math.mean(list, options),
      minOf: ({ math }, list) => math.minOf(list),
      maxOf: ({ math }, list) => math.maxOf(list),
      hypot: ({ math }, list) => math.hypot(list),
      clamp: ({ math }, [a, b, c]) => math.clamp(a, b, c),
      lerp: ({ math }, [a, b]) => math.lerp(a, b, share, options),
      'round to a step': ({ math }, [a, b]) => math.round(a, b.abs(), options),
      'round to a unit': ({ math }, [a], target) => math.round(a, target, options),
      split: ({ math }, [a, b], target) => math.split(a, [b.unit, target]),
      atan2: ({ math }, [a, b]) => math.atan2(a, b),
      to: (_, [a], target) => a.to(target, options),
      add: (_, [a, b]) => a.add(b),
      mul: (_, [a, b]) => a.mul(b),
      div: (_, [a, b]) => a.div(b),
      sqrt: (_, [a]) => a.abs().sqrt(),
      withRep: (build, [a]) => a.withRep(repsOf(build)[otherRep].rep, options),
      JSON: ({ text }, [a]) => [
        JSON.stringify(a),
        JSON.parse(JSON.stringify([a]), text.reviver({ reps: [a.rep] })),
      ],
    };
    for (const [call, calculate] of Object.entries(calls)) {
      yield {
        facts: { call, amounts, unit, options, share, otherRep },
        run: (build) =>
          calculate(
            build,
            amounts.map((each) => amountOf(build, each)),
            unitOf(build, unit),
          ),
      };
    }

    const angle = [`${pick([15 * below(48), sign() * typed()])}`, pick(['deg', 'deg', 'rad', 'rev']), rep];
    for (const call of ['sin', 'cos', 'tan'])
      yield { facts: { call, angle }, run: (build) => build.math[call](amountOf(build, angle)) };
    for (const call of ['asin', 'acos', 'atan'])
      yield { facts: { call, share }, run: ({ math }) => math[call](share) };

    const readings = [1, 2].map(() => [sign() * typed(), pick(['K', 'degC', 'degF'])]);
    for (const call of ['mean', 'minOf', 'maxOf']) {
      yield {
        facts: { call, readings },
        run: (build) =>
          build.math[call](readings.map(([value, scale]) => build.index.point(value, unitOf(build, scale)))),
      };
    }
  }
}
