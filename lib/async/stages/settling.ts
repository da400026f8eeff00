// The stages that change how a whole pass settles, wherever in the chain they stand.
import { checkOptions } from '../../core/checks';
import { stage, type AsyncRecipe } from '../engine/recipe';
import { checkSignal, type Signal } from '../engine/signals';
import { checkDelay } from '../engine/time';

/** What {@link AsyncSeq.awaitCleanup} accepts. */
export interface CleanupOptions {
  /** Stops waiting after this many milliseconds, and rejects with a `TimeoutError`. */
  timeoutMs?: number;
}

export function withSignal<T>(input: AsyncRecipe<T>, signal: Signal): AsyncRecipe<T> {
  checkSignal('withSignal', signal);
  return stage('withSignal', input, (pull, scope) => {
    scope.signals.push(signal);
    return pull;
  });
}

export function awaitCleanup<T>(input: AsyncRecipe<T>, options: CleanupOptions = {}): AsyncRecipe<T> {
  const { timeoutMs } = checkOptions('awaitCleanup', options, ['timeoutMs']);
  const limit = timeoutMs === undefined ? Infinity : checkDelay('awaitCleanup (timeoutMs)', timeoutMs);
  return stage('awaitCleanup', input, (pull, scope) => {
    scope.cleanupTimeouts.push(limit);
    return pull;
  });
}
