import assert from 'node:assert/strict';
import * as other from '@measurand/core';
import * as otherSymbols from '@measurand/core/symbols';
import { date as otherDate } from '@measurand/traits';
import { createHub, point, quantity } from 'measurand';
import * as isq from 'measurand/isq';
import { K, m } from 'measurand/symbols';
import { fromJSON } from 'measurand/text';

const foreign = other.quantity(1, otherSymbols.km);
for (const mix of [
  () => quantity(1, m).add(foreign),
  () => quantity(1, m).to(otherSymbols.km),
  () => quantity(1, otherSymbols.km),
  () => quantity(1, m).as(foreign.spec),
  () => quantity(1, m).withRep(other.bigintRep),
  () => m.scaled(other.mag(2)),
  () => point(1, K).sub(other.point(1, otherSymbols.K)),
  () => createHub().convert(foreign, isq.length),
  () => createHub(otherDate),
]) {
  assert.throws(mix, { name: 'MeasurandError', message: /another copy of measurand/ }, `${mix}`);
}
// JSON is the way across.
assert.equal(fromJSON(foreign.toJSON()).toNumber(m), 1000);
