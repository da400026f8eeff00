/** A one-shot iterator that records how it was used. */
export function res(...values) {
  const iterator = {
    opened: 0,
    pulls: 0,
    closed: 0,
    next() {
      const index = iterator.pulls++;
      return index < values.length ? { value: values[index], done: false } : { value: undefined, done: true };
    },
    return() {
      iterator.closed++;
      return { value: undefined, done: true };
    },
    [Symbol.iterator]() {
      iterator.opened++;
      return iterator;
    },
  };
  return iterator;
}

export const ok = (_value) => true;

export const boom = new Error('boom');

export function throws() {
  throw boom;
}
