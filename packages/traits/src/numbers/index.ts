export { kubernetesQuantity } from './kubernetes-quantity';
export { numberIn } from './number-in';
export { spreadsheetDate } from './spreadsheet-date';
export { unixMicroseconds, unixMilliseconds, unixNanoseconds, unixSeconds } from './unix-time';
