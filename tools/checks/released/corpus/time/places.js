// Zones, and the times at which their clocks do something unusual.
export const offsets = ['+05:30', '-03:00', '+00:00', '-00:30', '+14:00'];

/** Each is a zone, and a wall clock that is skipped or repeated there, or that is odd in another way. */
export const oddTimes = [
  ['America/New_York', '2024-03-10T02:30'],
  ['America/New_York', '2024-11-03T01:30'],
  ['America/New_York', '1883-11-18T12:01'],
  ['Europe/Paris', '2024-03-31T02:30'],
  ['Europe/Paris', '2024-10-27T02:30'],
  ['Europe/London', '2600-07-01T12:00'],
  ['Europe/Dublin', '1900-06-01T12:00'],
  ['America/Santiago', '2024-09-08T00:00'],
  ['America/Santiago', '2024-04-06T23:30'],
  ['America/Havana', '2024-11-03T00:00'],
  ['America/Vancouver', '2027-01-15T00:30'],
  ['Australia/Lord_Howe', '2024-10-06T02:15'],
  ['Australia/Lord_Howe', '2024-04-07T01:45'],
  ['Pacific/Apia', '2011-12-30T12:00'],
  ['Africa/Monrovia', '1970-01-01T12:00'],
  ['Asia/Kolkata', '2024-01-31T00:00'],
  ['Asia/Kathmandu', '2024-02-29T23:45'],
  ['UTC', '1969-12-31T23:59'],
  ['UTC', '2023-02-28T00:00'],
];

export const namedZones = [...new Set(oddTimes.map(([zone]) => zone))];

/** Aliases, other spellings, and names that are no zone. */
export const unusualZones = [
  'Etc/UTC',
  'utc',
  'Asia/Calcutta',
  'europe/paris',
  'Etc/GMT+5',
  'EST',
  'BST',
  'Z',
  '+0530',
  'system',
  'default',
  'Mars/Olympus',
  '',
];
