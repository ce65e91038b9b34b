import { samePowers } from '../../exact/powers';
import { checkOrigin, type PointOrigin } from '../../origin/point-origin';
import { checkRelated, frameOf } from '../../point/frame';
import { type AnyPoint, QuantityPoint } from '../../point/quantity-point';
import { type AnyQuantity, Quantity } from '../../quantity/quantity';
import { join, type Reference } from '../../reference/reference';
import { checkRep, numberRep, type Rep } from '../../rep/rep';
import { convertibility } from '../../spec/convertibility';
import type { KindOf } from '../../spec/kind';
import type { Given } from '../../spec/matching';
import { memberOf, type QuantitySpec } from '../../spec/quantity-spec';
import { fail } from '../../support/error';
import type { AnyUnit, Unit } from '../../unit/unit';
import { boundedCache } from '../bounded-cache';
import { builtInOrigins } from '../catalogue';
import { notationOf } from './notation';
import { readAmount } from './read-amount';
import { readSimple } from './read-simple';
import { readUnit, type UnitReading } from './read-unit';
import { checkText, Scanner } from './scanner';
import { ownUnits } from './vocabulary';

/** Options of `parseUnit`. */
export interface ParseUnitOptions<S extends QuantitySpec = QuantitySpec> {
  /** What the text must measure. The result is checked against it, and has its type. */
  readonly spec?: S | undefined;
  /** Your own named units, added to the built-in ones. Yours win where a symbol is the same. */
  readonly units?: readonly Unit<QuantitySpec | undefined>[] | undefined;
  /** The locale whose separators and digits the numbers are in. Without it, the decimal mark is a point. */
  readonly locale?: string | undefined;
}

/** Options of `parseQuantity`. */
export interface ParseQuantityOptions<S extends QuantitySpec = QuantitySpec, Value = number>
  extends ParseUnitOptions<S> {
  /** The rep of the result. The digits reach an exact rep without passing through a double. */
  readonly rep?: Rep<Value> | undefined;
  /** Reads an offset unit such as °C as a difference. */
  readonly delta?: boolean | undefined;
}

/** Options of `parsePoint`. */
export interface ParsePointOptions<
  S extends QuantitySpec = QuantitySpec,
  Value = number,
  Root extends string = string,
> extends Omit<ParseQuantityOptions<S, Value>, 'delta'> {
  /** The origin of a reading whose unit has none. The text may also name it: `120 m from seaLevel`. */
  readonly origin?: PointOrigin<QuantitySpec, Root> | undefined;
}

const start = (text: string, options: ParseUnitOptions | undefined): UnitReading => ({
  scanner: new Scanner(text, notationOf(options?.locale)),
  own: ownUnits(options?.units),
  isDifference: false,
});

/** A bare number is no angle here: text that says `90` may well mean degrees. */
function underSpec(text: string, reference: Reference, spec: QuantitySpec | undefined): Reference {
  if (spec === undefined) return reference;
  const isImplicit = convertibility(reference.spec, spec) === 'implicit';
  if (!isImplicit || (!reference.spec._terms.size && !samePowers(reference.spec._nested, spec._nested))) {
    fail(
      'INCOMPATIBLE',
      `${JSON.stringify(text)} measures ${memberOf(reference.spec)}, not ${spec}. Write it with a unit of ${spec}.`,
    );
  }
  return join(spec, reference.unit);
}

function wholeUnit(text: string, options?: ParseUnitOptions): AnyUnit {
  const reading = start(text, options);
  const unit = readUnit(reading);
  reading.scanner.expectEnd();
  return unit;
}

const knownUnits = boundedCache<AnyUnit>(512);

/**
 * Reads a unit.
 *
 * @example
 * parseUnit('km/h');
 * parseUnit('J/(kg K)');
 * parseUnit('miles per hour', { spec: isq.speed });
 */
