// A runner's log: entries as they were typed, totals, paces, and a file that opens again.
import { type Quantity, quantity } from 'measurand';
import * as isq from 'measurand/isq';
import { maxOf, mean, minOf, round, sum } from 'measurand/math';
import { ft, h, inch, km, mi, min, s } from 'measurand/symbols';
import { format, parseQuantity, reviver } from 'measurand/text';

interface Run {
  readonly day: string;
  readonly distance: Quantity<typeof isq.length>;
  readonly time: Quantity<typeof isq.time>;
}

const typed = [
  { day: 'Mon', distance: '5 km', time: '27 min 30 s' },
  { day: 'Wed', distance: '3.1 miles', time: '26m10s' },
  { day: 'Thu', distance: '800m', time: '3.1 min' },
  { day: 'Sun', distance: '21.0975 KM', time: '1h58m' },
];

const runs: Run[] = typed.map(({ day, distance, time }) => ({
  day,
  distance: parseQuantity(distance, { spec: isq.length }),
  time: parseQuantity(time, { spec: isq.time }),
}));

const locale = 'en-US';
const timeForOneKm = ({ time, distance }: Run) => time.div(distance).mul(quantity(1, km));
const asClock = (time: Quantity<typeof isq.time>) => format(time, { locale, units: [min, s], clock: true });

for (const run of runs) {
  const distance = round(run.distance, quantity(0.01, km));
  console.log(`${run.day}: ${distance} at ${asClock(timeForOneKm(run))} a kilometre`);
}

const distances = runs.map((run) => run.distance);
const distance = sum(distances, km);
const time = sum(runs.map((run) => run.time));
console.log(`Week: ${format(distance, { locale })}, or ${format(distance.to(mi), { locale })}`);
console.log(`Time: ${format(time, { locale, units: [h, min], maximumFractionDigits: 0 })}`);
console.log(`Mean: ${round(mean(distances), quantity(0.1, km))}; longest: ${maxOf(distances)}`);
console.log(`Best pace: ${asClock(minOf(runs.map(timeForOneKm)))}`);
console.log(`A week of rest: ${sum(distances.slice(0, 0), km)}`);

const stride = parseQuantity('1,15 m', { spec: isq.length, locale: 'de' });
console.log(`Stride: ${format(stride, { locale, units: [ft, inch], maximumFractionDigits: 1 })}`);

const reopened: Run[] = JSON.parse(JSON.stringify(runs), reviver());
console.log(
  `Reopened: ${sum(
    reopened.map((run) => run.distance),
    km,
  )}`,
);
