// Every time type to every other, through each call of the hub.
import { explained } from '../explained.js';
import { seeded } from '../random.js';
import { durationValues } from './duration-values.js';
import { setUps } from './hubs.js';
import { instantValues } from './instant-values.js';
import { durationOptions, instantOptions } from './options.js';

const hubNames = [
  'full',
  'full',
  'full',
  'full',
  'full',
  'no Temporal',
  'no Temporal',
  'no stepping',
  'no plugins',
];

/** The case of one call. `from` and `target` are names among the targets of `hubs.js`, and `unit` a symbol. */
export function callOnHub(facts, role, valueIn = () => facts.value) {
  return {
    facts,
    run(build, restated = {}) {
      const { hub: hubName, call, target, unit, from, options } = { ...facts, ...restated };
      const { hub, targets } = setUps[hubName](build);
      const value = restated.value ?? valueIn(build);
      const given = from ? { ...options, from: targets[role][from] } : options;
      if (call === role) return hub[role](value, given);
      if (call === 'toNumber') return hub.toNumber(value, build.symbols[unit], given);
      if (call === 'explain') return explained(hub, value, targets[role][target], given);
      return hub[call](value, targets[role][target], given);
    },
  };
}

function* everyPair(released, random, { role, makers, makeOptions, valuesOfEach }) {
  const { pick, chance } = random;
  for (const [source, make] of Object.entries(makers)) {
    for (let count = 0; count < valuesOfEach; count++) {
      const made = make();
      const hub = pick(hubNames);
      const value = made.valueIn ? made.valueIn(released) : made.value;
      // A call with no options may take a way of its own, so it gets a good share.
      const options =
        count % 3 ? makeOptions(random, made.zone) : pick([undefined, undefined, undefined, {}]);
      const from = chance(options ? 0.7 : 0.3) ? made.from : undefined;
      const calling = (facts) =>
        callOnHub({ hub, source, value, from, options, ...facts }, role, made.valueIn);

      yield calling({ call: role });
      if (role === 'quantity') yield calling({ call: 'toNumber', unit: pick(['ns', 'ms', 's', 'h', 'd']) });
      for (const target of Object.keys(setUps[hub](released).targets[role])) {
        yield calling({ call: 'convert', target });
        yield calling({ call: 'cast', target });
        if (chance(0.15)) yield calling({ call: 'explain', target });
      }
    }
  }
}

export function durationPairCases(released) {
  const random = seeded();
  const makers = durationValues(random);
  return everyPair(released, random, {
    role: 'quantity',
    makers,
    makeOptions: durationOptions,
    valuesOfEach: 100,
  });
}

export function instantPairCases(released) {
  const random = seeded();
  const makers = instantValues(random);
  return everyPair(released, random, {
    role: 'point',
    makers,
    makeOptions: instantOptions,
    valuesOfEach: 60,
  });
}
