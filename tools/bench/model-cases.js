import { convert } from 'convert';
import { point, quantity } from 'measurand';
import * as symbols from 'measurand/symbols';
import safeUnits from 'safe-units';
import { folderOf, loadBuild } from '../checks/released/build.js';
import { releases } from '../checks/released/releases.js';
import { assertClose, beside, COUNT, fullPrecision, mixed, shortDecimals } from './harness.js';

const [firstRelease] = releases;

const { cm, deg, degC, degF, eV, ft, h, inch, J, km, m, mi, mm, nmi, ns, rad, yd } = symbols;
const { Measure, hours, kilo, meters, miles } = safeUnits;
const kilometers = kilo(meters);
const kmPerNs = km.per(ns);
const kmPerH = km.per(h);

const kmToMi = (x) => quantity(x, km).toNumber(mi);
const fToC = (x) => point(x, degF).toNumber(degC);
const convertKm = (x) => convert(x, 'km').to('mi');
const convertF = (x) => convert(x, 'F').to('C');
const sameLength = (ours, theirs) => assertClose(ours.toNumber(m), theirs.value);
// Near 32 °F the answer is near zero, and an inexact peer keeps few of its digits.
const sameReading = (ours, theirs) => assertClose(ours + 273.15, theirs + 273.15);

async function besideReleased(ours, makePeer) {
  const { index, symbols: released } = await loadBuild(folderOf(firstRelease));
  return beside({ values: fullPrecision(), ours, peer: makePeer({ ...index, ...released }) });
}

function adding(numbers, unit, peerUnit) {
  const ourOthers = numbers(100).map((x) => quantity(x, unit));
  const peerOthers = numbers(100).map((x) => Measure.of(x, peerUnit));
  return beside({
    values: numbers().map((x) => quantity(x, km)),
    peerValues: numbers().map((x) => Measure.of(x, kilometers)),
    ours: (q, index) => q.add(ourOthers[index]),
    peer: (q, index) => q.plus(peerOthers[index]),
    check: sameLength,
  });
}

function dividing() {
  const peerKmPerH = kilometers.per(hours);
  const times = mixed(10).map((x) => quantity(x + 1, symbols.s));
  const peerTimes = mixed(10).map((x) => Measure.of(x + 1, safeUnits.seconds));
  return beside({
    values: mixed().map((x) => quantity(x, m)),
    peerValues: mixed().map((x) => Measure.of(x, meters)),
    ours: (q, index) => q.div(times[index]).toNumber(kmPerH),
    peer: (q, index) => q.over(peerTimes[index]).valueIn(peerKmPerH),
  });
}

/** A case that might be slow, beside our own km → mi at full precision. It is checked against plain arithmetic. */
const cliff = (name, values, ours, plainly) => [
  name,
  'our km → mi, full precision',
  async () => {
    const times = await beside({ values, peerValues: fullPrecision(), ours, peer: kmToMi, check: () => {} });
    for (const [index, x] of values.entries()) assertClose(ours(x, index), plainly(x, index));
    return times;
  },
];

function manyUnits() {
  const units = [m, km, cm, mm, inch, ft, yd, mi, nmi];
  const sizes = [1, 1000, 0.01, 0.001, 0.0254, 0.3048, 0.9144, 1609.344, 1852];
  const from = (index) => index % 9;
  const to = (index) => Math.floor(index / 9) % 9;
  const sources = Array.from({ length: COUNT }, (_, index) => units[from(index)]);
  const targets = Array.from({ length: COUNT }, (_, index) => units[to(index)]);
  return cliff(
    '81 pairs of units at one call site',
    fullPrecision(),
    (x, index) => quantity(x, sources[index]).toNumber(targets[index]),
    (x, index) => (x * sizes[from(index)]) / sizes[to(index)],
  );
}

const released = `commit ${firstRelease}`;

export const cases = [
  [
    'km → mi, short decimals',
    'convert',
    () => beside({ values: shortDecimals(), ours: kmToMi, peer: convertKm }),
  ],
  [
    'the same, through `to(mi).value`',
    'convert',
    () => beside({ values: shortDecimals(), ours: (x) => quantity(x, km).to(mi).value, peer: convertKm }),
  ],
  [
    'the same, beside one inexact multiply',
    'safe-units',
    () =>
      beside({
        values: shortDecimals(),
        ours: kmToMi,
        peer: (x) => Measure.of(x, kilometers).valueIn(miles),
      }),
  ],
  [
    'km → mi, full precision',
    'convert',
    () => beside({ values: fullPrecision(), ours: kmToMi, peer: convertKm }),
  ],
  [
    'km → mi, full precision',
    released,
    () =>
      besideReleased(
        kmToMi,
        ({ quantity, km, mi }) =>
          (x) =>
            quantity(x, km).toNumber(mi),
      ),
  ],
  [
    'km → mi, both kinds shuffled',
    'convert',
    () => beside({ values: mixed(), ours: kmToMi, peer: convertKm }),
  ],
  [
    '°F → °C, short decimals',
    'convert',
    () => beside({ values: shortDecimals(), ours: fToC, peer: convertF, check: sameReading }),
  ],
  [
    '°F → °C, full precision',
    released,
    () =>
      besideReleased(
        fToC,
        ({ point, degF, degC }) =>
          (x) =>
            point(x, degF).toNumber(degC),
      ),
  ],
  [
    'create',
    'safe-units',
    () =>
      beside({
        values: mixed(),
        ours: (x) => quantity(x, km),
        peer: (x) => Measure.of(x, kilometers),
        check: sameLength,
      }),
  ],
  ['add in one unit', 'safe-units', () => adding(mixed, km, kilometers)],
  ['add in mixed units, short decimals', 'safe-units', () => adding(shortDecimals, mi, miles)],
  ['add in mixed units, full precision', 'safe-units', () => adding(fullPrecision, mi, miles)],
  ['divide length by time, read as km/h', 'safe-units', dividing],
  cliff(
    '1e-19 J → eV',
    mixed(1e-19),
    (x) => quantity(x, J).toNumber(eV),
    (x) => x / 1.602176634e-19,
  ),
  cliff(
    '8e-12 km/ns → km/h',
    mixed(8e-12),
    (x) => quantity(x, kmPerNs).toNumber(kmPerH),
    (x) => x * 3.6e12,
  ),
  cliff(
    '1e200 km → mi',
    mixed(1e200),
    (x) => quantity(x, km).toNumber(mi),
    (x) => x / 1.609344,
  ),
  cliff(
    'ft → in, where many results are ties',
    fullPrecision(),
    (x) => quantity(x, ft).toNumber(inch),
    (x) => x * 12,
  ),
  cliff(
    '0 °C → °F and 32 °F → °C',
    mixed().map((_, index) => (index % 2) * 32),
    (x) => (x ? point(x, degF).toNumber(degC) : point(x, degC).toNumber(degF)),
    (x) => 32 - x,
  ),
  cliff(
    '° → rad',
    mixed(360),
    (x) => quantity(x, deg).toNumber(rad),
    (x) => (x * Math.PI) / 180,
  ),
  manyUnits(),
];
