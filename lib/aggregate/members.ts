export { first, fold, last, toArray } from './elements';
export { by, where } from './parts';
export { quantile } from './quantile';
export { bottom, max, min, top } from './ranks';
export { standardDeviation, variance } from './spread';
export { average, count, countDistinct, sum } from './totals';
