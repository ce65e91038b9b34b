// The members of shipped traits, called with no hub: on the trait, and detached from it.
import { samples } from './shipped-traits.js';

/** A trait's answer, without the wording of its reason. */
const answerOf = (converted) => converted && { conversion: converted.conversion, value: converted.value };

const members = {
  quantity: { reader: 'toNumericalValue', writer: 'fromNumericalValue' },
  point: { reader: 'toQuantity', writer: 'fromQuantity' },
};

/** What is handed to a writer: a count of the trait's own unit, in its own rep. */
function written(build, trait, count) {
  const inRep = trait.rep === build.index.numberRep ? Number(count) : count;
  return trait.role === 'point' ? build.index.quantity(inRep, trait.reference) : inRep;
}

function* casesOfTrait(traitIn, name, { reader, writer }) {
  for (const detached of [false, true]) {
    const invoke = (trait, member, ...args) => trait[member].apply(detached ? undefined : trait, args);
    const calling = (call, facts, run) => ({
      facts: { kind: `${call} called directly`, call, trait: name, detached, ...facts },
      run: (build) => run(traitIn(build), build),
    });
    for (const rest of [[], [{}], [{ rounding: 'floor' }]]) {
      for (const value of samples[name])
        yield calling(reader, { value, rest }, (trait) => answerOf(invoke(trait, reader, value, ...rest)));
      for (const count of [0n, 5n, -7_000_000_000n]) {
        yield calling(writer, { count, rest }, (trait, build) =>
          answerOf(invoke(trait, writer, written(build, trait, count), ...rest)),
        );
      }
    }
    for (const value of [...samples[name], 5, 'five', []])
      yield calling('is', { value }, (trait) =>
        trait.is ? invoke(trait, 'is', value) : value instanceof trait.type,
      );
  }
}

export const memberCases = (shipped) =>
  function* (released) {
    for (const [role, traits] of Object.entries(shipped(released))) {
      for (const name of Object.keys(traits)) {
        const traitIn = (build) => shipped(build)[role][name];
        for (const member of ['role', 'name', 'reference', 'rep', 'pointOrigin']) {
          yield {
            facts: { kind: `${member} of a trait`, trait: name },
            run: (build) => (member === 'rep' ? traitIn(build).rep.name : traitIn(build)[member]),
          };
        }
        yield* casesOfTrait(traitIn, name, members[role]);
      }
    }
  };
