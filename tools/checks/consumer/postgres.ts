import { createHub, quantity } from 'measurand';
import { postgresAdapter } from 'measurand/postgres';
import { h, min } from 'measurand/symbols';

export const postgres = postgresAdapter();
export const hub = createHub(postgres);
const text: string = hub.convert(quantity(0.1, h), postgres.interval);
console.log(hub.toNumber(text, min));
