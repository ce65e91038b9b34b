import { createHub, quantity } from 'measurand';
import { momentAdapter } from 'measurand/moment';
import { h } from 'measurand/symbols';
import moment from 'moment';

export const moments = momentAdapter(moment);
export const hub = createHub(moments);
console.log(hub.convert(quantity(1.1, h), moments.duration).minutes());