export function parseUnit<S extends QuantitySpec = QuantitySpec>(
  text: string,
  options?: ParseUnitOptions<S>,
): Unit<KindOf<Given<S>>>;
export function parseUnit(text: string, options?: ParseUnitOptions): AnyUnit {
  const unit =
    options?.units || options?.locale ? wholeUnit(text, options) : knownUnits(checkText(text), wholeUnit);
  if (unit.spec) underSpec(text, unit as Unit, options?.spec);
  return unit;
}

function fullQuantity(
  text: string,
  options: ParseQuantityOptions<QuantitySpec, unknown> | undefined,
): AnyQuantity {
  const reading = start(text, options);
  const rep = checkRep(options?.rep ?? numberRep);
  const [value, reference] = readAmount(reading, options?.spec, rep);
  reading.scanner.expectEnd();
  if (!reference._isPlain && !reading.isDifference && !options?.delta) {
    fail(
      'AMBIGUOUS',
      `${reading.scanner.quoted} could be a reading or a difference. Use parsePoint() for a reading; for a difference give { delta: true }, or write Δ${reference.unit}.`,
    );
  }
  return new Quantity(value, underSpec(text, reference, options?.spec), rep);
}

/**
 * Reads a quantity. A reading in an offset unit, such as `20 °C`, is for `parsePoint`.
 *
 * @example
 * parseQuantity('9.8 m/s²');
 * parseQuantity('5 ft 11 in', { spec: isq.height }); // 71 in
 * parseQuantity('1.234,5 km', { locale: 'de' });
 */
export function parseQuantity<S extends QuantitySpec = QuantitySpec, Value = number>(
  text: string,
  options?: ParseQuantityOptions<S, Value>,
): Quantity<Given<S>, Given<Value>>;
export function parseQuantity(
  text: string,
  options?: ParseQuantityOptions<QuantitySpec, unknown>,
): AnyQuantity {
  const isPlain = !options || (options.units ?? options.locale ?? options.rep) === undefined;
  const simple = isPlain && readSimple(checkText(text));
  if (!simple) return fullQuantity(text, options);
  return options?.spec === undefined
    ? simple
    : new Quantity(simple._value, underSpec(text, simple._reference, options.spec), numberRep);
}

function originFor(reading: UnitReading, unit: AnyUnit, given: PointOrigin | undefined): PointOrigin {
  const { scanner } = reading;
  if (scanner.take(/ *from +/y)) {
    const name = scanner.text.slice(scanner.index).trim();
    const named = [given, given?.absolute, unit.origin, ...builtInOrigins()].find(
      (origin) => origin?.name === name,
    );
    return named ?? scanner.refuse(`"${name}" is no known origin. Pass it as the origin option`);
  }
  scanner.expectEnd();
  if (reading.isDifference)
    fail('INCOMPATIBLE', `${scanner.quoted} is a difference, not a reading. Use parseQuantity().`);
  // 20 °C is a reading on the Celsius scale, whatever other origin is given.
  const origin =
    unit.origin && (unit._isOffset || !given || given.absolute === unit.origin) ? unit.origin : given;
  return (
    origin ??
    fail('NEEDS_CONTEXT', `${scanner.quoted} does not say where it is measured from. Give { origin }.`)
  );
}

/**
 * Reads a point.
 *
 * @example
 * parsePoint('98.6 °F');
 * parsePoint('120 m', { origin: seaLevel });
 */
export function parsePoint<
  S extends QuantitySpec = QuantitySpec,
  Value = number,
  Root extends string = string,
>(
  text: string,
  options?: ParsePointOptions<S, Value, Root>,
): QuantityPoint<Given<S>, Given<Value>, Given<Root>>;
export function parsePoint(text: string, options?: ParsePointOptions<QuantitySpec, unknown>): AnyPoint {
  const reading = start(text, options);
  const rep = checkRep(options?.rep ?? numberRep);
  const given = options?.origin && checkOrigin(options.origin);
  const [value, reference] = readAmount(reading, options?.spec ?? given?.spec, rep);
  const origin = originFor(reading, reference.unit, given);
  if (given) checkRelated(origin, given);
  return new QuantityPoint(value, frameOf(underSpec(text, reference, options?.spec), origin), rep);
}
