// `Aggregate` is a module and not an object, so that a bundler can drop the members that are not used.
// Its documentation is in `declared.ts`.
import type { Aggregator } from '../core/figures';
import * as Aggregate from './members';

type Aggregate<T, R> = Aggregator<T, R>;

export { Aggregate };
