export { type QuantitySchema, type QuantitySchemaOptions, quantitySchema } from './quantity-schema';
