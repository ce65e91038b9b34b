// Tries every reader on a text, and keeps each distinct meaning.
import type { Dimension, Quantity, QuantityPoint, Trait } from 'measurand';
import { isQuantityPoint } from 'measurand/concepts';
import { time } from 'measurand/isq';
import { midnight, unixEpoch } from 'measurand/units';
import { api, isq, plainHub, postgres, traits } from './api';
import { attempt, type Refusal } from './attempt';
import { type Code, type Fields, options } from './code';
import type { Role } from './formats';
import { PLAIN_TEXT, type Reader, readersOf } from './readers';

export interface Reading {
  /** The first reader that gave this meaning. */
  readonly name: string;
  readonly role: Role;
  /** The value in a form that tells it from the other readings. */
  readonly meaning: string;
  readonly value: Code;
  /** The options that name the value's format. */
  readonly format: Fields;
  /** The target that gives the value as one of measurand's own. */
  readonly model: Code;
  readonly dimension: Dimension;
}

export interface Complaint extends Refusal {
  readonly name: string;
}

type ModelValue = Quantity | QuantityPoint;

function roleOf(value: ModelValue): Role {
  if (!isQuantityPoint(value)) return value.dimension.equals(time.dimension) ? 'duration' : 'quantity';
  if (value.origin.absolute === unixEpoch) return 'instant';
  return value.origin.absolute === midnight ? 'time of day' : 'temperature';
}

/** For each role of time, the formats that can spell its values out, and its target in the model. */
const TIME_ROLES: Partial<Record<Role, { readonly spellings: Code[]; readonly model: Code }>> = {
  duration: { spellings: [traits.isoDuration, postgres.get('interval')], model: isq('time') },
  instant: { spellings: [traits.isoInstant], model: api.unixEpoch },
  'wall clock': { spellings: [traits.isoWallClock], model: api.unixEpoch },
  'time of day': { spellings: [traits.isoTime], model: api.midnight },
};

function spelling(role: Role, value: Code, format: Fields): string | undefined {
  const spelt = (given: Fields): string | undefined =>
    TIME_ROLES[role]?.spellings
      .map((target) => attempt(plainHub.method('convert', value, target, ...options(given)).run).value)
      .find((text) => typeof text === 'string');
  const text = spelt(format);
  // PT90M and PT1H30M are one reading, while P2D and PT48H are two.
  return text?.includes('PT') ? (spelt({ ...format, largestUnit: 'hour' }) ?? text) : text;
}

/** A value of time may have no place in the model, as a month has none, and yet be valid. */
function readTime({ name, value }: Reader, from: Code, role: Role, model: Code): Reading {
  const format = { from };
  const meaning = spelling(role, value, format);
  if (meaning === undefined) {
    const castTo = (target: Code): Code => plainHub.method('cast', value, target, ...options(format));
    const { refusal } = attempt(castTo(model).run);
    // The model also refuses some valid values, such as an infinity. A cast to the value's own format
    // lets those pass, and throws for text that is wrong.
    if (refusal && refusal.code !== 'NEEDS_CONTEXT') castTo(from).run();
  }
  return { name, role, meaning: meaning ?? value.source, value, format, model, dimension: time.dimension };
}

function readAmount({ name, value, from, role: expected }: Reader): Reading {
  const format: Fields = from ? { from } : {};
  const inModel = from
    ? plainHub.method(expected === 'temperature' ? 'point' : 'quantity', value, ...options(format))
    : value;
  const amount = inModel.run() as ModelValue;
  const role = roleOf(amount);
  const meaning = spelling(role, value, format) ?? String(amount);
  const model = inModel.get(isQuantityPoint(amount) ? 'origin' : 'spec');
  const { dimension } = isQuantityPoint(amount) ? amount.offset : amount;
  return { name, role, meaning, value, format, model, dimension };
}

function read(reader: Reader): Reading {
  const { from, role } = reader;
  const ofTime = role && TIME_ROLES[role];
  return from && role && ofTime ? readTime(reader, from, role, ofTime.model) : readAmount(reader);
}

/** Whether the text looked like this reader's, so that its complaint is likely to be the one that helps. */
function cameClose({ name, value, from }: Reader, { code }: Refusal): boolean {
  if (!from) return name === PLAIN_TEXT || name === 'Stored JSON';
  return code !== 'SYNTAX' && attempt(() => (from.run() as Trait).is?.(value.run())).value === true;
}

export function readingsOf(text: string): { readings: Reading[]; complaints: Complaint[] } {
  const readings: Reading[] = [];
  const complaints: Complaint[] = [];
  for (const reader of readersOf(text)) {
    const { value: reading, refusal } = attempt(() => read(reader));
    if (refusal) {
      const isNew = complaints.every(({ message }) => message !== refusal.message);
      if (isNew && cameClose(reader, refusal)) complaints.push({ name: reader.name, ...refusal });
    } else if (!readings.some(({ role, meaning }) => role === reading.role && meaning === reading.meaning)) {
      readings.push(reading);
    }
  }
  return { readings, complaints };
}
