// Child processes that are killed, and fail their test, if they run too long. Jest's own timeout cannot interrupt a
// synchronous call, and ends no process.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { settings } from '../../lib/engine/settings';

/** The timeout is just under Jest's limit for a test, so that the failure names the child. */
const LIMITS = { timeout: 110_000, killSignal: 'SIGKILL' };

/** Gives what the child prints, and throws unless it succeeds. */
export const outputOf = (command, args, options) =>
  execFileSync(command, args, {
    encoding: 'utf8',
    env: { ...process.env, COMPILE: settings.mode },
    ...LIMITS,
    ...options,
  });

/** Gives the `status`, `stdout` and `stderr` of a child that may fail. */
export function outcomeOf(command, args, options) {
  const outcome = spawnSync(command, args, { encoding: 'utf8', ...LIMITS, ...options });
  if (outcome.error) throw outcome.error;
  return outcome;
}

/** Gives the running child. Unlike spawn's own `timeout`, a signal makes it emit an error. */
export function startChild(command, args, options) {
  const { timeout, ...rest } = { ...LIMITS, ...options };
  return spawn(command, args, { ...rest, signal: AbortSignal.timeout(timeout) });
}
