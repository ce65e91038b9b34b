import { mag } from '../../exact/magnitude';
import { namedUnit } from '../../unit/named-unit';
import { acceleration } from '../isq/space-and-time';
import { metre, second } from '../units/si';

/** The standard acceleration of free fall, 9.80665 m/s². */
export const standardGravity = namedUnit('g₀', metre.per(second.pow(2)).scaled(mag('9.80665')), {
  kind: acceleration,
  prefixable: false,
});
