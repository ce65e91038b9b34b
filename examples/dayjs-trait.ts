// A trait for dayjs durations. dayjs keeps one total in milliseconds, and has already counted months into it.
import dayjs from 'dayjs';
import durationPlugin, { type Duration } from 'dayjs/plugin/duration.js';
import { convertExplicitly, convertImplicitly, numberRep } from 'measurand';
import { ms } from 'measurand/symbols';
import { defineQuantityLike } from 'measurand/traits';

dayjs.extend(durationPlugin);

export const dayjsDuration = defineQuantityLike({
  name: 'dayjs.Duration',
  is: (value): value is Duration => dayjs.isDuration(value),
  reference: ms,
  rep: numberRep,
  toNumericalValue(duration) {
    const length = duration.asMilliseconds();
    return duration.years() || duration.months()
      ? convertExplicitly(length, 'dayjs gives months and years a fixed length')
      : convertImplicitly(length);
  },
  fromNumericalValue(length) {
    const duration = dayjs.duration(length);
    // It would show a long duration in months, which `add` then takes for calendar months.
    return duration.years() || duration.months()
      ? convertExplicitly(duration, 'dayjs shows a duration this long in months')
      : convertImplicitly(duration);
  },
});
