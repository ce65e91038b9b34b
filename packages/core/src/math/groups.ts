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
import type { Measured } from './types';

type Scale = Reference | Frame;

/** The values that share a scale and a rep. */
export class Group {
  /** The first of them. */
  readonly sample: Measured;
  readonly scale: Scale;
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

function scaleOf(value: Measured): Scale {
  if (value instanceof Quantity) return value._reference;
  return value instanceof QuantityPoint ? value._frame : scaleOf(checkMeasured(value));
}

/** Up to this many groups, a walk through them is quicker than a Map. */
const FEW = 8;

/** The groups in order of appearance. Either all are of quantities, or all are of points. */
export function groupValues(values: Iterable<Measured>): Group[] {
  const groups: Group[] = [];
  const later = new Map<Scale, Group[]>();

  const findLater = (value: Measured, scale: Scale): Group => {
    const ofScale = later.get(scale) ?? [];
    const found = ofScale.find((group) => group.rep === value._rep);
    if (found) return found;
    const group = new Group(checkLike(groups[0]?.sample ?? value, value));
    if (groups.push(group) > FEW) later.set(scale, [...ofScale, group]);
    return group;
  };

  const add = (value: Measured): void => {
    const scale = scaleOf(value);
    for (let index = 0; index < groups.length && index < FEW; index++) {
      const group = groups[index] as Group;
      if (group.scale === scale && group.rep === value._rep) {
        group.add(value._value);
        return;
      }
    }
    findLater(value, scale).add(value._value);
  };

  // An index is several times quicker than the iterator protocol, once this loop has seen other iterables.
  if (Array.isArray(values)) for (let index = 0; index < values.length; index++) add(values[index]);
  else for (const value of values) add(value);
  return groups;
}
