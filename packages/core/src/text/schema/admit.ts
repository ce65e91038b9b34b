// From any input to a value of the field. It throws for one that does not pass.
import type { Measured } from '../../math/types';
import { numberRep } from '../../rep/rep';
import { convertibility } from '../../spec/convertibility';
import { fail, MeasurandError } from '../../support/error';
import { ModelValue } from '../../support/model-value';
import { fromJSON } from '../json/from-json';
import { failPlainly, failWith } from '../reading/fault';
import { checkOwnUnits } from '../reading/own-units';
import { findListed, ownUnitsIn, refuseUnlisted } from '../reading/unit-list';
import { amountOf, compare, type Field } from './field';
import { typed } from './typed';

export const isText = (input: unknown): input is string => typeof input === 'string' && !/^\s*\{/.test(input);

export const isStored = (input: unknown): boolean =>
  typeof input === 'string' ? !isText(input) : 'measurand' in Object(input);

function fitted(value: Measured, { spec, rep = numberRep }: Field['options']): Measured {
  const amount = amountOf(value);
  if (spec && convertibility(amount.spec, spec) !== 'implicit') {
    const error = new MeasurandError('INCOMPATIBLE', `${value} does not measure ${spec}.`);
    failWith(error, { kind: 'wrongKind', unit: amount.unit, spec: amount.spec });
  }
  return amount.rep === rep ? value : value.withRep(rep);
}

function opened(input: unknown, { role, options, check }: Field): Measured {
  if (input instanceof ModelValue) return fitted(check(input), options);
  if (!isStored(input)) fail('INVALID_VALUE', 'The input is not text, a value or its stored JSON.');
  const { spec, only, specs, origins, reps, rep = numberRep } = options;
  const units = only ? [...checkOwnUnits(options.units), ...ownUnitsIn(only)] : options.units;
  return check(fromJSON(input, { expect: role, spec, rep, units, specs, origins, reps }));
}

function read(input: unknown, field: Field): Measured {
  if (isText(input)) return field.parse(input);
  const value = opened(input, field);
  const { only } = field.options;
  const { unit } = amountOf(value);
  return only && !findListed(unit, only) ? refuseUnlisted('This value', only, unit) : value;
}

function isFiniteValue({ _value, _rep }: Measured): boolean {
  const components = _rep._custom?.components;
  if (components) return components.of(_value).every(Number.isFinite);
  // Every rep prints these three alike, and a bigint or a decimal may be finite past the range of a number.
  return !/^-?(?:NaN|Infinity)$/.test(_rep._text(_value));
}

function checkBounds(value: Measured, field: Field): void {
  const { min, max } = field.options;
  const [tooLittle, tooMuch] = field.role === 'point' ? ['low', 'high'] : ['small', 'large'];
  const refuse = (excess: string, limit: string, bound: Measured): never =>
    failPlainly(
      'OUT_OF_RANGE',
      `${typed(value, field)} is too ${excess}. It must be ${limit} ${typed(bound, field)}.`,
    );
  if (min && compare(value, min) < 0) refuse(tooLittle, 'at least', min);
  if (max && compare(value, max) > 0) refuse(tooMuch, 'at most', max);
}

export function admit(input: unknown, field: Field): Measured {
  const value = read(input, field);
  if (Number.isNaN(value._value)) failPlainly('INVALID_VALUE', `${typed(value, field)} is not a number.`);
  if (field.options.finite && !isFiniteValue(value))
    failPlainly('INVALID_VALUE', `${typed(value, field)} is not a finite amount.`);
  checkBounds(value, field);
  return value;
}
