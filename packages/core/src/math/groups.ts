// One pass over many values, which totals those of each unit and rep. What is costly is then done once a group.
import { ONE, type Ratio } from '../exact/ratio';
import type { Frame } from '../point/frame';
import { QuantityPoint } from '../point/quantity-point';
import { Quantity } from '../quantity/quantity';
import type { Reference } from '../reference/reference';
import { numberRep, type Rep } from '../rep/rep';
import { fail } from '../support/error';
import { checkLike, checkMeasured } from './arguments';
import { ExactSum } from './exact-sum';
import { emptyTally, slotOf, tallyFrom } from './tally';
import type { Measured } from './types';

type ReadOn = Reference | Frame;

/** The values that share a scale and a rep. */
export class Group {
  /** The first of them. */
  readonly sample: Measured;
  readonly scale: ReadOn;
  readonly rep: Rep;
  /** One total for a scalar, and one for each component of a vector. */
  readonly sums: readonly ExactSum[];
  readonly firstSum: ExactSum;
  count = 0;
  /** What each of them counts for in the result. */
  weight: Ratio = ONE;

  constructor(sample: Measured) {
    this.sample = sample;
    this.scale = scaleOf(sample);
    this.rep = sample._rep;
    this.firstSum = new ExactSum();
    this.sums = this.rep._custom?.components?.of(sample._value).map(() => new ExactSum()) ?? [this.firstSum];
  }

  add(value: unknown): void {
    this.count++;
    if (this.rep === numberRep) this.firstSum.addNumber(value as number);
    else this.addOther(value);
  }

  private addOther(value: unknown): void {
    const components = this.rep._custom?.components?.of(value);
    if (!components) this.firstSum.addRatio(this.rep._toRatio(value));
    else if (components.length !== this.sums.length) refuseShapes(this.sample, this.rep._text(value));
    else for (const [index, x] of components.entries()) this.sums[index]?.addNumber(x);
  }
}

export const refuseShapes = (a: unknown, b: unknown): never =>
  fail('INCOMPATIBLE', `Cannot combine ${a} with ${b}: they differ in their number of components.`);

function scaleOf(value: Measured): ReadOn {
  if (value instanceof Quantity) return value._reference;
  return value instanceof QuantityPoint ? value._frame : scaleOf(checkMeasured(value));
}

/** The groups in order of appearance. Either all are of quantities, or all are of points. */
export function groupValues(values: Iterable<Measured>): Group[] {
  const groups: Group[] = [];
  const byScale = new Map<ReadOn, Group[]>();
  let last: Group | undefined;

  const groupOf = (value: Measured, scale: ReadOn): Group => {
    const ofScale = byScale.get(scale) ?? [];
    const known = ofScale.find(({ rep }) => rep === value._rep);
    if (known) return known;
    const group = new Group(checkLike(groups[0]?.sample ?? value, value));
    groups.push(group);
    byScale.set(scale, [...ofScale, group]);
    return group;
  };

  const add = (value: Measured): Group => {
    const scale = scaleOf(value);
    if (last?.scale !== scale || last.rep !== value._rep) last = groupOf(value, scale);
    last.add(value._value);
    return last;
  };

  if (Array.isArray(values)) addArray(values, add);
  else for (const value of values) add(value);
  return groups;
}

/** Tallies runs of everyday numbers, and leaves each other value to `add`. */
function addArray(values: readonly Measured[], add: (value: Measured) => Group): void {
  const tally = emptyTally();
  const owners: Group[] = [];
  const handOver = (slot: number): void => {
    const owner = owners[slot];
    if (!owner || !tally.counts[slot]) return;
    owner.count += tally.counts[slot];
    owner.firstSum.addMillionths(tally.millionths[slot] as number);
    tally.counts[slot] = 0;
    tally.millionths[slot] = 0;
  };
  for (let index = 0; index < values.length; index = tallyFrom(index + 1, values, tally)) {
    const group = add(values[index] as Measured);
    if (group.rep !== numberRep) continue;
    const slot = slotOf(group.scale);
    handOver(slot);
    owners[slot] = group;
    tally.scales[slot] = group.scale;
    tally.longer[slot] = group.firstSum.byPlaces;
  }
  for (const slot of owners.keys()) handOver(slot);
}
