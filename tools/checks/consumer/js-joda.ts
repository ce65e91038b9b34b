import * as joda from '@js-joda/core';
import { createHub, quantity } from 'measurand';
import { jsJodaAdapter } from 'measurand/js-joda';
import { h } from 'measurand/symbols';

export const hub = createHub(jsJodaAdapter(joda));
console.log(hub.convert(quantity(1.1, h), joda.Duration).minusHours(1).toMinutes());
