// Users' traits that use the less common parts of the first release's protocol, beside the shipped ones.
import { Temporal } from 'temporal-polyfill';
import { oncePerBuild } from './once-per-build.js';
import { ownTraits, WholeFields } from './own-traits.js';

class Clip {
  constructor(frames) {
    this.frames = frames;
  }
}

const setUp = oncePerBuild((build) => {
  const { bigintRep, convertExplicitly, convertImplicitly, createHub, numberRep } = build.index;
  const { date, defineForm, defineQuantityLike, isoDuration, protobufDuration } = build.traits;
  const { ms, s } = build.symbols;
  const timeout = defineQuantityLike({
    name: 'Timeout',
    is: (value) => value?.constructor === Object && Object.keys(value).every((key) => key === 'wait'),
    reference: s,
    rep: bigintRep,
    toNumericalValue: ({ wait = 30n }) => convertImplicitly(wait),
    fromNumericalValue: (wait) => convertImplicitly({ wait }),
  });
  // Its options have names that the time kit has too, with another meaning.
  const frames = defineForm('frames');
  const clip = defineQuantityLike({
    name: 'Clip',
    type: Clip,
    reference: ms,
    rep: numberRep,
    forms: [
      frames({
        read: (value) => convertImplicitly(value.frames),
        write: (count) => convertImplicitly(new Clip(count)),
      }),
    ],
    toNumericalValue: ({ frames: count }, { fps }) =>
      fps
        ? convertImplicitly((count * 1000) / fps)
        : convertExplicitly(count * 40, 'it assumes 25 frames a second'),
    fromNumericalValue: (count, { fps = 25, largestUnit }) =>
      convertImplicitly(new Clip(largestUnit === 'frame' ? (count * fps) / 1000 : count)),
  });
  const hub = createHub(
    build.temporal.temporalAdapter(Temporal),
    ownTraits(build),
    date,
    isoDuration,
    protobufDuration,
    timeout,
    clip,
  );
  const durations = {
    isoDuration,
    protobufDuration,
    timeout,
    Clip,
    WholeFields,
    'Temporal.Duration': Temporal.Duration,
    Quantity: build.isq.time,
  };
  return { hub, durations };
});

const values = {
  'an empty object': {},
  Timeout: { wait: 5n },
  Clip: new Clip(100),
  isoDuration: 'PT1H30M',
  'Temporal.Duration': Temporal.Duration.from('P1DT2S'),
  WholeFields: new WholeFields({ minutes: 90 }),
};

const optionSets = [
  {},
  { fps: 50 },
  { fps: 50, largestUnit: 'frame' },
  { fps: 50, smallestUnit: 'frame' },
  { fps: 50, zone: 'Asia/Tokyo' },
  { fps: 50, unit: 'frame' },
  { fps: 50, locale: 'de', signal: null },
];

export function* protocolCases(released) {
  for (const [source, value] of Object.entries(values)) {
    for (const target of Object.keys(setUp(released).durations)) {
      for (const options of [undefined, ...optionSets]) {
        // The kit's own options are for the kit to judge, unless a trait with another meaning for them takes part.
        const hasClip = source === 'Clip' || target === 'Clip';
        if (!hasClip && (options?.largestUnit || options?.smallestUnit)) continue;
        const kind =
          source === 'an empty object' ? source : `options ${Object.keys(options ?? {}).join(', ')}`;
        for (const call of ['convert', 'cast']) {
          yield {
            facts: { kind, call, source, value, target, options },
            run(build) {
              const { hub, durations } = setUp(build);
              return hub[call](value, durations[target], options);
            },
          };
        }
      }
    }
  }
  for (const fields of [{ hours: 5 }, { days: 1, nanoseconds: 1 }, { months: 1 }, {}]) {
    for (const options of [{}, { rounding: 'floor', months: 'mean' }]) {
      yield {
        facts: { call: 'lengthOfFields', fields, options },
        run({ traits }) {
          const { conversion, value } = traits.lengthOfFields(
            { ...traits.fieldsOfLength(0n), ...fields },
            options,
          );
          return [conversion, value, traits.fieldsOfLength(value)];
        },
      };
    }
  }
}
