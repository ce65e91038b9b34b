import { type Magnitude, MeasurandError, mag, type Prefix, type Unit } from '@measurand/core';
import { isPrefixableUnit } from '@measurand/core/concepts';
import * as units from '@measurand/core/units';

export interface PrefixToken {
  readonly token: string;
  readonly size: Magnitude;
  /** Left out for the one that we lack. */
  readonly apply?: Prefix;
}

const row = (token: string, base: number, power: number, apply?: Prefix): PrefixToken => ({
  token,
  size: mag(base).pow(power),
  apply,
});

export const prefixTokens: readonly PrefixToken[] = [
  row('<yocto>', 10, -24, units.yocto),
  row('<zepto>', 10, -21, units.zepto),
  row('<atto>', 10, -18, units.atto),
  row('<femto>', 10, -15, units.femto),
  row('<pico>', 10, -12, units.pico),
  row('<nano>', 10, -9, units.nano),
  row('<micro>', 10, -6, units.micro),
  row('<milli>', 10, -3, units.milli),
  row('<centi>', 10, -2, units.centi),
  row('<deci>', 10, -1, units.deci),
  row('<deca>', 10, 1, units.deca),
  row('<hecto>', 10, 2, units.hecto),
  row('<kilo>', 10, 3, units.kilo),
  row('<mega>', 10, 6, units.mega),
  row('<giga>', 10, 9, units.giga),
  row('<tera>', 10, 12, units.tera),
  row('<peta>', 10, 15, units.peta),
  row('<exa>', 10, 18, units.exa),
  row('<zetta>', 10, 21, units.zetta),
  row('<yotta>', 10, 24, units.yotta),
  row('<googol>', 10, 100),
  row('<kibi>', 2, 10, units.kibi),
  row('<mebi>', 2, 20, units.mebi),
  row('<gibi>', 2, 30, units.gibi),
  row('<tebi>', 2, 40, units.tebi),
  row('<pebi>', 2, 50, units.pebi),
  row('<exi>', 2, 60, units.exbi),
  row('<zebi>', 2, 70, units.zebi),
  row('<yebi>', 2, 80, units.yobi),
];

/** js-quantities puts any prefix on any unit. Where we have no such unit, as for `kft`, it is a multiple. */
export function withPrefix({ apply, size }: PrefixToken, unit: Unit): Unit {
  try {
    return apply && isPrefixableUnit(unit) ? apply(unit) : unit.scaled(size);
  } catch (error) {
    if (error instanceof MeasurandError) return unit.scaled(size);
    throw error;
  }
}
