// The trait that instants and wall clocks share: both are points from `unixEpoch`.
import {
  bigintRep,
  type Converted,
  convertImplicitly,
  type FormAccess,
  type Quantity,
  type QuantityPointLike,
  type QuantitySpec,
  quantity,
  type Trait,
  type Unit,
} from '@measurand/core';
import { type second, unixEpoch } from '@measurand/core/units';
import { defineQuantityPointLike } from '../../define-trait';
import { epochMilliseconds } from '../../forms/epoch-milliseconds';
import { type ZonedInstant, zonedInstant } from '../../forms/zoned-instant';
import { inNanoseconds, withReason } from '../answers';
import type { Range } from '../definition';
import type { TimeOptions } from '../options';
import { whileUnchanged, withShortcut } from '../quick-ways';
import { nanosecond, unitOfStep } from '../step-units';
import { fitInstant, forTimes, stepFor, type Zones } from './fit';
import type { InstantSink } from './shortcut';
import { type Time, timeOfMilliseconds, timeOfNanoseconds } from './time';
import { resolve, type ZoneRules } from './zone-rules';
import { zoneOf, zoneOption } from './zones';

/** The kit's own form, which also says what a type holds. */
export interface TimeForm extends FormAccess<unknown, unknown, Time, TimeOptions> {
  readonly holds: {
    readonly step: number;
    readonly range: Range | undefined;
    readonly zones: Zones | 'wallClock';
  };
  readonly zoneRules: ZoneRules<unknown> | undefined;
}

export interface PointParts extends Pick<TimeForm, 'holds' | 'zoneRules'> {
  readonly common: object;
  readonly forms?: readonly FormAccess[] | undefined;
  /** The unit of its offsets, where that holds them. */
  readonly unit?: Unit<typeof second.spec> | undefined;
  readonly sink?: InstantSink | undefined;
  shortcut?(value: unknown, sink: InstantSink): unknown;
  read(value: unknown, options: TimeOptions): Converted<Time>;
  write?(time: Time, options: TimeOptions): Converted<unknown>;
}

const LAST_MILLISECOND = 8.64e15;

/** A fraction of a nanosecond is left for the target to round, unless `smallestUnit` rounds it here. */
function asInstant(source: Time, options: TimeOptions): Time {
  if (options.smallestUnit === undefined) {
    if (source.kind === 'instant') return source;
    const timeZone = zoneOption(options);
    if (timeZone !== undefined) return resolve(source, timeZone, options);
  }
  return fitInstant(source, 'a point', 1, 'none', options).time;
}

export function pointTrait(parts: PointParts): Trait {
  const { common, forms = [], holds, zoneRules, unit, read, write } = parts;
  const unitSize = unit && quantity(1n, unit).valueIn(nanosecond);
  const asOffset = (count: bigint): Quantity<QuantitySpec, bigint> =>
    unit && unitSize && count % unitSize === 0n
      ? quantity(count / unitSize, unit)
      : quantity(count, nanosecond);

  function toQuantity(value: unknown, options: TimeOptions): Converted<Quantity<QuantitySpec, bigint>> {
    const { value: source, reason } = read(value, options);
    const { total } = asInstant(source, options);
    return inNanoseconds(total, forTimes(options.rounding), reason, asOffset);
  }

  const fromQuantity =
    write &&
    ((offset: Quantity<QuantitySpec, bigint>, options: TimeOptions): Converted<unknown> =>
      write(timeOfNanoseconds('instant', offset.valueIn(nanosecond)), options));

  const ownForm: TimeForm = { form: 'kitTime', holds, zoneRules, read, write };

  function readZoned(value: unknown, options: TimeOptions): Converted<ZonedInstant> | undefined {
    const source = read(value, options);
    const own = zoneOf(source.value);
    if (source.value.kind === 'instant' && !own) return undefined;
    const { time, zone, reason } = fitInstant(source.value, 'a zoned instant', 1, 'required', options);
    const timeZone = (own ?? zone)?.name as string;
    return withReason({ epochNanoseconds: time.nanoseconds, timeZone }, source.reason ?? reason);
  }

  function writeZoned(
    { epochNanoseconds, timeZone }: ZonedInstant,
    options: TimeOptions,
  ): Converted<unknown> | undefined {
    const time = timeOfNanoseconds('instant', epochNanoseconds);
    time.zone = { timeZone };
    return write?.(time, options);
  }

  function readMilliseconds(value: unknown, options: TimeOptions): Converted<number> | undefined {
    const { value: time, reason } = read(value, options);
    const count = time.seconds * 1000 + time.nanosecond / 1e6;
    const isWhole = time.kind === 'instant' && !time.exact && time.nanosecond % 1e6 === 0;
    const isPlain = isWhole && !reason && options.smallestUnit === undefined;
    return isPlain && Math.abs(count) <= LAST_MILLISECOND ? convertImplicitly(count) : undefined;
  }

  const reads = (trait: Trait): boolean => (trait as QuantityPointLike).toQuantity === toQuantity;
  const writes = (trait: Trait): boolean => (trait as QuantityPointLike).fromQuantity === fromQuantity;
  return defineQuantityPointLike({
    ...common,
    ...(!forms.length && withShortcut(parts.shortcut, parts.sink, reads, writes)),
    reference: unit ?? nanosecond,
    rep: bigintRep,
    pointOrigin: unixEpoch,
    forms: [
      ...forms,
      ownForm,
      zonedInstant({ read: readZoned, write: write && holds.zones !== 'none' ? writeZoned : undefined }),
      epochMilliseconds({
        read: readMilliseconds,
        write: write && ((count, options: TimeOptions) => write(timeOfMilliseconds(count), options)),
      }),
    ].map((form) => whileUnchanged(form as FormAccess, reads, writes)),
    toQuantity,
    fromQuantity,
    // The hub rounds a point once, to the step that it is written in. Steps above a second follow a zone's clock.
    referenceFor(this: QuantityPointLike, options: TimeOptions) {
      if (!writes(this)) return this.reference;
      const step = stepFor(holds.step, options);
      return step > 1e9 ? nanosecond : unitOfStep(step);
    },
  } as never);
}
