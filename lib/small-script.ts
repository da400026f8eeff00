// What `dist/seq.min.js` defines.
export { configure } from './engine/settings';
export { Option } from './option';
export { Seq } from './seq';
