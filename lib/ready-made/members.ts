export { chunksByWeight } from './chunks-by-weight';
export { ranked, trailing, withPrevious } from './neighbours';
export { perKey } from './per-key';
export { splitAfter, splitWhen } from './splitting';
