export const BILLION = 1_000_000_000n;

/** Splits nanoseconds so that the rest is never negative: -1.5 s is -2 s and 500000000 ns. */
export function floorSplit(nanoseconds: bigint): [seconds: bigint, nanos: number] {
  const nanos = ((nanoseconds % BILLION) + BILLION) % BILLION;
  return [(nanoseconds - nanos) / BILLION, Number(nanos)];
}
