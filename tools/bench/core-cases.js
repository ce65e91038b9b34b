import { convert } from 'convert';
import Qty from 'js-quantities';
import { converter, point, quantity } from 'measurand';
import * as symbols from 'measurand/symbols';
import { parseQuantity } from 'measurand/text';
import safeUnits from 'safe-units';
import { assertClose, beside, COUNT, numbers, race } from './harness.js';

const { cm, deg, degC, degF, eV, ft, h, inch, J, km, m, mi, mm, nmi, ns, rad, yd } = symbols;
const { Measure, hours, kilo, meters, miles } = safeUnits;
const kilometers = kilo(meters);
const kmToMi = (x) => quantity(x, km).toNumber(mi);
const sameLength = (ours, theirs) => assertClose(ours.toNumber(m), theirs.value);

function adding(unit, peerUnit) {
  const [ourOthers, peerOthers] = [
    numbers(10).map((x) => quantity(x, unit)),
    numbers(10).map((x) => Measure.of(x, peerUnit)),
  ];
  return beside({
    values: numbers().map((x) => quantity(x, km)),
    peerValues: numbers().map((x) => Measure.of(x, kilometers)),
    ours: (q, index) => q.add(ourOthers[index]),
    peer: (q, index) => q.plus(peerOthers[index]),
    check: sameLength,
  });
}

function dividing() {
  const [kmh, peerKmh] = [km.per(h), kilometers.per(hours)];
  const [times, peerTimes] = [
    numbers(10).map((x) => quantity(x + 1, symbols.s)),
    numbers(10).map((x) => Measure.of(x + 1, safeUnits.seconds)),
  ];
  return beside({
    values: numbers().map((x) => quantity(x, m)),
    peerValues: numbers().map((x) => Measure.of(x, meters)),
    ours: (q, index) => q.div(times[index]).toNumber(kmh),
    peer: (q, index) => q.over(peerTimes[index]).valueIn(peerKmh),
  });
}

/** Another conversion beside our own km → mi, each checked against plain arithmetic. */
async function cliff(values, ours, plainly) {
  const times = await beside({ values, peerValues: numbers(), ours, peer: kmToMi, check: () => {} });
  for (const [index, x] of values.entries()) assertClose(ours(x, index), plainly(x, index));
  return times;
}

function manyUnits() {
  const units = [m, km, cm, mm, inch, ft, yd, mi, nmi];
  const sizes = [1, 1000, 0.01, 0.001, 0.0254, 0.3048, 0.9144, 1609.344, 1852];
  const [from, to] = [(index) => index % 9, (index) => ((index / 9) | 0) % 9];
  const [sources, targets] = [from, to].map((pick) =>
    Array.from({ length: COUNT }, (_, index) => units[pick(index)]),
  );
  return cliff(
    numbers(),
    (x, index) => quantity(x, sources[index]).toNumber(targets[index]),
    (x, index) => (x * sizes[from(index)]) / sizes[to(index)],
  );
}

async function bulk(count, options) {
  const input = Float64Array.from(numbers(1000, count));
  const [ours, theirs] = [new Float64Array(count), new Float64Array(count)];
  const convertAll = converter(km, mi, options);
  const byHand = (from, to) => {
    for (let index = 0; index < from.length; index++) to[index] = from[index] * 0.621371192237334;
  };
  const times = await race([() => convertAll(input, ours), () => byHand(input, theirs)], count);
  for (let index = 0; index < count; index += 1 + (count >> 10)) assertClose(ours[index], theirs[index]);
  return times;
}

const [kmPerNs, kmPerH] = [km.per(ns), km.per(h)];

export const coreCases = [
  [
    'create, convert km → mi, read',
    'convert',
    0.6,
    () => beside({ values: numbers(), ours: kmToMi, peer: (x) => convert(x, 'km').to('mi') }),
  ],
  [
    'the same, through `to(mi).value`',
    'convert',
    0.6,
    () =>
      beside({
        values: numbers(),
        ours: (x) => quantity(x, km).to(mi).value,
        peer: (x) => convert(x, 'km').to('mi'),
      }),
  ],
  [
    'the same, beside one inexact multiply',
    'safe-units',
    undefined,
    () => beside({ values: numbers(), ours: kmToMi, peer: (x) => Measure.of(x, kilometers).valueIn(miles) }),
  ],
  [
    'create',
    'safe-units',
    1.2,
    () =>
      beside({
        values: numbers(),
        ours: (x) => quantity(x, km),
        peer: (x) => Measure.of(x, kilometers),
        check: sameLength,
      }),
  ],
  ['add in one unit', 'safe-units', 1.2, () => adding(km, kilometers)],
  ['add in mixed units', 'safe-units', 2, () => adding(mi, miles)],
  ['divide length by time, read as km/h', 'safe-units', 0.2, dividing],
  [
    'parse `12.5 km/h`',
    'js-quantities',
    0.25,
    () =>
      beside({
        values: numbers().map((x) => `${x.toFixed(1)} km/h`),
        ours: (text) => parseQuantity(text),
        peer: (text) => Qty(text),
        check: (ours, theirs) => assertClose(ours.toNumber(kmPerH), theirs.scalar),
      }),
  ],
  [
    '1e-19 J → eV',
    'our km → mi',
    undefined,
    () =>
      cliff(
        numbers(1e-19),
        (x) => quantity(x, J).toNumber(eV),
        (x) => x / 1.602176634e-19,
      ),
  ],
  [
    '8e-12 km/ns → km/h',
    'our km → mi',
    undefined,
    () =>
      cliff(
        numbers(8e-12),
        (x) => quantity(x, kmPerNs).toNumber(kmPerH),
        (x) => x * 3.6e12,
      ),
  ],
  [
    '1e200 km → mi',
    'our km → mi',
    undefined,
    () =>
      cliff(
        numbers(1e200),
        (x) => quantity(x, km).toNumber(mi),
        (x) => x / 1.609344,
      ),
  ],
  [
    'ft → in, where many results are ties',
    'our km → mi',
    undefined,
    () =>
      cliff(
        numbers(),
        (x) => quantity(x, ft).toNumber(inch),
        (x) => x * 12,
      ),
  ],
  [
    'readings, °C → °F',
    'our km → mi',
    undefined,
    () =>
      cliff(
        numbers(100),
        (x) => point(x, degC).toNumber(degF),
        (x) => x * 1.8 + 32,
      ),
  ],
  [
    'readings at 0 °C and 32 °F, → °C and → °F',
    'our km → mi',
    undefined,
    () =>
      cliff(
        numbers().map((_, index) => (index % 2) * 32),
        (x) => (x ? point(x, degF).toNumber(degC) : point(x, degC).toNumber(degF)),
        (x) => 32 - x,
      ),
  ],
  [
    '° → rad',
    'our km → mi',
    undefined,
    () =>
      cliff(
        numbers(360),
        (x) => quantity(x, deg).toNumber(rad),
        (x) => (x * Math.PI) / 180,
      ),
  ],
  ['81 pairs of units at one call site', 'our km → mi', undefined, manyUnits],
  ['`converter`, `exact: false`, 100,000 values', 'a multiply loop', 1.3, () => bulk(1e5, { exact: false })],
  ...[1, 1e3, 1e5, 1e7].map((count) => [
    `\`converter\`, ${count.toLocaleString('en')} value${count > 1 ? 's' : ''}`,
    'a multiply loop',
    undefined,
    () => bulk(count),
  ]),
];
