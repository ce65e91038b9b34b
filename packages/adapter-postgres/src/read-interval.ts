// The server's text for an interval, in each IntervalStyle.
import type { DurationFields } from '@measurand/traits';
import { microsecondsOf } from './text';

/** `sign` turns the whole of it round. */
const count = (text: string | undefined, sign = 1): number => sign * Number(text ?? 0);
const signOf = (text: string | undefined): number => (text?.[0] === '-' ? -1 : 1);

type Groups = readonly (string | undefined)[];

function withClock(
  years: number,
  months: number,
  days: number,
  [mark, hours, minutes, seconds, fraction]: Groups,
): DurationFields {
  const sign = signOf(mark);
  const microseconds = microsecondsOf(fraction) * sign;
  return {
    years,
    months,
    days,
    hours: count(hours, sign),
    minutes: count(minutes, sign),
    seconds: count(seconds, sign),
    microseconds,
  };
}

function byUnits(
  [years, months, days, hours, minutes, seconds, fraction]: Groups,
  sign: number,
): DurationFields {
  return {
    years: count(years, sign),
    months: count(months, sign),
    days: count(days, sign),
    hours: count(hours, sign),
    minutes: count(minutes, sign),
    seconds: count(seconds, sign),
    microseconds: microsecondsOf(fraction) * sign * signOf(seconds),
  };
}

const N = String.raw`([+-]?\d{1,15})`;
const SECONDS = String.raw`${N}(?:\.(\d{1,6}))?`;
const CLOCK = String.raw`([+-]?)(\d{1,15}):([0-5]\d):([0-5]\d)(?:\.(\d{1,6}))?`;
const END = '(?: (?!$)|$)';

const postgresStyle = new RegExp(
  `^(?!$)(?:${N} years?${END})?(?:${N} mons?${END})?(?:${N} days?${END})?(?:${CLOCK})?$`,
);
const verboseStyle = new RegExp(
  `^@(?: 0|(?= -?\\d)(?: ${N} years?)?(?: ${N} mons?)?(?: ${N} days?)?(?: ${N} hours?)?(?: ${N} mins?)?(?: ${SECONDS} secs?)?( ago)?)$`,
);
const isoStyle = new RegExp(
  `^P(?!$)(?:${N}Y)?(?:${N}M)?(?:${N}D)?(?:T(?!$)(?:${N}H)?(?:${N}M)?(?:${SECONDS}S)?)?$`,
);
// The SQL standard has one sign for all. Where the fields need more, the server prints a sign on each.
const sqlMonths = /^(-?)(\d{1,15})-(1?\d)$/;
const sqlDays = /^(-?)(\d{1,15}) (\d{1,15}):([0-5]\d):([0-5]\d)(?:\.(\d{1,6}))?$/;
const sqlMixed = new RegExp(String.raw`^([+-])(\d{1,15})-(\d\d?) ([+-]\d{1,15}) (?=[+-])${CLOCK}$`);

/** The server puts a `+` after a negative field. Without it, what the text means depends on the IntervalStyle. */
const leavesSignOpen = /-\d+ [a-z]+ \d/;

export function parseInterval(text: string): DurationFields | undefined {
  if (text === '0') return {};
  // Most of the other text in a hub is dates.
  if (/^\d{4}-\d\d-/.test(text)) return undefined;
  if (text[0] === 'P' || text[0] === '@') {
    const groups = (text[0] === 'P' ? isoStyle : verboseStyle).exec(text)?.slice(1);
    return groups && byUnits(groups, groups[7] ? -1 : 1);
  }
  let groups = postgresStyle.exec(text);
  if (groups)
    return leavesSignOpen.test(text)
      ? undefined
      : withClock(count(groups[1]), count(groups[2]), count(groups[3]), groups.slice(4));
  groups = sqlDays.exec(text);
  if (groups) return withClock(0, 0, count(groups[2], signOf(text)), [groups[1], ...groups.slice(3)]);
  groups = sqlMixed.exec(text) ?? sqlMonths.exec(text);
  if (!groups || count(groups[3]) > 11) return undefined;
  return withClock(
    count(groups[2], signOf(text)),
    count(groups[3], signOf(text)),
    count(groups[4]),
    groups.slice(5),
  );
}
