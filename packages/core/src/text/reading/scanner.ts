import { expected } from '../../support/describe';
import { fail, MeasurandError } from '../../support/error';
import { LONGEST_TEXT } from '../../support/text-limit';
import { explained, type Fault, failWith } from './fault';
import { normalise, originalIndex } from './normalise';
import type { Notation } from './notation';

export const limits = {
  characters: LONGEST_TEXT,
  brackets: 32,
  unitExponent: 100,
  decimalExponent: 1000,
  parts: 10,
  readings: 64,
  /** The readings of one pass, times the length of the text. */
  charactersRead: 4000,
} as const;

export function checkText(text: string): string {
  if (typeof text !== 'string') expected('text to parse', text);
  if (text.length > limits.characters) {
    fail(
      'LIMIT',
      `The text has ${text.length} characters, and the limit is ${limits.characters}. Parse one value at a time.`,
    );
  }
  return text;
}

/** The user's text, quoted for a message. */
export const quote = (text: string): string =>
  JSON.stringify(text.length > 80 ? `${text.slice(0, 80)}…` : text);

/** Where text was spoiled before it got here, that is the cause, whatever the grammar stumbled on. */
function damageTo(text: string): string | undefined {
  if (/[\0\ufffd]|[ÂÃÎ][\u0080-\u00bf]|â[€ˆ„]|^ï»¿/.test(text))
    return 'it was decoded with the wrong encoding. Decode it as it was saved: UTF-8, UTF-16 or a code page';
  if (/^\s*(?:=?".*"\s*$|'[+-]?\d)/.test(text))
    return "it still has a spreadsheet's quotes around it. Take them off, as a CSV reader does";
  return undefined;
}

/** A position in normalised text. */
export class Scanner {
  readonly notation: Notation;
  readonly text: string;
  index = 0;
  readonly original: string;

  constructor(text: string, notation: Notation) {
    this.original = checkText(text);
    this.notation = notation;
    this.text = normalise(text, notation.digits);
  }

  get quoted(): string {
    return quote(this.original);
  }

  /** Matches a sticky pattern here, without moving. */
  peek(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.index;
    return pattern.exec(this.text);
  }

  /** Matches a sticky pattern here, and moves past it. */
  take(pattern: RegExp): RegExpExecArray | null {
    const match = this.peek(pattern);
    if (match) this.index += match[0].length;
    return match;
  }

  skipSpaces(): void {
    while (this.text[this.index] === ' ') this.index++;
  }

  /** Skips spaces, and says whether anything follows them. */
  hasMore(): boolean {
    this.skipSpaces();
    return this.index < this.text.length;
  }

  expectEnd(): void {
    if (!this.hasMore()) return;
    const rest = this.text.slice(this.index, this.index + 20).trim();
    // Cutting `ft-lb` short would leave another unit.
    const advice = /^-\p{L}/u.test(rest)
      ? 'Give the spec if the hyphen joins two units, and otherwise leave out the remark'
      : 'Parse one value at a time, with nothing after its unit';
    const fault = explained(`${this.quoted} has ${quote(rest)} where it should end.`);
    this.refuse(`did not expect "${rest}". ${advice}`, this.index, fault);
  }

  /** Refuses for a reason that anyone can be shown. */
  refusePlainly(reason: string, index: number = this.index): never {
    return this.refuse(reason, index, explained(`${this.quoted} cannot be read: ${reason}.`));
  }

  refuse(reason: string, index: number = this.index, fault?: Fault): never {
    const damage = damageTo(this.original);
    const why = damage ?? reason;
    const position = originalIndex(this.original, index, this.notation.digits);
    const message = `Cannot read ${this.quoted} at position ${position}: ${why}${why.endsWith('?') ? '' : '.'}`;
    return failWith(
      Object.assign(new MeasurandError('SYNTAX', message), { position }),
      damage ? undefined : fault,
    );
  }
}
