export const never = () => new Promise(() => {});

export const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** Lets everything run that needs no timer and no I/O. */
export const settle = () => new Promise((resolve) => setImmediate(resolve));

/** Waits for a state that no event announces. It gives up only so that a failed test does not go on polling. */
export async function until(isSo) {
  const deadline = Date.now() + 60_000;
  while (!isSo()) {
    if (Date.now() > deadline) throw new Error(`Still false after a minute: ${isSo}`);
    await sleep(1);
  }
}

export function gate() {
  const opener = {};
  opener.promise = new Promise((resolve, reject) => Object.assign(opener, { resolve, reject }));
  return opener;
}

/** A one-shot async iterator that records how it was used. An element that is a function is called and awaited. */
export function asyncRes(...values) {
  const iterator = {
    opened: 0,
    pulls: 0,
    closed: 0,
    async next() {
      const index = iterator.pulls++;
      const value = values[index];
      return index < values.length
        ? { value: typeof value === 'function' ? await value() : value, done: false }
        : { done: true };
    },
    async return() {
      iterator.closed++;
      return { done: true };
    },
    [Symbol.asyncIterator]() {
      iterator.opened++;
      return iterator;
    },
  };
  return iterator;
}
