// What the runtime itself knows of zones, through Intl and Date.
import { DAY } from './civil';
import { isUtcAlias, signed } from './zone-names';

const formats = new Map<string, Intl.DateTimeFormat>();
const MOST_FORMATS = 64;

/** It throws for a zone that the runtime does not know. */
function formatIn(timeZone: string): Intl.DateTimeFormat {
  if (!formats.has(timeZone)) {
    if (formats.size >= MOST_FORMATS) formats.clear();
    formats.set(timeZone, new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' }));
  }
  return formats.get(timeZone) as Intl.DateTimeFormat;
}

/** In seconds. Nothing if the runtime does not know the zone, or the time is past a Date's range. */
export function runtimeOffset(seconds: number, timeZone: string): number | undefined {
  try {
    const text = formatIn(timeZone).format(seconds * 1000);
    const [, sign, hours = 0, minutes = 0, rest = 0] =
      /GMT([+\u2212-])(\d\d):(\d\d)(?::(\d\d))?/.exec(text) ?? [];
    return signed(sign, Number(hours) * 3600 + Number(minutes) * 60 + Number(rest));
  } catch {
    return undefined;
  }
}

/** From the host's clock, since `getTimezoneOffset` drops the seconds of an old offset. */
export function systemOffset(seconds: number): number {
  const date = new Date(seconds * 1000);
  const difference = date.getHours() * 3600 + date.getMinutes() * 60 + date.getSeconds() - seconds;
  return difference + Math.round((-60 * date.getTimezoneOffset() - difference) / DAY) * DAY;
}

/** The host's zone, if its name stands for its offset. Under `TZ=GMT+3` runtimes name the opposite one. */
export function systemZoneName(seconds: number): string | undefined {
  const name = new Intl.DateTimeFormat().resolvedOptions().timeZone as string | undefined;
  return name && runtimeOffset(seconds, name) === systemOffset(seconds) ? name : undefined;
}

/** One name for all the aliases of a zone, such as Asia/Kolkata and Asia/Calcutta. */
export function primaryName(timeZone: string): string {
  return isUtcAlias(timeZone) ? 'UTC' : formatIn(timeZone).resolvedOptions().timeZone;
}

export function isSystemZone(timeZone: string, seconds: number): boolean {
  const host = systemZoneName(seconds);
  if (host === undefined || runtimeOffset(seconds, timeZone) === undefined) return false;
  return primaryName(host) === primaryName(timeZone);
}
