import {
  type Converted,
  convertExplicitly,
  convertImplicitly,
  MeasurandError,
  one,
  type Unit,
} from '@measurand/core';
import { second } from '@measurand/core/units';
import { type PrefixToken, prefixTokens, withPrefix } from './prefixes';
import type { Qty } from './qty';
import { countingTokens, meanCalendarTokens, readingTokens, unitTokens } from './tokens';

/** Its enzyme unit is ten million times too small, its gross is 20,736, and its roentgen is a dose. */
const DOUBTFUL = new Set(['<unit>', '<gross>', '<roentgen>']);

function refuseToken(token: string): never {
  const name = JSON.stringify(`${token}`.slice(0, 60));
  const why = DOUBTFUL.has(token)
    ? `js-quantities gives ${name} a size that does not fit its name`
    : `We have no unit for ${name} of js-quantities`;
  throw new MeasurandError(
    'INCOMPATIBLE',
    `${why}. Make a quantity from its scalar and the unit that you mean.`,
  );
}

function productOf(tokens: readonly string[]): Unit {
  let product: Unit = one;
  let prefix: PrefixToken | undefined;
  for (const token of tokens) {
    const unit = unitTokens.get(token);
    if (unit) {
      product = product.mul(prefix ? withPrefix(prefix, unit) : unit);
      prefix = undefined;
    } else {
      prefix = prefixTokens.find((each) => each.token === token) ?? refuseToken(token);
    }
  }
  return product;
}

export const unitOf = ({ numerator, denominator }: Qty): Unit =>
  productOf(numerator).per(productOf(denominator));

/** The unit of a reading such as `tempC`, which js-quantities allows only alone. */
export const readingUnitOf = ({ numerator }: Qty): Unit | undefined =>
  readingTokens.get(numerator[0] as string);

const tokenAmong = (table: ReadonlyMap<string, Unit>, { numerator, denominator }: Qty): string | undefined =>
  [...numerator, ...denominator].find((token) => table.has(token));

export function readNumber(qty: Qty, { relativeTo }: { readonly relativeTo?: unknown }): Converted<number> {
  // The unit is read first, so that no cast is advised for one that would be refused.
  const isTime = unitOf(qty).dimension.equals(second.dimension);
  const mean = relativeTo !== undefined && isTime && tokenAmong(meanCalendarTokens, qty);
  if (mean) {
    throw new MeasurandError(
      'INVALID_VALUE',
      `A ${mean} of js-quantities has a mean length, so relativeTo cannot apply to it. Leave relativeTo out, or give a calendar duration such as P1Y.`,
    );
  }
  const counted = tokenAmong(countingTokens, qty);
  return counted
    ? convertExplicitly(qty.scalar, `it reads the count in ${counted} as a plain number`)
    : convertImplicitly(qty.scalar);
}
