import { createHub, quantity } from 'measurand';
import { dateFnsAdapter } from 'measurand/date-fns';
import { h } from 'measurand/symbols';

export const dateFns = dateFnsAdapter();
export const hub = createHub(dateFns);
console.log(hub.convert(quantity(1.1, h), dateFns.duration).minutes);
