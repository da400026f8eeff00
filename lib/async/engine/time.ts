import { wrongArgument, wrongValue } from '../../core/checks';

// Both Node and browsers have these, but the language's own types do not.
declare function setTimeout(callback: () => void, ms: number): unknown;
declare function clearTimeout(timer: unknown): void;
declare const performance: { now(): number };

/** A longer timer would fire at once. */
export const MAX_DELAY_MS = 2 ** 31 - 1;

export function checkDelay(method: string, ms: number): number {
  if (typeof ms === 'number' && ms >= 0 && ms <= MAX_DELAY_MS) return ms;
  throw wrongArgument('number', method, `0 to ${MAX_DELAY_MS}`, ms);
}

export function checkPositiveDelay(method: string, ms: number): number {
  if (ms === 0) throw wrongValue(method, 'a time above 0', ms);
  return checkDelay(method, ms);
}

/** Milliseconds on a clock that is never set back. */
export function now(): number {
  return performance.now();
}

/** Calls back after `ms`, unless the function that it returns is called first. */
export function startTimer(ms: number, callback: () => void): () => void {
  const timer = setTimeout(callback, ms);
  return () => clearTimeout(timer);
}

/** It has the name that the web platform gives to a timeout. */
export function timeoutError(message: string, options?: ErrorOptions): Error {
  return Object.assign(new Error(message, options), { name: 'TimeoutError' });
}
