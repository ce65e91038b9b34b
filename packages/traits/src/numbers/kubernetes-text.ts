// The text of a Kubernetes quantity, to and from a count of billionths, the finest step that Kubernetes keeps.
import { abs, checkLength, describe, fail, ratio } from '@measurand/core/internal';
import { BILLION } from '@measurand/time/internal';
import { type Decimal, decimalOf } from './decimal';

export const KUBERNETES_TEXT =
  /^\s*([+-]?(?:\d+(?:\.\d*)?|\.\d+))(?:[eE]([+-]?\d+)|([KMGTPE]i|[numkMGTPE]))?\s*$/;

/** The billionths in each suffix, from the largest down. */
const suffixes = new Map([
  ['Ei', 2n ** 60n * BILLION],
  ['E', 10n ** 18n * BILLION],
  ['Pi', 2n ** 50n * BILLION],
  ['P', 10n ** 15n * BILLION],
  ['Ti', 2n ** 40n * BILLION],
  ['T', 10n ** 12n * BILLION],
  ['Gi', 2n ** 30n * BILLION],
  ['G', 10n ** 9n * BILLION],
  ['Mi', 2n ** 20n * BILLION],
  ['M', 10n ** 6n * BILLION],
  ['Ki', 2n ** 10n * BILLION],
  ['k', 10n ** 3n * BILLION],
  ['', BILLION],
  ['m', 10n ** 6n],
  ['u', 10n ** 3n],
  ['n', 1n],
]);

const MOST = 9_223_372_036_854_775_807n;

/** Kubernetes documents this limit, and caps a binary quantity at it with no warning. */
function checkRange({ n, d }: Decimal, text: string): void {
  if (abs(n) > MOST * BILLION * d)
    fail(
      'OUT_OF_RANGE',
      `${describe(text)} is past 2^63 - 1, the most in a Kubernetes quantity. Check the unit.`,
    );
}

/** The exact billionths, which may have a fraction. */
export function readBillionths(text: string): Decimal {
  checkLength(text);
  const [, digits, exponent = 0, suffix = ''] = KUBERNETES_TEXT.exec(text) ?? [];
  if (digits === undefined)
    fail('SYNTAX', `${describe(text)} is not a Kubernetes quantity. Write one such as 512Mi, 129M or 100m.`);
  const { n, d } = decimalOf(digits, Number(exponent), text);
  const billionths = ratio(n * (suffixes.get(suffix) as bigint), d);
  checkRange(billionths, text);
  return billionths;
}

/** The largest suffix that leaves a whole number. Kubernetes keeps the sort of suffix, so it prints the same. */
export function canonicalText(billionths: bigint): string {
  if (billionths === 0n) return '0';
  const [suffix, size] = [...suffixes].find(([, each]) => billionths % each === 0n) as [string, bigint];
  const text = `${billionths / size}${suffix}`;
  checkRange(ratio(billionths), text);
  return text;
}
