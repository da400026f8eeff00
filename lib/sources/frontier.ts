// Where a walk has got to. The sync and the async walk read the lists of children, and this decides the rest.
import type { Callback } from '../core/callbacks';
import { describe } from '../core/checks';
import { checkStrictKey, keyEquality, keyMap, keySet, type KeyMap, type KeySet } from '../core/keys';
import { SKIP, type Skip } from '../core/markers';
import { Queue } from '../core/queue';

/** A walk's options, checked. */
export interface Route<T> {
  readonly method: string;
  readonly order: 'depth' | 'breadth' | 'post';
  readonly key: Callback<T> | undefined;
  readonly byValue: boolean | undefined;
  readonly maxDepth: number;
  readonly refuseCycles: boolean;
}

interface Visit<T> {
  readonly node: T;
  readonly key: unknown;
  readonly depth: number;
  /** Whether the node is to be given when its children have been. */
  readonly isOwed: boolean;
}

/** Unlike `describe`, it keeps all of a string, as keys such as paths may differ only at their ends. */
function nameOf(key: unknown): string {
  if (Array.isArray(key))
    return `[${key.map((part) => (Array.isArray(part) ? describe(part) : nameOf(part))).join(', ')}]`;
  return typeof key === 'string' ? JSON.stringify(key) : describe(key);
}

export class Frontier<T> {
  /** The nodes whose children have not been asked for. */
  private readonly waiting: Queue<Visit<T>> = new Queue();
  /** The nodes whose children are being read, innermost last. The first stands for the list that holds the root. */
  private readonly path: Visit<T>[] = [{ node: undefined as T, key: SKIP, depth: -1, isOwed: false }];
  /** The least depth at which each key has been met. */
  private readonly depths: KeyMap<unknown, number>;
  /** The keys of `path`, if cycles are refused. */
  private readonly pathKeys: KeySet<unknown> | undefined;

  /** @param onWaiting Gets each node that `nextParent` will give, in that order. */
  constructor(
    private readonly route: Route<T>,
    private readonly onWaiting?: (node: T) => void,
  ) {
    this.depths = keyMap(route.method, route.byValue);
    this.pathKeys = route.refuseCycles ? keySet(route.method, route.byValue) : undefined;
  }

  get isDone(): boolean {
    return this.path.length + this.waiting.size === 0;
  }

  /** The node whose children are to be read from now on, if it is time for one. */
  nextParent(): T | Skip {
    if (this.waiting.size === 0 || (this.route.order === 'breadth' && this.path.length > 0)) return SKIP;
    const visit = this.waiting.take();
    this.path.push(visit);
    this.pathKeys?.add(visit.key);
    return visit.node;
  }

  /** Takes a node from the innermost list, and gives it if it is to be emitted now. */
  arrive(node: T, key: unknown): T | Skip {
    const { route, depths } = this;
    const depth = this.path[this.path.length - 1].depth + 1;
    if (this.pathKeys?.has(key)) throw this.cycleError(key);
    const earlier = route.key && depths.get(key);
    // A shorter way to a known node may bring more of its descendants within `maxDepth`.
    if (earlier !== undefined && (earlier <= depth || route.maxDepth === Infinity)) return SKIP;
    if (route.key) {
      checkStrictKey(route.method, key, route.byValue);
      depths.set(key, depth);
    }
    if (depth === route.maxDepth) return node;
    const isNew = earlier === undefined;
    const isOwed = isNew && route.order === 'post';
    this.waiting.add({ node, key, depth, isOwed });
    this.onWaiting?.(node);
    return isNew && !isOwed ? node : SKIP;
  }

  /** Ends the innermost list, and gives its parent if that is to be emitted now. */
  leave(): T | Skip {
    const { node, key, isOwed } = this.path.pop()!;
    this.pathKeys?.delete(key);
    return isOwed ? node : SKIP;
  }

  private cycleError(key: unknown): RangeError {
    const { method, byValue } = this.route;
    const isEqual = keyEquality(method, byValue);
    const keys = this.path.map((visit) => visit.key);
    const cycle = [...keys.slice(keys.findIndex((other) => isEqual(other, key))), key];
    return new RangeError(`${method}: these keys form a cycle: ${cycle.map(nameOf).join(' → ')}`);
  }
}
