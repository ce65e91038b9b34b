export { hypot } from './hypot';
export { lerp, mean } from './mean';
export { clamp, maxOf, minOf } from './order';
export { round } from './round';
export { split } from './split';
export { sum } from './sum';
export { acos, asin, atan, atan2, cos, sin, tan } from './trigonometry';
