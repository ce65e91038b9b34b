// Names the shipped trait for a value that a hub cannot read. It goes by the look of the value, and loads no trait.

/** The first that matches is named. */
const textFormats: readonly (readonly [look: RegExp, trait: string])[] = [
  [/^[+-]?P[T\d]/, 'isoDuration'],
  [/^\/Date\(/, 'aspNetDate'],
  [/[a-z]{3} .*\d:\d\d.* (?:\d{4}|[A-Z]{2}|[+-]\d)/, 'httpDate'],
  [/^[+-]?\d{4,}-.*(?::\d\d[\d.]* ?(?:Z|UTC|[+-]\d)|\[)/, 'isoInstant'],
  [/^[+-]?\d{4,}-[\dW]/, 'isoWallClock'],
  [/^-?\d+ (?:days?,? )?\+?\d+:/, 'pythonTimedelta'],
  [/^-?\d+\.\d\d:/, 'timeSpan'],
  [/\d(?:[KMGTPE]i|[kG])$/, 'kubernetesQuantity(unit)'],
  [/^[+-]?[\d.]+(?::\d\d:| ?(?:[dhwy]|[mnuµ]?s|m(?!\w*[et]re)))/, 'durationText'],
];

const BARE_NUMBERS = 'unixSeconds, unixMilliseconds or numberIn(unit)';

function traitFor(value: unknown): string | undefined {
  if (typeof value === 'number' || typeof value === 'bigint') return BARE_NUMBERS;
  if (typeof value === 'string') {
    const text = value.slice(0, 60).trim();
    return /^-?[\d.]+$/.test(text) ? BARE_NUMBERS : textFormats.find(([look]) => look.test(text))?.[1];
  }
  if (value instanceof Date) return 'date';
  if (Array.isArray(value)) return value.length === 2 ? 'hrtime' : undefined;
  if ('$date' in Object(value)) return 'extendedJsonDate';
  return 'nanos' in Object(value) ? 'protobufDuration or protobufTimestamp' : undefined;
}

export function adviceOn(value: unknown): string | undefined {
  const trait = traitFor(value);
  return (
    trait &&
    `It looks like a value of ${trait}, in measurand/traits. Name that as { from }, or in hub.codec()`
  );
}
