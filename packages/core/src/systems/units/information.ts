import { mag } from '../../exact/magnitude';
import { kindOf } from '../../spec/kind';
import { namedUnit } from '../../unit/named-unit';
import { one } from '../../unit/unit';
import { modulationRate, storageCapacity, trafficIntensity } from '../isq/information';
import { second } from './si';

/** One binary digit. */
export const bit = namedUnit('bit', one, { kind: storageCapacity, prefixable: 'multiples' });
/** 8 bits. */
export const byte = namedUnit('B', bit.scaled(mag(8)), { prefixable: 'multiples' });
/** One signal element per second. */
export const baud = namedUnit('Bd', one.per(second), { kind: modulationRate, prefixable: 'multiples' });
/** The traffic that keeps one circuit busy. Its symbol is Erl, since `E` is also an exponent and east. */
export const erlang = namedUnit('Erl', kindOf(trafficIntensity));
