export { configure, type CompileMode, type Configuration } from './compile/settings';
export type { Group } from './core/group';
export type { Comparator } from './core/order';
export type { Cursor } from './cursor';
export { Option, type None, type OptionMethods, type Some } from './option';
export { Seq, type CachedSeq, type RangeSeq } from './seq';
export type { Source } from './sources/from';
export type { PullFunction, PullSource } from './sources/pull-source';
