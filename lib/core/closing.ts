export interface Closable {
  close(): void;
}

/** Closes after a failure and rethrows it: the first error wins over one in closing. */
export function abandon(target: Closable, error: unknown): never {
  try {
    target.close();
  } catch {
    // Outranked by `error`.
  }
  throw error;
}

/** Acts on every item even if some throw, then throws the first error. */
export function forAll<T>(items: Iterable<T>, action: (item: T) => void): void {
  const errors: unknown[] = [];
  for (const item of items) {
    try {
      action(item);
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length > 0) throw errors[0];
}

export function closeAll(targets: readonly (Closable | undefined)[]): void {
  forAll(targets, (target) => target?.close());
}

export function abandonAll(targets: readonly (Closable | undefined)[], error: unknown): never {
  abandon({ close: () => closeAll(targets) }, error);
}
