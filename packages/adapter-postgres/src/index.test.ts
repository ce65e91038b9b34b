// Against a real server. Values are compared by their binary form, since Postgres takes a month for 30 days.
import { createRequire } from 'node:module';
import { PGlite } from '@electric-sql/pglite';
import { PGLiteSocketServer } from '@electric-sql/pglite-socket';
import fc from 'fast-check';
import { createHub, point, quantity } from 'measurand';
import { postgresAdapter } from 'measurand/postgres';
import { min, ns, us } from 'measurand/symbols';
import { date, defineDuration, isoInstant, isoWallClock } from 'measurand/traits';
import { unixEpoch } from 'measurand/units';
import pg from 'pg';
import newerInterval from 'postgres-interval';
import { afterAll, beforeEach, describe, expect, test } from 'vitest';
import { codeOf, refusal } from '../../../test/support/refusal';

class Parts {
  constructor(months, days, microseconds) {
    Object.assign(this, { months, days, microseconds });
  }
}

const parts = defineDuration({
  name: 'Parts',
  type: Parts,
  fields: ['months', 'days', 'seconds', 'microseconds'],
  signs: 'mixed',
  read: (value) => value,
  write: ({ months, days, seconds, microseconds }) =>
    new Parts(months, days, BigInt(seconds) * 1_000_000n + BigInt(microseconds)),
});

const postgres = postgresAdapter();
const hub = createHub(postgres, parts, date);
const db = new PGlite();
afterAll(() => db.close());
beforeEach(() => db.exec("reset all; set timezone = 'UTC'"), 120_000);

/** Each text as the server prints it, and as it stores it. */
async function ask(type, texts) {
  const query = `select t::${type}::text as text, ${type}_send(t::${type}) as bytes from unnest($1::text[]) with ordinality as u(t, n) order by n`;
  const { rows } = await db.query(query, [texts]);
  return rows.map(({ text, bytes }) => ({ text, bytes: Buffer.from(bytes) }));
}

const partsOf = (bytes) => new Parts(bytes.readInt32BE(12), bytes.readInt32BE(8), bytes.readBigInt64BE(0));
const count = fc.oneof(fc.constant(0), fc.integer({ min: -40, max: 40 }), fc.integer());
const micros = fc.oneof(
  fc.constant(0n),
  fc.bigInt(-2_000_000n, 2_000_000n),
  fc.bigInt(-(10n ** 11n), 10n ** 11n),
  fc.bigInt(1n - 2n ** 63n, 2n ** 63n - 1n),
);
const intervals = [
  [0, 0, 2n ** 63n - 1n],
  [-14, 3, -14_706_500_000n],
  ...fc.sample(fc.tuple(count, count, micros), 400),
].map((each) => new Parts(...each));

describe.each(['postgres', 'postgres_verbose', 'sql_standard', 'iso_8601'])(
  'under the IntervalStyle %s',
  (style) => {
    test('intervals go both ways', async () => {
      await db.exec(`set intervalstyle = ${style}`);
      const rows = await ask(
        'interval',
        intervals.map((each) => hub.convert(each, postgres.interval)),
      );
      expect(rows.map(({ bytes }) => partsOf(bytes))).toEqual(intervals);
      expect(rows.map(({ text }) => hub.convert(text, Parts))).toEqual(intervals);
      const [{ bytes }] = await ask('interval', [hub.convert(quantity(-90, min), postgres.interval)]);
      expect(partsOf(bytes)).toEqual(new Parts(0, 0, -5_400_000_000n));
    });
  },
);

test('what the server would round or overflow is refused', () => {
  expect(codeOf(() => hub.convert(quantity(1500n, ns), postgres.interval))).toBe('INEXACT');
  for (const tooLarge of [
    new Parts(2 ** 31, 0, 0n),
    new Parts(0, -(2 ** 31) - 1, 0n),
    new Parts(0, 0, 2n ** 63n),
  ])
    expect(codeOf(() => hub.cast(tooLarge, postgres.interval))).toBe('OUT_OF_RANGE');
  expect(codeOf(() => hub.convert(point(1n, ns, unixEpoch), postgres.timestamptz))).toBe('INEXACT');
  expect(codeOf(() => hub.point('2023-02-29 00:00:00+00'))).toBe('INVALID_VALUE');
});

/** Postgres counts from 2000. */
const Y2K = 946_684_800_000_000n;
const FIRST = -211_813_488_000_000_000n + Y2K;
const END = 9_223_371_331_200_000_000n + Y2K;
const times = [
  FIRST,
  END - 1n,
  10n,
  ...fc.sample(
    fc.oneof(fc.bigInt(FIRST, END - 1n), fc.bigInt(FIRST, Y2K), fc.bigInt(-(10n ** 16n), Y2K)),
    200,
  ),
];

