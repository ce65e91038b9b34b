// Runs docs/apis.md, and then calls its handler, its scalar and its header reader as a careless client would.
import assert from 'node:assert/strict';
import { graphql } from 'graphql';

const ORDER = {
  readyAt: '2026-03-01T09:00:00.000000001+01:00',
  holdFor: '1h30m',
  weight: '10 lb',
  keepAt: '4 °C',
};
const NOT_TEXT = [undefined, null, true, 5, [], {}];
const WRONG = {
  readyAt: [
    '',
    'tomorrow',
    '2026-03-01',
    '2026-03-01T09:00:00',
    '2026-02-30T09:00:00Z',
    '9999-12-31T23:59:59-05:00',
  ],
  holdFor: ['', 'soon', '90', '14m', '9h', '-1h', 'P1M', 'P1D'],
  weight: ['', 'heavy', '5', '5 m', '-1 kg', '31 kg', 'Infinity kg', 'NaN kg'],
  keepAt: ['', 'cold', '4', '4 kg', '-81 °C', 'Infinity °C'],
};

/** Words that only the server's programmer could act on. */
const ADVICE = /\b(hub|trait|codec|cast|option|adapter|spec|rfc3339|isoDuration|durationText)\b|\w\(\)/;

function assertForSender(message) {
  assert.match(message, /\w/);
  assert.doesNotMatch(message, ADVICE);
}

async function checkHandler({ book }) {
  async function post(body) {
    const response = await book(new Request('http://localhost/', { method: 'POST', body }));
    return { status: response.status, body: await response.json() };
  }

  // A pound is 0.45359237 kg by definition.
  const booked = {
    status: 201,
    body: {
      readyAt: '2026-03-01T08:00:00.000000001Z',
      holdFor: 'PT1H30M',
      weight: '4.5359237 kg',
      keepAt: '4 °C',
      collectBy: '2026-03-01T09:30:00.000000001Z',
    },
  };
  assert.deepEqual(await post(JSON.stringify(ORDER)), booked);
  assert.deepEqual(await post(JSON.stringify(booked.body)), booked);
  assert.equal((await post('{')).status, 400);

  // The response is encoded under bounds too, so a request at the edge of them must still get one.
  for (const edge of [
    { readyAt: '2100-01-01T00:00:00Z', holdFor: '8h' },
    { weight: '30000 g' },
    { keepAt: '-112 °F' },
  ])
    assert.equal((await post(JSON.stringify({ ...ORDER, ...edge }))).status, 201);

  for (const [field, texts] of Object.entries(WRONG)) {
    for (const value of [...texts, ...NOT_TEXT]) {
      const { status, body } = await post(JSON.stringify({ ...ORDER, [field]: value }));
      assert.equal(status, 400, `${field}: ${JSON.stringify(value)}`);
      assert.deepEqual(Object.keys(body.fieldErrors), [field]);
      assertForSender(body.fieldErrors[field][0]);
    }
  }
}

async function checkScalar({ schema }) {
  const asLiteral = (time) => graphql({ schema, source: `{ anHourAfter(time: ${JSON.stringify(time)}) }` });
  const asVariable = (time) =>
    graphql({
      schema,
      source: 'query ($time: DateTime!) { anHourAfter(time: $time) }',
      variableValues: { time },
    });

  for (const ask of [asLiteral, asVariable]) {
    assert.equal(
      JSON.stringify(await ask(ORDER.readyAt)),
      '{"data":{"anHourAfter":"2026-03-01T09:00:00.000000001Z"}}',
    );
    for (const time of ['tomorrow', '2026-03-01', '2026-02-30T09:00:00Z', 1772352000]) {
      const { data, errors } = await ask(time);
      assert.equal(data, undefined);
      assertForSender(errors[0].message);
      assert.ok(errors[0].message.includes(time), errors[0].message);
    }
  }
}

/** RFC 9110 has a recipient accept three forms of a date, and gives these as the same moment. */
function checkRetryAfter({ retryAt }) {
  for (const header of [
    'Sun, 06 Nov 1994 08:49:37 GMT',
    'Sunday, 06-Nov-94 08:49:37 GMT',
    'Sun Nov  6 08:49:37 1994',
  ])
    assert.equal(retryAt(header).epochMilliseconds, Date.UTC(1994, 10, 6, 8, 49, 37));
}

export async function check({ run }) {
  const page = await run();
  await checkHandler(page);
  await checkScalar(page);
  checkRetryAfter(page);
}
