// `Stage` is a module and not an object, so that a bundler can drop the members that are not used.
// Its documentation is in `declared.ts`.
import type { SyncStage } from '../core/stage';
import * as Stage from './members';

type Stage<T, U> = SyncStage<T, U>;

export { Stage };
