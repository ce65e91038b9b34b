export { checkLength } from '@measurand/core/internal';
