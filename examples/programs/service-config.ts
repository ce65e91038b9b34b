// A service's settings: read from the environment, checked, and handed to code that wants plain numbers.
import { bigintRep, type QuantitySpec, quantity } from 'measurand';
import { type DurationInput, toMilliseconds } from 'measurand/duration';
import * as isq from 'measurand/isq';
import { clamp } from 'measurand/math';
import { B, d, GiB, h, min, ms, s } from 'measurand/symbols';
import { format, type QuantitySchema, quantitySchema, reviver } from 'measurand/text';

const timeout = quantitySchema({ spec: isq.time, min: quantity(100, ms), max: quantity(5, min) });
const age = quantitySchema({ spec: isq.time, min: quantity(0, s) });
const size = quantitySchema({ spec: isq.storageCapacity, rep: bigintRep, max: quantity(4, GiB) });
const rate = quantitySchema({ spec: isq.transferRate });

function load(environment: Record<string, string | undefined>) {
  const problems: string[] = [];
  function read<S extends QuantitySpec, Value>(name: string, schema: QuantitySchema<S, Value>) {
    const result = schema['~standard'].validate(environment[name]);
    if (!result.issues) return result.value;
    problems.push(...result.issues.map(({ message }) => `${name}: ${message}`));
    return undefined;
  }
  const requestTimeout = read('REQUEST_TIMEOUT', timeout);
  const cacheAge = read('CACHE_AGE', age);
  const maxUpload = read('MAX_UPLOAD', size);
  const uplink = read('UPLINK', rate);
  return requestTimeout && cacheAge && maxUpload && uplink
    ? { settings: { requestTimeout, cacheAge, maxUpload, uplink } }
    : { problems };
}

/** A function of some library, which takes a duration in whatever form its caller has. */
const startTimer = (delay: DurationInput) => `a timer of ${toMilliseconds(delay)} ms`;

const { settings } = load({
  REQUEST_TIMEOUT: '1m30s',
  CACHE_AGE: '36h',
  MAX_UPLOAD: '512Mi',
  UPLINK: '100 Mbps',
});
if (settings) {
  const locale = 'en-US';
  const { requestTimeout, cacheAge, maxUpload, uplink } = settings;
  console.log(`Requests get ${startTimer(requestTimeout)}, and health checks ${startTimer('1.1s')}`);
  console.log(
    `Cache-Control: max-age=${cacheAge.toNumber(s)} (${format(cacheAge, { locale, best: [s, min, h, d] })})`,
  );
  console.log(`Content-Length up to ${maxUpload.valueIn(B)}`);
  const upload = maxUpload.div(uplink).to(s);
  console.log(`The largest upload takes ${format(upload, { locale, maximumFractionDigits: 0 })}`);

  const waits = [0, 2, 4, 6, 8].map((attempt) =>
    clamp(quantity(500, ms).mul(2 ** attempt), quantity(1, s), requestTimeout),
  );
  console.log(
    `Retries after ${waits.map((wait) => format(wait, { locale, best: [ms, s, min] })).join(', ')}`,
  );

  const sent: typeof settings = JSON.parse(JSON.stringify(settings), reviver());
  console.log(`A worker gets ${sent.maxUpload} and ${sent.requestTimeout}`);
}

const { problems } = load({ REQUEST_TIMEOUT: '2 hours', CACHE_AGE: '30', MAX_UPLOAD: '5 kg' });
console.log(problems?.join('\n'));
