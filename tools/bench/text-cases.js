import Qty from 'js-quantities';
import { toMilliseconds } from 'measurand/duration';
import { h, km } from 'measurand/symbols';
import { parseQuantity } from 'measurand/text';
import ms from 'ms';
import { assertClose, beside, inputs, mixed } from './harness.js';

/** Texts that both readers take: one number and one unit. */
const besideMs = (makeNumber, units) => () =>
  beside({
    values: inputs((random) => makeNumber(random()) + units[Math.floor(random() * units.length)]),
    ours: (text) => toMilliseconds(text),
    peer: (text) => ms(text),
  });
const whole = (fraction) => Math.ceil(fraction * 500);

export const cases = [
  ['`toMilliseconds`, such as `90s`', 'ms', besideMs(whole, ['ms', 's', 'm', 'h', 'd'])],
  [
    '`toMilliseconds`, such as `1.1h`',
    'ms',
    besideMs((fraction) => (fraction * 50).toFixed(1), ['s', 'm', 'h', 'd']),
  ],
  ['`toMilliseconds`, such as `2 days`', 'ms', besideMs(whole, [' seconds', ' minutes', ' hours', ' days'])],
  [
    '`parseQuantity`, such as `12.5 km/h`',
    'js-quantities',
    () =>
      beside({
        values: mixed().map((x) => `${x.toFixed(1)} km/h`),
        ours: (text) => parseQuantity(text),
        peer: (text) => Qty(text),
        check: (ours, theirs) => assertClose(ours.toNumber(km.per(h)), theirs.scalar),
      }),
  ],
];
