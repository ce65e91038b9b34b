import { isRational, isUnity } from '../../exact/magnitude';
import { powersText } from '../../exact/powers';
import type { Ratio } from '../../exact/ratio';
import type { AnyUnit } from '../../unit/unit';
import { boundedCache } from '../bounded-cache';
import { nameOf } from '../catalogue';
import { isMistaken } from './reads-back';

const safeSymbols = boundedCache<string>(512);

/** The symbol of a named unit, unless the locale has it for another: `pt` is the imperial pint under en-GB. */
function safeSymbol(unit: AnyUnit, locale: string): string {
  return safeSymbols(`${locale} ${unit._hash}`, () => {
    const name = nameOf(unit);
    if (!name || !isMistaken(`1 ${unit}`, unit, locale)) return unit.symbol;
    return name.startsWith('us ') ? `US ${unit}` : name;
  });
}

/** A unit's symbol for people. A rate per so many is `L/100 km`, where `toString` has `(1/100 L/km)`. */
export function writeSymbol(unit: AnyUnit, locale: string, isAscii: boolean): string {
  const terms = [...unit._terms].map(([base, power]): [string, Ratio] => [
    (isAscii && base._ascii) || safeSymbol(base, locale),
    power,
  ]);
  const text = powersText(terms);
  const scale = unit._scale;
  if (isUnity(scale)) return text;
  const isPerMany =
    isRational(scale) &&
    scale._radicand.n === 1n &&
    terms.filter(([, power]) => power.n < 0n).length === 1 &&
    terms.length > 1;
  if (!isPerMany) return `(${scale}${terms.length ? ` ${text}` : ''})`;
  const above = powersText(terms.filter(([, power]) => power.n > 0n));
  return `${above}/${scale._radicand.d} ${text.slice(above.length + 1)}`;
}
