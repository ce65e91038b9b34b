// The option `int64`, which chooses the JavaScript type of a whole number that a trait writes.
import { describe, fail } from '@measurand/core/internal';

export type Int64 = 'bigint' | 'string' | 'number';

export type Int64Options = {
  /** The type to write a whole number as. protobufjs's `encode` and `create` take a bigint for zero. */
  readonly int64?: Int64 | undefined;
};

/** Part of a trait's types: what it writes under each value of `int64`. */
export type OutputByInt64<AsBigint = bigint, AsString = string, AsNumber = number> = {
  outputByInt64: { bigint: AsBigint; string: AsString; number: AsNumber };
};

/** `count` is a bigint or a safe integer. `usual` serves a call that does not give `int64`. */
export function writeInt64(count: number | bigint, options: object, usual: Int64): number | bigint | string {
  const { int64 = usual } = options as Int64Options;
  if (int64 === 'bigint') return BigInt(count);
  if (int64 === 'string') return `${count}`;
  if (int64 !== 'number')
    fail('INVALID_VALUE', `${describe(int64)} is no int64. Use 'bigint', 'string' or 'number'.`);
  const number = Number(count);
  return Number.isSafeInteger(number)
    ? number
    : fail(
        'OUT_OF_RANGE',
        `${count} is past 2^53, where a number loses digits. Give { int64: 'bigint' } or { int64: 'string' }.`,
      );
}
