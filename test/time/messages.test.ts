// Protobuf messages through real `encode` and `decode`, and Firestore's Timestamp classes.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { create, fromBinary, fromJson, toBinary, toJson } from '@bufbuild/protobuf';
import { DurationSchema, TimestampSchema } from '@bufbuild/protobuf/wkt';
import { Timestamp as WebTimestamp } from '@firebase/firestore';
import { Timestamp as LiteTimestamp } from '@firebase/firestore/lite';
import { Timestamp as ServerTimestamp } from '@google-cloud/firestore';
import { loadSync } from '@grpc/proto-loader';
import fc from 'fast-check';
import { createHub, point, quantity } from 'measurand';
import { ns } from 'measurand/symbols';
import {
  date,
  firestoreTimestamp,
  protobufDuration,
  protobufJsonDuration,
  protobufTimestamp,
} from 'measurand/traits';
import { unixEpoch } from 'measurand/units';
import protobufjs8 from 'protobufjs';
import protobufjs7 from 'protobufjs-7';
import { describe, expect, test } from 'vitest';
import { codeOf, refusal } from '../support/refusal';

const hub = createHub(date, protobufDuration, protobufTimestamp, protobufJsonDuration);
const lengths = [
  0n,
  -1n,
  5_000_000_000n,
  ...fc.sample(fc.bigInt(-(315n * 10n ** 18n), 315n * 10n ** 18n), 30),
];
const times = [0n, -1n, ...fc.sample(fc.bigInt(-(62n * 10n ** 18n), 253n * 10n ** 18n), 30)];

/** Each value goes to a message, over the wire and back. The bytes are protobuf-es's too. */
function expectRoundTrips(codecFor, int64) {
  for (const [name, trait, schema, counts, make] of [
    ['Duration', protobufDuration, DurationSchema, lengths, (count) => quantity(count, ns)],
    ['Timestamp', protobufTimestamp, TimestampSchema, times, (count) => point(count, ns, unixEpoch)],
  ]) {
    const { encode, decode } = codecFor(name, schema);
    for (const count of counts) {
      const bytes = encode(hub.convert(make(count), trait, { int64 }));
      const { seconds, nanos } = fromBinary(schema, bytes);
      expect(seconds * 10n ** 9n + BigInt(nanos)).toBe(count);
      const back =
        name === 'Duration'
          ? hub.quantity(decode(bytes), { from: trait })
          : hub.point(decode(bytes), { from: trait });
      expect(back.valueIn(ns)).toBe(count);
    }
  }
}

describe.each([
  ['7', protobufjs7],
  ['8', protobufjs8],
])('protobufjs %s', (_, protobufjs) => {
  const root = new protobufjs.Root().loadSync([
    'google/protobuf/duration.proto',
    'google/protobuf/timestamp.proto',
  ]);
  const typeOf = (name) => root.lookupType(`google.protobuf.${name}`);

  test.each(['string', 'number'])('encodes seconds written as a %s', (int64) => {
    expectRoundTrips(
      (name) => ({
        encode: (message) => typeOf(name).encode(message).finish(),
        decode: (bytes) => typeOf(name).decode(bytes),
      }),
      int64,
    );
  });

  test('takes a bigint through fromObject, and gives {} for zero through toObject', () => {
    expectRoundTrips((name) => ({
      encode: (message) => typeOf(name).encode(typeOf(name).fromObject(message)).finish(),
      decode: (bytes) => typeOf(name).toObject(typeOf(name).decode(bytes)),
    }));
  });

  test('its messages say what they are', () => {
    const message = typeOf('Duration').create({ seconds: 5 });
    expect(hub.quantity(message).value).toBe(5_000_000_000n);
    expect(codeOf(() => createHub(date, protobufTimestamp).convert(message, Date))).toBe('NO_TRAIT');
    expect(+hub.convert(typeOf('Timestamp').create({ seconds: 5 }), Date)).toBe(5000);
  });
});

test.each([[undefined], [String], [Number]])('@grpc/proto-loader, with longs as %o', (longs) => {
  const folder = mkdtempSync(join(tmpdir(), 'measurand-'));
  const calls = ['Duration', 'Timestamp'].map(
    (name) => `rpc ${name} (google.protobuf.${name}) returns (google.protobuf.${name});`,
  );
  writeFileSync(
    join(folder, 'clock.proto'),
    `syntax = "proto3"; import "google/protobuf/duration.proto"; import "google/protobuf/timestamp.proto"; service Clock { ${calls.join(' ')} }`,
  );
  const { Clock } = loadSync(join(folder, 'clock.proto'), { longs });
  rmSync(folder, { recursive: true });
  expectRoundTrips((name) => ({
    encode: Clock[name].requestSerialize,
    decode: Clock[name].requestDeserialize,
  }));
});

test('protobuf-es, in binary and in JSON', () => {
  expectRoundTrips((_, schema) => ({
    encode: (message) => toBinary(schema, create(schema, message)),
    decode: (bytes) => fromBinary(schema, bytes),
  }));
  for (const count of lengths) {
    const text = hub.convert(quantity(count, ns), protobufJsonDuration);
    expect(hub.quantity(fromJson(DurationSchema, text)).value).toBe(count);
    expect(text).toBe(toJson(DurationSchema, fromJson(DurationSchema, text)));
  }
});

test('a wrong int64, an empty Timestamp and a huge field are refused', () => {
  expect(codeOf(() => hub.convert(new Date(0), protobufTimestamp, { int64: 'long' }))).toBe('INVALID_VALUE');
  expect(codeOf(() => createHub(date, protobufTimestamp).convert({}, Date))).toBe('NO_TRAIT');
  const { code, message } = refusal(() =>
    hub.quantity({ seconds: '1'.repeat(1e7) }, { from: protobufDuration }),
  );
  expect([code, message.length < 200]).toEqual(['LIMIT', true]);
  expect(codeOf(() => hub.quantity({ seconds: 1n << 10_000_000n }, { from: protobufDuration }))).toBe(
    'OUT_OF_RANGE',
  );
});

const classes = Object.entries({ WebTimestamp, LiteTimestamp, ServerTimestamp });

describe.each(classes)("Firestore's %s", (_, Timestamp) => {
  const store = hub.with(firestoreTimestamp(Timestamp));

  test('is exact both ways, from every class and its JSON', () => {
    for (const count of times) {
      const made = store.convert(point(count, ns, unixEpoch), Timestamp);
      expect(made).toBeInstanceOf(Timestamp);
      expect(BigInt(made.seconds) * 10n ** 9n + BigInt(made.nanoseconds)).toBe(count);
      for (const [, Other] of classes) {
        const other = new Other(made.seconds, made.nanoseconds);
        for (const value of [other, JSON.parse(JSON.stringify(other))])
          expect(store.point(value).valueIn(ns)).toBe(count);
      }
    }
  });

  test('refuses what it cannot hold, and floors in a cast', () => {
    expect(codeOf(() => store.convert(new Date('+010000-01-01T00:00Z'), Timestamp))).toBe('OUT_OF_RANGE');
    expect(codeOf(() => store.convert(new Timestamp(1, 999_999_999), Date))).toBe('INEXACT');
    expect(+store.cast(new Timestamp(1, 999_999_999), Date)).toBe(1999);
    for (const bad of [new WebTimestamp(NaN, 0), new WebTimestamp(1.5, 0), { seconds: 1, nanoseconds: 1e9 }])
      expect(codeOf(() => store.point(bad))).toBe('INVALID_VALUE');
    expect(codeOf(() => firestoreTimestamp({ Timestamp }))).toBe('INVALID_DEFINITION');
  });
});
