import { passes, type Callback } from '../core/callbacks';
import { checkFunction } from '../core/checks';
import { keySet, type KeySet } from '../core/keys';
import { SKIP } from '../core/markers';
import { isYes, loop, type Loop } from '../engine/loop';
import { Terminal, type Request, type Sink } from '../engine/terminal';

/** A sink that puts every element, with its callback's result, into `target`. */
export function collecting<T, K, R>(
  target: R,
  add: (value: T, result: K) => unknown,
  fn?: Callback<T>,
): Sink<T, R> {
  return {
    fn,
    accept(value, result: K) {
      add(value, result);
      return SKIP;
    },
    result: () => target,
  };
}

const PARTITION_LOOP: Loop = loop({
  suitsAsync: true,
  uses: { passes },
  setup: `
    const predicate = terminal.fn;
    const passed = [];
    const failed = [];
    let index = 0;`,
  body: () => `
    const answer = await predicate(value, index++);
    if (${isYes('answer')}) passed.push(value);
    else failed.push(value);`,
  result: '[passed, failed]',
});

function openPartition<T>({ fn }: Request<Callback<T>>): Sink<T, [T[], T[]]> {
  const parts: [T[], T[]] = [[], []];
  return collecting(parts, (value, answer) => parts[passes(answer) ? 0 : 1].push(value), fn);
}

export function partition<T>(predicate: Callback<T>): Terminal<T, [T[], T[]]> {
  return new Terminal(
    'partition',
    'room',
    PARTITION_LOOP,
    openPartition<T>,
    checkFunction('partition', predicate),
  );
}

const TO_SET_LOOP: Loop = loop({
  suitsAsync: true,
  uses: { keySet },
  setup: 'const set = keySet(terminal.name, terminal.arg);',
  body: () => 'set.add(value);',
  result: 'set',
});

function openSet<T>({ name, arg: byValue }: Request<undefined, boolean | undefined>): Sink<T, KeySet<T>> {
  const set = keySet<T>(name, byValue);
  return collecting(set, (value) => set.add(value));
}

export function toKeySet<T>(name: string, byValue: boolean | undefined): Terminal<T, KeySet<T>> {
  return new Terminal(name, 'room', TO_SET_LOOP, openSet<T>, undefined, byValue);
}

export function toSet<T>(name: string): Terminal<T, Set<T>> {
  return toKeySet<T>(name, false) as Terminal<T, Set<T>>;
}
