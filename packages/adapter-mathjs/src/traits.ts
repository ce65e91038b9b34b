import {
  type Converted,
  convertExplicitly,
  convertImplicitly,
  delta,
  MeasurandError,
  type PointOrigin,
  type QuantityPoint,
  type QuantitySpec,
  type Reference,
  type Rep,
  type RoundingOptions,
  type Trait,
} from '@measurand/core';
import { defineQuantityLike, defineQuantityPointLike } from '@measurand/traits';
import { isZero } from './base-units';
import { droppedKind } from './dropped-kind';
import type { Mathjs, MathUnit, Numeric } from './mathjs-types';
import { refuseMeanCalendar } from './mean-calendar';
import { loneUnit, readUnit } from './read-unit';
import { readValue } from './read-value';
import { repOf, repsOf } from './reps';
import { cachedOutgoing } from './write-unit';
import { type Amount, writeValue } from './write-value';

/** Options of a call whose source is a mathjs Unit. */
export type MathjsOptions = {
  /** Reads a lone `degC`, `degF` or other offset unit as a difference. */
  readonly delta?: boolean | undefined;
};

const isUnit = (value: unknown): value is MathUnit =>
  (value as MathUnit).constructor?.prototype?.isUnit === true;

const hasOffset = (value: MathUnit): boolean => {
  const offset = loneUnit(value)?.offset;
  return !!offset && Number(offset) !== 0;
};

/** Its place in `BASE_DIMENSIONS`, where the built-in ones come first. */
const TEMPERATURE = 4;

/** Only a lone temperature or offset unit can be a reading. */
const isReading = (value: unknown): value is MathUnit =>
  isUnit(value) &&
  (hasOffset(value) ||
    !!loneUnit(value)?.dimensions.every((power, index) => power === (index === TEMPERATURE ? 1 : 0)));

export function traitsFor(math: Mathjs): Trait[] {
  const reps = repsOf(math);
  const forDifference = cachedOutgoing(math, false);
  const forReading = cachedOutgoing(math, true);
  const dropped = new WeakMap<Reference, QuantitySpec | undefined>();

  function writeDifference(amount: Amount, options: RoundingOptions): Converted<MathUnit> {
    const { reference, spec, unit } = amount;
    const outgoing = forDifference(unit);
    if (!dropped.has(reference)) dropped.set(reference, droppedKind(spec, unit, outgoing.unit));
    const written = writeValue(math, amount, outgoing, options);
    const kind = dropped.get(reference);
    return kind
      ? convertExplicitly(written.value, `mathjs cannot tell ${kind} from plain ${outgoing.unit}`)
      : written;
  }

  function writeReading(
    point: QuantityPoint<QuantitySpec, unknown>,
    options: RoundingOptions,
  ): Converted<MathUnit> {
    const { origin, offset } = point;
    if (!isZero(origin.absolute)) {
      throw new MeasurandError(
        'INCOMPATIBLE',
        `mathjs has no points from ${origin}. Send the quantity from point.from(origin) instead.`,
      );
    }
    const outgoing = forReading(offset.unit);
    const isAsRead = outgoing.unit.origin === origin && outgoing.unit.equals(offset.unit);
    const written = isAsRead ? writeValue(math, offset, outgoing, options) : undefined;
    // Without its offset unit, a reading goes out from zero, where mathjs counts from.
    return written && hasOffset(written.value) === (origin !== origin.absolute)
      ? written
      : writeDifference(point.from(origin.absolute), options);
  }

  const common = {
    name: 'math.Unit',
    type: math.Unit,
    recognises: 'instances' as const,
    optionKeys: ['delta', 'relativeTo'],
    reference: readUnit,
    rep: (unit: MathUnit): Rep<Numeric> => repOf(reps, unit.value),
  };
  return [
    defineQuantityLike({
      ...common,
      is: isUnit,
      toNumericalValue(unit, options: MathjsOptions & { readonly relativeTo?: unknown }) {
        if (options.relativeTo !== undefined) refuseMeanCalendar(unit);
        // The unit is read first, so that VAR is refused for its factor.
        const ours = readUnit(unit);
        const value = readValue(math, unit);
        if (hasOffset(unit) && !options.delta) {
          throw new MeasurandError(
            'AMBIGUOUS',
            `${value} ${ours} from mathjs could be a reading or a difference. Use hub.point(), or give { delta: true }.`,
          );
        }
        return convertImplicitly(value);
      },
      fromNumericalValue: (_value, options, amount) => writeDifference(amount, options),
    }),
    defineQuantityPointLike({
      ...common,
      is: isReading,
      pointOrigin: (unit) => readUnit(unit).origin as PointOrigin,
      toQuantity(unit, options: MathjsOptions) {
        if (options.delta) {
          throw new MeasurandError(
            'INCOMPATIBLE',
            'A difference is no point. Leave out { delta: true }, or convert to a quantity.',
          );
        }
        return convertImplicitly(delta(readValue(math, unit), readUnit(unit), common.rep(unit)));
      },
      fromQuantity: (_offset, options, point) => writeReading(point, options),
    }),
  ];
}
