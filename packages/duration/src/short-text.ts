import { fieldByName } from '../../traits/src/text/read-duration-text';
import { MILLISECONDS, sizeOf, WEEKS } from '../../traits/src/time/fields';

const ZERO = 48;
const POINT = 46;

/**
 * The milliseconds in the usual text, one short number and a unit, or nothing for any other. The digits times the
 * unit are a safe integer, so the one division gives the nearest double.
 */
export function millisecondsOfShortText(text: string): number | undefined {
  let digits = 0;
  let divisor = 0;
  let index = 0;
  for (; index < 15 && index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code >= ZERO && code <= ZERO + 9) {
      digits = digits * 10 + code - ZERO;
      divisor *= 10;
    } else if (code === POINT && !divisor) divisor = 1;
    else break;
  }
  if (!index || divisor === 1 || text.length > 30) return undefined;
  const field = fieldByName.get(text.slice(text[index] === ' ' ? index + 1 : index)) ?? -1;
  const scaled = digits * (sizeOf(field) / 1e6);
  return field >= WEEKS && field <= MILLISECONDS && scaled < 2 ** 53 ? scaled / (divisor || 1) : undefined;
}
