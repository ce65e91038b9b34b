export { type FromJSONOptions, fromJSON } from './from-json';
