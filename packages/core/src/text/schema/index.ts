export { type PointSchema, type PointSchemaOptions, pointSchema } from './point-schema';
export { type QuantitySchema, type QuantitySchemaOptions, quantitySchema } from './quantity-schema';
