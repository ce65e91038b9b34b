// Words a refusal for the person who sent the value. It goes by the error's code and the parser's notes, and never
// by the error's message, so nothing that was written for a programmer can get through.
import { soleBase } from '../../exact/powers';
import { bigintRep } from '../../rep/rep';
import type { QuantitySpec } from '../../spec/quantity-spec';
import { type ErrorCode, MeasurandError } from '../../support/error';
import { ModelValue } from '../../support/model-value';
import type { Issue } from '../../support/standard-schema';
import { one } from '../../unit/unit';
import { wordsOf } from '../catalogue';
import { type Fault, faultOf } from '../reading/fault';
import { quote } from '../reading/scanner';
import { isStored, isText } from './admit';
import { canMeasure, type Field, specOf } from './field';

/** A spec in words, such as `storage capacity`. An equation has none. */
function inWords(spec: QuantitySpec | undefined): string | undefined {
  const name = spec && soleBase(spec._terms)?._name;
  if (name === 'thermodynamicTemperature') return 'temperature';
  return name && name !== 'dimensionless' ? wordsOf(name).trim() : undefined;
}

function wrongKind(subject: string, spec: QuantitySpec | undefined, wanted: string | undefined): string {
  if (!wanted) return `${subject} has the wrong kind of unit.`;
  const found = inWords(spec);
  return found && found !== wanted
    ? `${subject} measures ${found}, not ${wanted}.`
    : `${subject} does not measure ${wanted}.`;
}

function fromFault(fault: Fault, subject: string, field: Field): string {
  if (fault.kind === 'explained') return fault.sentences;
  const spec = specOf(field);
  const wanted = inWords(spec);
  if (fault.kind === 'unknownWord') {
    const unknown = `${quote(fault.word)} is not a known unit${wanted ? ` of ${wanted}` : ''}.`;
    return fault.correction ? `${unknown} Did you mean ${fault.correction}?` : unknown;
  }
  if (fault.unit === one) return `${subject} has no unit.`;
  if (fault.kind === 'wrongKind') return wrongKind(subject, fault.spec, wanted);
  // An origin would not help a unit of the wrong kind.
  return spec && !canMeasure(fault.unit, spec)
    ? wrongKind(subject, fault.unit.spec, wanted)
    : `${subject} does not say where it is measured from.`;
}

function fromCode(code: ErrorCode, subject: string, { options }: Field): string {
  switch (code) {
    case 'INCOMPATIBLE':
      return `${subject} is not the right kind of measurement.`;
    case 'INEXACT':
    case 'EXPLICIT_REQUIRED':
      return options.rep === bigintRep
        ? `${subject} is not a whole number of its unit.`
        : `${subject} has more digits than can be kept.`;
    case 'OUT_OF_RANGE':
      return `${subject} is too large or too small to be kept.`;
    case 'LIMIT':
      return `${subject} is too long.`;
    case 'AMBIGUOUS':
      return `${subject} could mean more than one thing.`;
    case 'NEEDS_CONTEXT':
      return `${subject} uses a unit or a name that is not known here.`;
    default:
      return `${subject} cannot be read.`;
  }
}

function whatIsWrong(input: unknown, error: unknown, code: ErrorCode, field: Field): string {
  if (input === undefined || input === null || (typeof input === 'string' && !input.trim()))
    return 'A value is needed.';
  const subject = isText(input) ? quote(input) : 'This value';
  const fault = faultOf(error);
  if (fault) return fromFault(fault, subject, field);
  if (typeof input === 'number' || typeof input === 'bigint') return 'A number alone has no unit.';
  const isOfKnownForm = isText(input) || input instanceof ModelValue || isStored(input);
  return isOfKnownForm ? fromCode(code, subject, field) : 'This is not a number with a unit.';
}

/** It may throw, since `input` and `error` can be proxies. */
export function issueFor(input: unknown, error: unknown, field: Field, example: string | undefined): Issue {
  const code = error instanceof MeasurandError ? error.code : 'INVALID_VALUE';
  const wrong = whatIsWrong(input, error, code, field);
  // The message of a bound names the bound, which is its example.
  const isPastBound = code === 'OUT_OF_RANGE' && faultOf(error);
  return issueOf(code, wrong, isPastBound ? undefined : example);
}

export function issueOf(code: ErrorCode, wrong: string, example: string | undefined): Issue {
  const message = example ? `${wrong} Write a value such as ${example}.` : wrong;
  // An error cuts a huge number short, and an issue should too.
  return { code, message: new MeasurandError(code, message).message };
}
