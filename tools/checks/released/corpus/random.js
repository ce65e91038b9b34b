/** Seeded choices. Each corpus makes its own, so that a change in one does not shift the inputs of another. */
export function seeded() {
  let state = Number(process.env.SEED ?? 80000);
  function fraction() {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  }
  const below = (count) => Math.floor(fraction() * count);
  const pick = (choices) => choices[below(choices.length)];
  const chance = (share) => fraction() < share;
  const sign = () => (chance(0.25) ? -1 : 1);
  const typed = () => Number((fraction() * 10 ** (below(10) - 3)).toPrecision(1 + below(8)));
  const number = () =>
    pick([
      () => sign() * below(1000),
      () => sign() * typed(),
      () => sign() * typed(),
      () => sign() * fraction() * 1000,
      () => sign() * fraction() * 10 ** (below(600) - 300),
      () => pick([0, -0, 0.1, 1.005, 32, 273.15, 1e15, 2 ** 53, 5e-324, NaN, Infinity]),
    ])();
  const bigint = () => BigInt(sign() * below(1e6)) * 10n ** BigInt(below(5) * 3) + BigInt(pick([0, 0, 1]));
  /** An object with each of the keys at the given chance, and one of that key's values. */
  const some = (choices, share) =>
    Object.fromEntries(
      Object.entries(choices)
        .filter(() => chance(share))
        .map(([key, values]) => [key, pick(values)]),
    );
  return { fraction, below, pick, chance, sign, typed, number, bigint, some };
}

export const roundingModes = 'ceil floor expand trunc halfCeil halfFloor halfExpand halfTrunc halfEven'.split(
  ' ',
);
