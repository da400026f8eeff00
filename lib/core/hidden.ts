// A `#private` field throws behind a Proxy, and a deep one, as reactive state uses, wraps whatever object a plain
// field holds. So public objects keep their state behind a function.

export const STATE: unique symbol = Symbol('state');

export function hidden<S>(state: S): () => S {
  return () => state;
}
