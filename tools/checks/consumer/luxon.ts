import * as luxon from 'luxon';
import { createHub, quantity } from 'measurand';
import { luxonAdapter } from 'measurand/luxon';
import { h } from 'measurand/symbols';

export const hub = createHub(luxonAdapter(luxon));
console.log(hub.convert(quantity(1.1, h), luxon.Duration).minutes);
