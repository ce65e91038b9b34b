// Splits a code into its factors. It knows the operators, brackets and annotations, and nothing of what a symbol means.
import { MeasurandError } from '@measurand/core';
import { describe, fail } from '@measurand/core/internal';

/** A symbol or a whole number, and its exponent in the whole code: in `mg/(8.h)`, both `8` and `h` have -1. */
export interface WrittenFactor {
  readonly kind: 'symbol' | 'number';
  readonly text: string;
  readonly exponent: number;
  readonly position: number;
}

const DEEPEST_BRACKETS = 32;

/** All up to the next operator, bracket or brace. Between square brackets, those are part of the symbol. */
const WORD = /(?:[^./(){}[\]]|\[[^\]]*\])+/y;
const DIGITS = /^\d+$/;
const EXPONENT = /[+-]?\d+$/;
/** A brace, and then any printable ASCII but for the space and the braces. */
const OPEN_ANNOTATION = /\{[!-z|~]*/y;

export function refuseSyntax(code: string, position: number, reason: string): never {
  const message = `Cannot read the UCUM code ${describe(code)} at position ${position}: ${reason}`;
  throw Object.assign(new MeasurandError('SYNTAX', message), { position });
}

class Reader {
  readonly factors: WrittenFactor[] = [];
  private readonly code: string;
  private index = 0;

  constructor(code: string) {
    this.code = code;
  }

  readCode(): void {
    if (!this.code) this.refuse('it is empty. Write 1 for a plain number.');
    this.readTerm(1, 0, this.skip('/'));
    if (this.index < this.code.length) this.refuseStray();
  }

  /** `.` and `/` bind from left to right, so a slash inverts only the component after it. */
  private readTerm(sign: number, depth: number, startsWithSlash = false): void {
    let divides = startsWithSlash;
    do {
      this.readComponent(divides ? -sign : sign, depth);
      divides = this.skip('/');
    } while (divides || this.skip('.'));
  }

  private readComponent(sign: number, depth: number): void {
    if (this.skip('(')) this.readBracketed(sign, depth + 1);
    else if (this.next !== '{') this.readFactor(sign);
    this.skipAnnotation();
  }

  private readBracketed(sign: number, depth: number): void {
    if (depth > DEEPEST_BRACKETS) {
      fail(
        'LIMIT',
        `${describe(this.code)} has more than ${DEEPEST_BRACKETS} levels of brackets. Remove some.`,
      );
    }
    this.readTerm(sign, depth);
    if (this.next === undefined) this.refuse('a bracket is not closed. Add ")".');
    if (!this.skip(')')) this.refuseStray();
    if (/[\d+-]/.test(this.next ?? ''))
      this.refuse('a bracket takes no exponent. Put one on each unit in it.');
  }

  private readFactor(sign: number): void {
    const position = this.index;
    const word = this.take(WORD);
    if (!word && this.next === '[') this.refuseStray();
    if (!word) this.refuse('a unit is missing. Write one, as in mg/dL.');
    if (DIGITS.test(word)) {
      this.factors.push({ kind: 'number', text: word, exponent: sign, position });
      return;
    }
    // A word that is only a signed number, such as `-1`, stays whole and is refused as a symbol.
    const exponentAt = word.search(EXPONENT);
    const text = exponentAt > 0 ? word.slice(0, exponentAt) : word;
    this.factors.push({
      kind: 'symbol',
      text,
      exponent: sign * Number(word.slice(text.length) || 1),
      position,
    });
  }

  private skipAnnotation(): void {
    if (!this.take(OPEN_ANNOTATION) || this.skip('}')) return;
    if (this.next === undefined) this.refuse('an annotation is not closed. Add "}".');
    this.refuse(
      `an annotation cannot hold ${describe(this.next)}. Use ASCII with no space or brace, as in {dry_wt}.`,
    );
  }

  private refuseStray(): never {
    const stray = this.next as string;
    if (stray === '[' && !this.code.includes(']', this.index))
      this.refuse('a square bracket is not closed. Add "]".');
    if (')]}'.includes(stray)) this.refuse(`nothing opens this "${stray}". Take it out.`);
    return this.refuse(`${describe(this.code.slice(this.index))} needs a "." or a "/" before it.`);
  }

  private get next(): string | undefined {
    return this.code[this.index];
  }

  private skip(character: string): boolean {
    if (this.next !== character) return false;
    this.index++;
    return true;
  }

  /** Moves past a sticky pattern, and gives what it matched. */
  private take(pattern: RegExp): string {
    pattern.lastIndex = this.index;
    const text = pattern.exec(this.code)?.[0] ?? '';
    this.index += text.length;
    return text;
  }

  private refuse(reason: string): never {
    return refuseSyntax(this.code, this.index, reason);
  }
}

export function factorsIn(code: string): WrittenFactor[] {
  const reader = new Reader(code);
  reader.readCode();
  return reader.factors;
}
