// A short cut for the usual text: a short plain number, then a unit with no digit or space in it. It gives what
// the full grammar would, and leaves everything else, errors included, to that.
import { type AnyQuantity, Quantity } from '../../quantity/quantity';
import { numberRep } from '../../rep/rep';
import { MeasurandError } from '../../support/error';
import type { Unit } from '../../unit/unit';
import { boundedCache } from '../bounded-cache';
import { plainNotation } from './notation';
import { readUnit } from './read-unit';
import { Scanner } from './scanner';

const units = boundedCache<Unit | false>(512);

function simpleUnit(text: string): Unit | false {
  if (!/^[a-zA-ZµΩ%][a-zA-ZµΩ/·*²³]*$/.test(text)) return false;
  const scanner = new Scanner(text, plainNotation);
  try {
    const unit = readUnit({ scanner, own: undefined, isDifference: false });
    return unit._isPlain && !scanner.hasMore() && (unit as Unit);
  } catch (error) {
    if (error instanceof MeasurandError) return false;
    throw error;
  }
}

export function readSimple(text: string): AnyQuantity | undefined {
  const isNegative = text.charCodeAt(0) === 45;
  let index = isNegative ? 1 : 0;
  let digits = 0;
  let count = 0;
  let scale = 0;
  for (; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code >= 48 && code <= 57) {
      digits = digits * 10 + (code - 48);
      scale *= 10;
      count++;
    } else if (code === 46 && !scale) scale = 1;
    else break;
  }
  if (!count || count > 15) return undefined;
  const unit = units(text.slice(text[index] === ' ' ? index + 1 : index), simpleUnit);
  // Up to 15 digits and their scale are exact doubles, so the quotient is the nearest one.
  const size = digits / (scale || 1);
  return unit ? new Quantity(isNegative ? -size : size, unit, numberRep) : undefined;
}
