import { Refusal } from '../outcome.js';

/** The verdict of `hub.explain`, without its wording. Like any refusal, `'none'` may become an answer. */
export function explained(hub, ...args) {
  const { conversion, reason } = hub.explain(...args);
  if (conversion === 'none') throw new Refusal(reason);
  return conversion;
}
