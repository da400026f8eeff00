import type { Cleanup } from '../../engine/cleanup';
import { timeoutError } from '../../engine/time';

/**
 * Gives the work's outcome, or fails after `timeoutMs`. The work may then still be running.
 * @param onTimeout Gets the error first.
 */
export async function withTimeout(
  method: string,
  work: Promise<unknown>,
  timeoutMs: number,
  cleanup: Cleanup,
  onTimeout: (error: Error) => void,
): Promise<unknown> {
  if (await cleanup.within(timeoutMs, work)) return work;
  if (cleanup.isAwaited) cleanup.track(work);
  const error = timeoutError(`${method}: an attempt took more than ${timeoutMs} ms`);
  onTimeout(error);
  throw error;
}
