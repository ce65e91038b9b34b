export { type FromJSONOptions, fromJSON } from './from-json';
export { reviver } from './reviver';
