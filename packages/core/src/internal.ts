// What core shares with the other packages of measurand. None of it is promised, and none of it loads the model.
export { describe } from './support/describe';
export { fail } from './support/error';
export { checkLength, LONGEST_TEXT } from './support/text-limit';
