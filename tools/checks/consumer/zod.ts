import { createHub } from 'measurand';
import * as isq from 'measurand/isq';
import { degC, min } from 'measurand/symbols';
import { pointSchema, quantitySchema } from 'measurand/text';
import { date, unixSeconds } from 'measurand/traits';
import { toZod } from 'measurand/zod';
import { z } from 'zod';
import * as mini from 'zod/mini';

export const Job = z.object({
  start: toZod(z, createHub(date).codec(unixSeconds, Date)),
  timeout: toZod(z, quantitySchema({ spec: isq.time })),
  oven: toZod(z, pointSchema()).optional(),
});
export const Oven = mini.object({ heat: toZod(mini, pointSchema()) });

const job = Job.parse(z.encode(Job, Job.parse({ start: 1710054000, timeout: '0.1 h' })));
const answers = [
  job.start.getUTCHours() === 7,
  Job.safeParse({}).error?.issues.length === 2,
  z.toJSONSchema(Job, { io: 'input' }).required?.join() === 'start,timeout',
  Oven.parse({ heat: '212 °F' }).heat.toNumber(degC) === 100,
];
console.log(answers.every(Boolean) ? job.timeout.toNumber(min) : answers);