test.each(['UTC', 'Europe/Paris', 'America/St_Johns'])(
  'a timestamptz keeps every microsecond, in a session in %s',
  async (zone) => {
    await db.exec(`set timezone = '${zone}'`);
    const rows = await ask(
      'timestamptz',
      times.map((time) => hub.convert(point(time, us, unixEpoch), postgres.timestamptz)),
    );
    expect(rows.map(({ bytes }) => bytes.readBigInt64BE() + Y2K)).toEqual(times);
    expect(rows.map(({ text }) => hub.point(text).valueIn(us))).toEqual(times);
    expect(rows.some(({ text }) => (zone === 'UTC' ? / BC$/ : /[+-]\d\d:\d\d:\d\d BC$/).test(text))).toBe(
      true,
    );
  },
);

test('a timestamp and a date go both ways, to the ends of their ranges', async () => {
  const options = { timeZone: 'UTC' };
  const stamps = await ask(
    'timestamp',
    times.map((time) => hub.convert(point(time, us, unixEpoch), postgres.timestamp, options)),
  );
  expect(stamps.map(({ bytes }) => bytes.readBigInt64BE() + Y2K)).toEqual(times);
  expect(stamps.map(({ text }) => hub.point(text, options).valueIn(us))).toEqual(times);
  const dates = await ask('date', [
    ...stamps.map(({ text }) => hub.cast(text, postgres.date)),
    '5874897-12-31',
  ]);
  for (const { text, bytes } of dates)
    expect(hub.point(text, options).valueIn(us)).toBe(BigInt(bytes.readInt32BE()) * 86_400_000_000n + Y2K);
  for (const time of [FIRST - 1n, END])
    expect(codeOf(() => hub.convert(point(time, us, unixEpoch), postgres.timestamptz))).toBe('OUT_OF_RANGE');
  expect(codeOf(() => hub.point('5874898-01-01', options))).toBe('OUT_OF_RANGE');
});

test('infinity passes only to another type of Postgres', () => {
  for (const [text, target] of [
    ['infinity', Date],
    ['-infinity', Parts],
  ])
    expect(refusal(() => hub.cast(text, target))).toMatchObject({
      code: 'OUT_OF_RANGE',
      message: expect.stringContaining(text),
    });
  expect(hub.convert('-infinity', postgres.date, { from: postgres.timestamptz })).toBe('-infinity');
});

test('the offset in its text is no zone', () => {
  const withText = hub.with(isoInstant, isoWallClock);
  expect(withText.convert('2020-01-01 02:00:00+02', isoInstant)).toBe('2020-01-01T00:00:00Z');
  expect(codeOf(() => withText.cast('2020-01-01 02:00:00+02', isoWallClock))).toBe('NEEDS_CONTEXT');
});

test.each([
  ['ESM', pg],
  ['CommonJS', createRequire(import.meta.url)('pg')],
])(
  'the %s pg hands over text when told to, and its interval objects are exact',
  async (_, { Client, types }) => {
    const server = new PGLiteSocketServer({ db, host: '127.0.0.1', port: 0 });
    await server.start();
    const client = new Client({
      host: '127.0.0.1',
      port: Number(server.getServerConn().split(':').at(-1)),
      user: 'postgres',
    });
    await client.connect();
    try {
      const time = point(1_577_836_800_123_999n, us, unixEpoch);
      const span = new Parts(14, -1, -14_706_789_012n);
      const query = {
        text: 'select $1::timestamptz as at, $2::interval as span',
        values: [hub.convert(time, postgres.timestamptz), hub.convert(span, postgres.interval)],
      };

      const [parsed] = (await client.query(query)).rows;
      expect(hub.point(parsed.at).valueIn(us)).toBe(1_577_836_800_123_000n);
      expect(hub.convert(parsed.span, Parts)).toEqual(span);

      const { INTERVAL, TIMESTAMPTZ, TIMESTAMP, DATE } = types.builtins;
      for (const oid of [INTERVAL, TIMESTAMPTZ, TIMESTAMP, DATE]) client.setTypeParser(oid, (text) => text);
      const [row] = (await client.query(query)).rows;
      expect([hub.point(row.at).equals(time), hub.convert(row.span, Parts)]).toEqual([true, span]);
    } finally {
      await client.end();
      await server.stop();
    }
  },
);

test('the objects of the newer postgres-interval keep every microsecond', async () => {
  const rows = await ask(
    'interval',
    intervals.map((each) => hub.convert(each, postgres.interval)),
  );
  expect(rows.map(({ text }) => hub.convert(newerInterval(text), Parts))).toEqual(intervals);
});
