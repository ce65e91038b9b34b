// The shapes of the dates in HTTP and email, and of what `Date`'s `toString` prints.

export const weekdays = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ');
export const months = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');

/** The parts of a date, as they are written. */
export interface Parts {
  readonly form: 'email' | 'rfc850' | 'asctime' | 'toString';
  readonly weekday?: string;
  readonly day: string;
  readonly month: string;
  readonly year: string;
  readonly time: string;
  readonly zone?: string;
}

const WEEKDAY = `(?<weekday>${weekdays.map((name) => `${name}|${name.slice(0, 3)}`).join('|')})`;
const MONTH = `(?<month>${months.join('|')})`;
const DAY = String.raw`(?<day>\d\d?)`;
const TIME = String.raw`(?<time>\d\d:\d\d:\d\d)`;
const OFFSET = String.raw`[+-](?:[01]\d|2[0-3])[0-5]\d`;
const ZONE = `(?<zone>${OFFSET}|[a-z]{1,5})`;
const COMMENT = String.raw`(?:\s*\((?:[^()]|\([^()]*\))*\))?`;

const whole = (pattern: string): RegExp => new RegExp(`^${pattern}$`, 'i');

const forms: readonly (readonly [Parts['form'], RegExp])[] = [
  // Sun, 06 Nov 1994 08:49:37 GMT. HTTP's usual form is one of those that email has.
  [
    'email',
    whole(
      String.raw`(?:${WEEKDAY},\s*)?${DAY}\s+${MONTH}\s+(?<year>\d{2,6})\s+(?<time>\d\d:\d\d(?::\d\d)?)\s+${ZONE}${COMMENT}`,
    ),
  ],
  // Sunday, 06-Nov-94 08:49:37 GMT. Cookies have it with all four digits of the year.
  ['rfc850', whole(String.raw`${WEEKDAY}, ${DAY}-${MONTH}-(?<year>\d\d|\d{4}) ${TIME} ${ZONE}`)],
  // Sun Nov  6 08:49:37 1994
  ['asctime', whole(String.raw`${WEEKDAY} ${MONTH} {1,2}${DAY} ${TIME} (?<year>\d{4})`)],
  // Sun Nov 06 1994 09:49:37 GMT+0100 (Central European Standard Time)
  [
    'toString',
    whole(String.raw`${WEEKDAY} ${MONTH} ${DAY} (?<year>-?\d{4,6}) ${TIME} GMT(?<zone>${OFFSET})${COMMENT}`),
  ],
];

export function partsOf(text: string): Parts | undefined {
  for (const [form, grammar] of forms) {
    const groups = grammar.exec(text)?.groups;
    if (groups) return { form, ...groups } as Parts;
  }
  return undefined;
}

const start = new RegExp(String.raw`^\s*(?:${WEEKDAY}\b|${DAY}[\s-]+${MONTH}\b)`, 'i');

export const looksLikeHttpDate = (text: string): boolean => start.test(text.slice(0, 60));
