import dayjs from 'dayjs';
import duration from 'dayjs/plugin/duration.js';
import { createHub, quantity } from 'measurand';
import { dayjsAdapter } from 'measurand/dayjs';
import { h } from 'measurand/symbols';

dayjs.extend(duration);
export const days = dayjsAdapter(dayjs);
export const hub = createHub(days);
console.log(hub.convert(quantity(1.1, h), days.duration).minutes());
