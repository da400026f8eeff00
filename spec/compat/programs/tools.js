// What the random programs call, apart from the library. Each tool records how it was used.
import { Readable } from 'node:stream';
import { inspect } from 'node:util';

/** A program that has asked an endless input for this many elements is taken to hang. */
const FUEL = 50_000;

export const show = (value) =>
  inspect(value, { depth: Infinity, breakLength: Infinity, compact: true, maxArrayLength: Infinity });

const numbers = (length) => Array.from({ length }, (_, i) => (i * 7 + 3) % 11);
const sleepers = [];

/** Those that fall due together wake by rank, so that it does not matter which of them was set first. */
function sleep(ms, rank = Infinity) {
  return new Promise((wake) => {
    sleepers.push({ due: performance.now() + ms, rank, wake });
    setTimeout(
      () =>
        sleepers
          .sort((a, b) => a.due - b.due || a.rank - b.rank)
          .shift()
          .wake(),
      ms,
    );
  });
}

/** A small number for any element, so that any callback can follow any stage. */
const weight = (value) => (typeof value === 'number' ? Math.abs(value) : show(value).length);

export class Failure extends Error {
  // Without a stack, which would name the build.
  [inspect.custom] = () => this.message;
}

export class Recorder {
  events = [];
  /** For each source, how often each of its openings has been closed. */
  closed = {};
  fuel = FUEL;
  failingEvent = -1;
  failsToClose = false;

  record(id, what) {
    if (this.events.push([id, what]) - 1 === this.failingEvent) throw new Failure(`failed at ${id} ${what}`);
  }

  /** Gives the function that closes it. */
  open(id, mayFail = true) {
    const counts = (this.closed[id] ??= []);
    const opening = counts.push(0) - 1;
    return () => {
      counts[opening]++;
      if (this.failsToClose && mayFail) throw new Failure('failed to close');
    };
  }
}

const PACES = {
  now: (_id, work) => work(),
  soon: async (_id, work) => work(),
  later: (id, work, turn) => sleep(1 + ((id * 5 + turn * 3) % 7), id * 1000 + turn).then(work),
};

function pacedTools(recorder, pace, Option) {
  const turns = {};
  const paced = (id, work) => pace(id, work, (turns[id] = (turns[id] ?? 0) + 1));
  const isSync = pace === PACES.now;

  function source(id, length) {
    const open = () => {
      const close = recorder.open(id);
      const values = numbers(length).values();
      const next = () => {
        recorder.record(id, 'next');
        return values.next();
      };
      const finish = () => {
        close();
        return { done: true };
      };
      return { next: () => paced(id, next), return: () => paced(id, finish) };
    };
    return { [isSync ? Symbol.iterator : Symbol.asyncIterator]: open };
  }

  async function* generator(id, length) {
    const close = recorder.open(id);
    try {
      for (const value of numbers(length)) {
        await paced(id, () => recorder.record(id, 'next'));
        yield value;
      }
    } finally {
      close();
    }
  }

  const watched =
    (fn) =>
    (id, ...args) => {
      recorder.record(id, show(args));
      return paced(id, () => fn(...args));
    };
  const byWeight = (fn) => watched((value, index = 0) => fn(weight(value) + index, value));
  return {
    source,
    generator,
    change: byWeight((n) => (n * 3 + 1) % 17),
    most: byWeight((n) => n % 4 !== 3),
    few: byWeight((n) => n % 5 === 2),
    key: byWeight((n) => [0, 1, 2, null][n % 4]),
    maybe: byWeight((n, value) => (n % 3 ? Option.some(value) : Option.none())),
    spread: byWeight((n, value) => [[], [value, n], source(0, 2), n][n % 4]),
    combine: watched((total, value, index) => total + weight(value) + index),
    compare: watched((a, b) => (weight(a) % 4) - (weight(b) % 4)),
  };
}

export function toolsFor(recorder, { Option }) {
  const paces = Object.entries(PACES).map(([name, pace]) => [name, pacedTools(recorder, pace, Option)]);
  return {
    ...Object.fromEntries(paces),
    numbers,
    sleep,
    weight,
    failAt: (event) => (recorder.failingEvent = event),
    failToClose: () => (recorder.failsToClose = true),
    spend(value) {
      if (--recorder.fuel < 0) throw new Failure('out of fuel');
      return value;
    },
    abortAt(ms) {
      const controller = new AbortController();
      sleep(ms).then(() => controller.abort('stop'));
      return controller.signal;
    },
    twoEnded(id, length) {
      const left = numbers(length);
      const taking = (end) => () => {
        recorder.record(id, end);
        return Option.from(left[end]());
      };
      const sizeHint = () => Option.some(left.length);
      return { next: taking('shift'), nextBack: taking('pop'), sizeHint, close: recorder.open(id) };
    },
    nodeStream(id, length) {
      return Readable.from(numbers(length)).on('close', recorder.open(id, false));
    },
    webStream(id, length) {
      const left = numbers(length);
      const pull = (controller) => (left.length > 0 ? controller.enqueue(left.shift()) : controller.close());
      return new ReadableStream({ pull, cancel: recorder.open(id) }, { highWaterMark: 0 });
    },
  };
}
