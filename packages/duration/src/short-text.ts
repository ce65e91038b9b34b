import { fieldByName, MILLISECONDS, sizeOf, WEEKS } from '@measurand/time/internal';

/** At most 15 digits, which a double holds. */
const shortText = /^(\d{1,9})(?:\.(\d{1,6}))? ?([a-z]{1,12})$/;

/**
 * The milliseconds in the usual text, one short number and a unit, or nothing for any other. The digits times the
 * unit are a safe integer, so the one division gives the nearest double.
 */
export function millisecondsOfShortText(text: string): number | undefined {
  const [, whole, fraction = '', name = ''] = shortText.exec(text) ?? [];
  const field = fieldByName.get(name);
  if (field === undefined || field < WEEKS || field > MILLISECONDS) return undefined;
  const scaled = Number(whole + fraction) * (sizeOf(field) / 1e6);
  return Number.isSafeInteger(scaled) ? scaled / 10 ** fraction.length : undefined;
}
