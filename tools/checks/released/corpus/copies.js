// Shipped traits that a user has copied with one member replaced, as the source and as the target.
import { oncePerBuild } from './once-per-build.js';
import { samples } from './shipped-traits.js';
import { writtenOut } from './written-out.js';

class Renamed {}

/** For each member, functions from the original trait to its replacement. */
function replacementsOf(build) {
  const { bigintRep, convertExplicitly, convertImplicitly, numberRep, point, quantity, relativeOrigin } =
    build.index;
  const { calendarDuration, epochMilliseconds, fieldsOfLength, zonedInstant } = build.traits;
  const { h, ms, ns, s } = build.symbols;
  const gps = relativeOrigin('gps', point(315_964_800n, s, build.units.unixEpoch));
  const fixedRead = (data) => ({ read: () => convertImplicitly(data) });
  const echo = { write: (data) => convertImplicitly({ written: data }) };
  const fiveHours = { ...fieldsOfLength(0n), hours: 5 };
  const inTokyo = { epochNanoseconds: 5_000_000n, timeZone: 'Asia/Tokyo' };
  const explicitly =
    (member) =>
    (trait) =>
    (...args) =>
      convertExplicitly(trait[member](...args).value, 'it is a copy');
  const wrapped =
    (member) =>
    (trait) =>
    (...args) =>
      trait[member](...args);
  const both = {
    nothing: { 'a plain copy': () => undefined },
    name: { another: () => 'Renamed' },
    type: { another: () => Renamed, none: () => undefined },
    is: {
      never: () => () => false,
      wrapped: (trait) => (value) => trait.is?.(value) ?? value instanceof trait.type,
    },
    reference: { s: () => s, ms: () => ms, ns: () => ns, 'a function': () => () => ms },
    rep: { number: () => numberRep, bigint: () => bigintRep },
    referenceFor: { none: () => undefined },
    shortcut: { none: () => undefined, declining: () => () => undefined },
  };
  const noForms = { empty: () => [], none: () => undefined };
  return {
    quantity: {
      ...both,
      forms: { ...noForms, own: () => [calendarDuration({ ...fixedRead(fiveHours), ...echo })] },
      toNumericalValue: {
        none: () => undefined,
        wrapped: wrapped('toNumericalValue'),
        explicit: explicitly('toNumericalValue'),
        doubled: (trait) => (value, options) => {
          const { value: count, ...rest } = trait.toNumericalValue(value, options);
          return { conversion: rest.conversion, reason: rest.reason, value: count + count };
        },
      },
      fromNumericalValue: {
        none: () => undefined,
        wrapped: wrapped('fromNumericalValue'),
        explicit: explicitly('fromNumericalValue'),
        'of two arguments': (trait) => (count, options) => trait.fromNumericalValue(count, options),
        echoing: () => (count) => convertImplicitly({ count }),
      },
    },
    point: {
      ...both,
      pointOrigin: { gps: () => gps, 'a function': () => () => gps },
      forms: {
        ...noForms,
        zoned: () => [zonedInstant({ ...fixedRead(inTokyo), ...echo })],
        milliseconds: () => [epochMilliseconds({ ...fixedRead(5), ...echo })],
      },
      toQuantity: {
        none: () => undefined,
        wrapped: wrapped('toQuantity'),
        explicit: explicitly('toQuantity'),
        later: (trait) => (value, options) =>
          convertImplicitly(trait.toQuantity(value, options).value.add(quantity(1n, h))),
      },
      fromQuantity: {
        none: () => undefined,
        wrapped: wrapped('fromQuantity'),
        explicit: explicitly('fromQuantity'),
        'of two arguments': (trait) => (offset, options) => trait.fromQuantity(offset, options),
        echoing: () => (offset) => convertImplicitly({ milliseconds: offset.toNumber(ms) }),
      },
    },
  };
}

function* casesOfCopy({ role, name, member, replacement }, shipped, others) {
  function setUp(build, restated = {}) {
    const traits = shipped(build)[role];
    const original = traits[name];
    const replaced = replacementsOf(build)[role][member][restated.replacement ?? replacement](original);
    const spread = member === 'nothing' ? { ...original } : { ...original, [member]: replaced };
    const copy = restated.isWrittenOut ? writtenOut(build, spread, original) : spread;
    const hub = build.index.createHub(
      copy,
      others.map((other) => traits[other]),
    );
    const model = role === 'point' ? build.units.unixEpoch : build.isq.time;
    return { hub, targets: { ...traits, copy, model } };
  }
  const setUpOnce = oncePerBuild(setUp);
  const routes = [
    ...samples[name].flatMap((value) =>
      [...others, 'model', 'copy'].map((target) => ({ side: 'source', value, target })),
    ),
    ...others.flatMap((other) => samples[other].map((value) => ({ side: 'target', value, target: 'copy' }))),
  ];
  for (const { side, value, target } of routes) {
    for (const options of [undefined, role === 'point' ? { timeZone: 'UTC' } : {}]) {
      for (const call of ['convert', 'cast']) {
        yield {
          facts: {
            kind: `${member} replaced`,
            call,
            copied: name,
            member,
            replacement,
            side,
            value,
            target,
            options,
          },
          run(build, restated) {
            const { hub, targets } = restated ? setUp(build, restated) : setUpOnce(build);
            return hub[call](value, targets[target], options);
          },
        };
      }
    }
  }
}

/** The traits that stand beside a copy. Two of each role are enough to meet every form. */
const partners = { quantity: ['Temporal.Duration', 'hrtime'], point: ['Temporal.ZonedDateTime', 'date'] };

export const copyCases = (shipped) =>
  function* (released) {
    for (const [role, members] of Object.entries(replacementsOf(released))) {
      for (const name of Object.keys(shipped(released)[role])) {
        const others = partners[role].filter((other) => other !== name);
        for (const [member, replacements] of Object.entries(members)) {
          for (const replacement of Object.keys(replacements))
            yield* casesOfCopy({ role, name, member, replacement }, shipped, others);
        }
      }
    }
  };
