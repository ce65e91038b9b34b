import { toDouble } from '../exact/double';
import { abs, type Ratio, ratio } from '../exact/ratio';
import { fail } from '../support/error';
import { bigintRep, numberRep, type Operation, type Rep } from './rep';

/** Rule 3: bigint gives way to number, and both give way to a custom rep. */
export function mixedRep(a: Rep, b: Rep): Rep {
  if (a._custom && b._custom && a !== b) {
    fail('INCOMPATIBLE', `Cannot mix the reps ${a.name} and ${b.name}. Convert one with withRep().`);
  }
  return a === bigintRep || b._custom ? b : a;
}

/** The same operators serve two numbers and two bigints; the compiler cannot say so in one signature. */
export function operate(operation: Operation, a: number, b: number): number {
  if (operation === 'add') return a + b;
  if (operation === 'sub') return a - b;
  if (operation === 'mul') return a * b;
  return operation === 'div' ? a / b : a % b;
}

/** One step of arithmetic. The result is of `mixedRep`, except that a quotient of bigints is a number. */
export function calculate(operation: Operation, a: unknown, repOfA: Rep, b: unknown, repOfB: Rep): unknown {
  const rep = mixedRep(repOfA, repOfB);
  if (rep._custom) return rep._custom.calculate(operation, a, repOfA, b, repOfB);
  if (rep === numberRep) return operate(operation, Number(a), Number(b));
  if (!b && (operation === 'div' || operation === 'mod')) {
    fail('INVALID_VALUE', `Cannot divide the bigint ${a} by zero. Check the divisor first.`);
  }
  return operation === 'div'
    ? toDouble(ratio(a as bigint, b as bigint))
    : operate(operation, a as number, b as number);
}

/** A rational power. A bigint stays one for a whole exponent of zero or more, and otherwise gives a number. */
export function raiseValue(value: unknown, rep: Rep, exponent: Ratio): unknown {
  if (rep._custom) return rep._custom.raise(value, exponent);
  const { n, d } = exponent;
  if (rep === bigintRep && d === 1n) {
    const power = (value as bigint) ** abs(n);
    return n < 0n ? calculate('div', 1n, rep, power, rep) : power;
  }
  const x = Number(value);
  // Roots of their own are exact on perfect powers, and an odd root of a negative number is real.
  const root =
    d === 2n
      ? Math.sqrt(x)
      : d === 3n
        ? Math.cbrt(x)
        : x < 0 && d & 1n
          ? -((-x) ** (1 / Number(d)))
          : x ** (1 / Number(d));
  return root ** Number(n);
}
