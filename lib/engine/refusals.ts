// What cannot finish, or cannot be right, is refused before anything is opened.
import { endlessError, reuseError } from '../core/limits';
import { MAX_ARRAY_LENGTH } from '../core/size';
import { ENDLESS, ONCE, SIZED_LATE, SPENT, UNBOUNDED, type Plan } from './traits';

/** What a terminal asks of its input: nothing, that it ends, that it can be counted, or that it fits an array. */
export type Need = 'nothing' | 'end' | 'count' | 'room';

function tooLongError(method: string, most: number, size: number): RangeError {
  return new RangeError(`${method}: expected at most ${most} elements, got ${size}`);
}

/** For reading from the back, which may never get to a part that proves endless. */
export function refuseKnownEndless(method: string, pull: Plan): void {
  if (pull.traits & ENDLESS) throw endlessError(method);
}

/** Refuses a pull that is endless, now or when that shows. So too one that turns out to have more than `most`. */
export function refuseEndless(method: string, pull: Plan, most: number = Infinity): void {
  refuseKnownEndless(method, pull);
  if (!(pull.traits & SIZED_LATE)) return;
  pull.watchSize?.((size) => {
    if (size === Infinity) throw endlessError(method);
    // A stage in between may let fewer through.
    if (size > most && pull.size() > most) throw tooLongError(method, most, pull.size());
  });
}

/** Refuses a pull that is endless, or known to have more than `most` elements. */
export function refuseLonger(method: string, pull: Plan, most: number = MAX_ARRAY_LENGTH): void {
  refuseEndless(method, pull, most);
  if (!(pull.traits & ONCE) && pull.size() > most) throw tooLongError(method, most, pull.size());
}

export function refuseFor({ name, needs }: { name: string; needs: Need }, pull: Plan): void {
  if (needs === 'room') refuseLonger(name, pull);
  else if (needs === 'count') refuseLonger(name, pull, Number.MAX_SAFE_INTEGER);
  else if (needs === 'end') refuseEndless(name, pull);
}

/** Whether any terminal could refuse it for its length. */
export function mayBeTooLong(pull: Plan): boolean {
  return (pull.traits & UNBOUNDED) !== 0 || (!(pull.traits & ONCE) && pull.size() > MAX_ARRAY_LENGTH);
}

/** A pass over a used source fails at its start, as a shortcut might never get to that source. */
export function refuseSpent(pull: Plan): void {
  if (pull.traits & SPENT) throw reuseError();
}
