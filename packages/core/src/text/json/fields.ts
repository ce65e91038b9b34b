// Reads each field of a stored value, which may come from anywhere and hold anything.
import { type Magnitude, mag, magPi, scale, UNITY } from '../../exact/magnitude';
import { combine, NO_POWERS, type Powers } from '../../exact/powers';
import { type Ratio, ratio, reduce } from '../../exact/ratio';
import { bigintRep, exactlyIn, numberRep, type Rep } from '../../rep/rep';
import { describe } from '../../support/describe';
import { fail } from '../../support/error';

// Each limit is far above real use, and keeps the work on one value to a fraction of a second.
const MAX_FIELD = 100_000;
/** Lower, since the time to bring a fraction to lowest terms grows with the square of its length. */
const MAX_FRACTION = 25_000;
const MAX_COMPONENTS = 1_000_000;
const MAX_FACTORS = 200;
/** For all the powers of a unit or spec together, since their denominators multiply. */
const MAX_POWERS = 1000;

export const damaged = (field: string, value: unknown): never =>
  fail(
    'INVALID_VALUE',
    `This is no stored quantity: its ${field} is ${describe(value)}. Pass what toJSON() wrote, unchanged.`,
  );

export const recordOf = (value: unknown, field: string): Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)
    ? (value as Record<string, unknown>)
    : damaged(field, value);

export function checkSize(what: string, size: number, limit: number, items: string): void {
  if (size > limit) {
    fail(
      'LIMIT',
      `A stored ${what} has at most ${limit} ${items}, and this has ${size}. Check where it came from.`,
    );
  }
}

export function textOf(value: unknown, field: string): string {
  if (typeof value !== 'string') return damaged(field, value);
  checkSize(field, value.length, MAX_FIELD, 'characters');
  return value;
}

function ratioOf(value: unknown, field: string): Ratio {
  const [, n, d = '1'] = /^(-?\d+)(?:\/([1-9]\d*))?$/.exec(textOf(value, field)) ?? damaged(field, value);
  return ratio(BigInt(n as string), BigInt(d));
}

function exponentOf(value: unknown): Ratio {
  return textOf(value, 'power').length > 40 ? damaged('power', value) : reduce(ratioOf(value, 'power'));
}

function numberOf(value: unknown): number {
  if (typeof value === 'number') return value;
  return ['NaN', 'Infinity', '-Infinity', '-0'].includes(textOf(value, 'value'))
    ? Number(value)
    : damaged('value', value);
}

export function valueIn(stored: unknown, rep: Rep): unknown {
  if (rep === numberRep) return numberOf(stored);
  const components = rep._custom?.components;
  if (components) {
    if (!Array.isArray(stored)) return damaged('value', stored);
    checkSize('value', stored.length, MAX_COMPONENTS, 'components');
    const value = components.build(Array.from(stored, numberOf));
    return components.of(value).length === stored.length ? value : damaged('value', stored);
  }
  if (textOf(stored, 'value').includes('/'))
    checkSize('fraction', `${stored}`.length, MAX_FRACTION, 'characters');
  const exact = ratioOf(stored, 'value');
  if (rep === bigintRep) return exact.d === 1n ? exact.n : damaged('value', stored);
  return (
    exactlyIn(rep, exact) ??
    fail(
      'INEXACT',
      `The rep ${rep.name} cannot hold the stored value ${describe(stored)}. Pass the rep that wrote it.`,
    )
  );
}

export function scaleOf(stored: unknown): Magnitude {
  const [, rational, radicand, root = '1', pi, piPower = '1'] =
    /^(?:([\d/]{1,10000})|\(([\d/]{1,10000})\)\^\((1\/\d+)\))(·π(?:\^\(([\d/-]+)\))?)?$/.exec(
      textOf(stored, 'scale'),
    ) ?? damaged('scale', stored);
  const { n, d } = ratioOf(rational ?? radicand, 'scale');
  const algebraic = scale(UNITY, n ? mag(n, d) : damaged('scale', stored), exponentOf(root));
  return pi ? scale(algebraic, magPi, exponentOf(piPower)) : algebraic;
}

export function named<Thing>(
  stored: unknown,
  field: string,
  find: (name: string, definition: string) => Thing,
): Thing {
  const { name, definition } = recordOf(stored, field);
  return find(textOf(name, `${field} name`), textOf(definition, `${field} definition`));
}

export function factorsOf<Thing extends { _terms: Powers<Thing> }>(
  stored: unknown,
  field: string,
  find: (name: string, definition: string) => Thing,
): Powers<Thing> {
  if (!Array.isArray(stored)) return damaged(field, stored);
  checkSize(field, stored.length, MAX_FACTORS, 'factors');
  const powers = Array.from(stored, (factor) => textOf(recordOf(factor, field).power, 'power'));
  checkSize(field, powers.join('').length, MAX_POWERS, 'characters in its powers');
  return stored.reduce<Powers<Thing>>(
    (product, factor) => combine(product, named(factor, field, find)._terms, exponentOf(factor.power)),
    NO_POWERS,
  );
}
