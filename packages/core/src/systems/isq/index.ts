export { dimensionless } from '../../spec/quantity-spec';
export * from './base';
export * from './electromagnetism';
export * from './information';
export * from './light';
export * from './mechanics';
export * from './radiation';
export * from './space-and-time';
export * from './thermodynamics';
