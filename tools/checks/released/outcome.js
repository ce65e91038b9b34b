import { describe } from './describe.js';

/** The code of anything thrown that is not a deliberate refusal. */
export const CRASH = 'CRASH';

/** Thrown by a case whose call refuses by what it returns, as `explain` and a schema do. */
export class Refusal extends Error {
  code = 'REFUSED';
}

/** The hub wraps what a trait throws, and a wrapped slip in the code is still a crash. */
const wrapsSlip = ({ cause }) => cause instanceof TypeError || cause instanceof ReferenceError;

const isRefusal = (error) =>
  error instanceof Refusal || (error?.name === 'MeasurandError' && !wrapsSlip(error));

/** What an action gives, as `{ value, text }`, or how it fails, as `{ code, text }`. */
export function outcomeOf(action) {
  let value;
  try {
    value = action();
  } catch (error) {
    const code = isRefusal(error) ? error.code : CRASH;
    return { code, text: `${code}: ${error?.message}` };
  }
  return { value, text: describe(value) };
}

/** How the outcome of a case compares with that of a release. Only `changed` needs a rule. */
export function verdictOn(was, now) {
  if (now.code === CRASH) return was.code === CRASH ? 'stillCrashes' : 'changed';
  if (!was.code) return !now.code && was.text === now.text ? 'same' : 'changed';
  if (!now.code) return 'gained';
  return was.code === now.code ? 'refused' : 'recoded';
}
