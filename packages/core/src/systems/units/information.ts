import { mag } from '../../exact/magnitude';
import { namedUnit } from '../../unit/named-unit';
import { one } from '../../unit/unit';
import { modulationRate, storageCapacity } from '../isq/information';
import { second } from './si';

/** One binary digit. */
export const bit = namedUnit('bit', one, { kind: storageCapacity, prefixable: 'multiples' });
/** 8 bits. */
export const byte = namedUnit('B', bit.scaled(mag(8)), { prefixable: 'multiples' });
/** One signal element per second. */
export const baud = namedUnit('Bd', one.per(second), { kind: modulationRate, prefixable: 'multiples' });
