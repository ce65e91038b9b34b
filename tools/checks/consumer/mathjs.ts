import * as math from 'mathjs';
import { createHub } from 'measurand';
import * as isq from 'measurand/isq';
import { mathjsAdapter } from 'measurand/mathjs';
import { ft } from 'measurand/symbols';

export const hub = createHub(mathjsAdapter(math));
console.log(hub.convert(math.unit(72, 'in'), isq.length).toNumber(ft));
