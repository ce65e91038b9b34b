import { expected } from '../../support/describe';
import { fail, MeasurandError } from '../../support/error';
import { normalise, originalIndex } from './normalise';
import type { Notation } from './notation';

export const limits = {
  characters: 1000,
  brackets: 32,
  unitExponent: 100,
  decimalExponent: 1000,
  parts: 10,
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

/** A position in normalised text. */
export class Scanner {
  readonly notation: Notation;
  readonly text: string;
  index = 0;
  private readonly original: string;

  constructor(text: string, notation: Notation) {
    this.original = checkText(text);
    this.notation = notation;
    this.text = normalise(text, notation.digits);
  }

  /** The user's text, quoted for a message. */
  get quoted(): string {
    return JSON.stringify(this.original.length > 80 ? `${this.original.slice(0, 80)}…` : this.original);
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
    this.refuse(
      `did not expect "${rest}". ${/^-?\d+\b/.test(rest) ? 'An exponent is written as in m^2 or m^-3' : 'Check what follows the unit'}`,
    );
  }

  refuse(why: string, index: number = this.index): never {
    const position = originalIndex(this.original, index, this.notation.digits);
    const message = `Cannot read ${this.quoted} at position ${position}: ${why}${why.endsWith('?') ? '' : '.'}`;
    throw Object.assign(new MeasurandError('SYNTAX', message), { position });
  }
}
