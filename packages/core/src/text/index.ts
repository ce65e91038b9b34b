export { type FormatOptions, format } from './format';
export { type FromJSONOptions, fromJSON } from './from-json';
export {
  type ParsePointOptions,
  type ParseQuantityOptions,
  type ParseUnitOptions,
  parsePoint,
  parseQuantity,
  parseUnit,
} from './parse';
