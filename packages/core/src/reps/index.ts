export { decimalRep } from './decimal';
export { type Rational, rational, rationalRep } from './rational';
