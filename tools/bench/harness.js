import assert from 'node:assert/strict';
import { measure } from 'mitata';

export const COUNT = 1024;
const ROUNDS = Number(process.env.ROUNDS ?? 21);

/** The same varied inputs in every run, from a linear congruential generator. */
export function inputs(make, count = COUNT) {
  let state = 80000;
  const random = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  return Array.from({ length: count }, (_, index) => make(random, index));
}

/** Decimals of four digits, as people type them and instruments print them. */
export const shortDecimals = (scale = 1000, count = COUNT) =>
  inputs((random) => Number((random() * scale).toPrecision(4)), count);

/** Numbers that use all 53 bits, as calculations leave them. */
export const fullPrecision = (scale = 1000, count = COUNT) => inputs((random) => random() * scale, count);

/** Both of those kinds, shuffled. */
export const mixed = (scale = 1000, count = COUNT) =>
  inputs((random) => (random() < 0.5 ? random() * scale : Number((random() * scale).toPrecision(4))), count);

export function assertClose(actual, expected) {
  assert.ok(
    Math.abs(actual - expected) <= Math.abs(expected) * 1e-9 + Number.MIN_VALUE,
    `${actual} is not ${expected}`,
  );
}

/** Of several pairs of times, the pair with the median ratio. Drift in the machine hits both of a pair alike. */
export const medianPair = (pairs) => pairs.toSorted(([a, b], [c, d]) => a / b - c / d)[pairs.length >> 1];

/** Nanoseconds for each item of two batches, which take turns. A slow case takes as few as three rounds. */
export async function race(batches, count) {
  const settings = { min_cpu_time: 3e7, min_samples: 2, batch_samples: 256, gc: false };
  const deadline = Date.now() + 10_000;
  const rounds = [];
  while (rounds.length < ROUNDS && (rounds.length < 3 || Date.now() < deadline)) {
    const pair = [];
    for (const batch of batches) pair.push((await measure(batch, settings)).p50 / count);
    rounds.push(pair);
  }
  return medianPair(rounds);
}

/**
 * Times two functions over the same inputs, and checks that they agree. Every result is stored, so that neither
 * side's work can be optimised away. Each case runs in a process of its own, so each loop sees one function.
 */
export async function beside({ values, peerValues = values, ours, peer, check = assertClose }) {
  const [ourResults, peerResults] = [values.map(() => 0.5), values.map(() => 0.5)];
  const runOurs = () => {
    for (let index = 0; index < values.length; index++) ourResults[index] = ours(values[index], index);
  };
  const runPeer = () => {
    for (let index = 0; index < values.length; index++) peerResults[index] = peer(peerValues[index], index);
  };
  const times = await race([runOurs, runPeer], values.length);
  for (const [index, result] of ourResults.entries()) check(result, peerResults[index]);
  return times;
}
