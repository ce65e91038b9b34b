import { brand } from './brand';
import { fail } from './error';

const inspect: unique symbol = Symbol.for('nodejs.util.inspect.custom');

/** What every value of the model shares: it prints readably, and never turns into a primitive number. */
export abstract class ModelValue {
  abstract toString(): string;

  /** Always throws, so that `a + b` and `a < b` cannot give a wrong answer. */
  valueOf(): never {
    return fail(
      'INVALID_VALUE',
      `Cannot use ${this} with an operator such as + or <. Use add(), lt(), toNumber(unit) or toString().`,
    );
  }

  /** @internal */
  get [brand](): typeof fail {
    return fail;
  }

  /** @internal */
  [inspect](): string {
    return this.toString();
  }
}
