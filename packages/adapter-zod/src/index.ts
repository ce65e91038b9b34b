export { toZod } from './to-zod';
