import { isNullish, isSpreadable } from '../core/brand';
import { notAsync, type Callback } from '../core/callbacks';
import {
  checkBoolean,
  checkCount,
  checkFunction,
  checkOptionalFunction,
  checkOptions,
  wrongArgument,
  wrongType,
} from '../core/checks';
import { closeAll } from '../core/closing';
import { checkByValue, type KeyOptions } from '../core/keys';
import { END, SKIP, type End, type Skip } from '../core/markers';
import { Pull } from '../engine/pull';
import { source, type Recipe } from '../engine/recipe';
import { NESTS } from '../engine/traits';
import { ArrayPull } from './array';
import { planInner } from './from';
import { Frontier, type Route } from './frontier';

/** What {@link Seq.walk} accepts. */
export interface WalkOptions<T = unknown> extends KeyOptions {
  /**
   * `'depth'`, the default, goes through a node's whole subtree before its next sibling. `'post'` does too, and gives
   * the node after its children. `'breadth'` goes level by level.
   */
  order?: 'depth' | 'breadth' | 'post';
  /** Tells nodes apart. A node whose key has been seen is skipped, so that cycles end. With `byValue` alone, it is the node. */
  key?: (node: T, index: number) => unknown;
  /** The last level that is given. The root's is 0. */
  maxDepth?: number;
  /** With `order: 'post'` and a `key`, makes a link back to a node that is still being walked a `RangeError`. */
  refuseCycles?: boolean;
}

/** @param more The names of further options, which the caller checks. */
export function checkWalk<T>(
  method: string,
  children: unknown,
  options: WalkOptions<T> = {},
  ...more: string[]
): Route<T> {
  checkFunction(method, children);
  const {
    order = 'depth',
    key,
    maxDepth = Infinity,
    refuseCycles = false,
  } = checkOptions(method, options, ['order', 'key', 'byValue', 'maxDepth', 'refuseCycles', ...more]);
  if (!['depth', 'breadth', 'post'].includes(order))
    throw wrongArgument('string', `${method} (order)`, "'depth', 'breadth' or 'post'", order);
  const byValue = checkByValue(method, { byValue: options.byValue });
  const keyOf =
    checkOptionalFunction(`${method} (key)`, key) ?? (byValue === undefined ? undefined : (node: T) => node);
  if (checkBoolean(`${method} (refuseCycles)`, refuseCycles) && (order !== 'post' || !keyOf))
    throw new TypeError(`${method} (refuseCycles): it needs { order: 'post' } and a key`);
  return {
    method,
    order,
    key: keyOf,
    refuseCycles,
    byValue,
    maxDepth: checkCount(`${method} (maxDepth)`, maxDepth, 0, true),
  };
}

/** A string would be a tree without end, as each letter has itself. */
export function notChildrenError(method: string, result: unknown): TypeError {
  return wrongType(method, "a node's children to be an iterable object, null or undefined", result);
}

const METHOD = 'Seq.walk';

class Walk<T> extends Pull<T> {
  /** The lists of children that are being read, innermost last. Breadth first there is at most one. */
  private readonly open: Pull<T>[];
  private readonly frontier: Frontier<T>;
  private parents: number = 0;
  private nodes: number = 0;
  private isClosed: boolean = false;

  constructor(
    root: T,
    private readonly children: Callback<T>,
    private readonly route: Route<T>,
  ) {
    super();
    this.traits = NESTS;
    this.open = [new ArrayPull([root])];
    this.frontier = new Frontier(route);
  }

  next(): T | End {
    const { frontier } = this;
    while (!frontier.isDone && !this.isClosed) {
      const parent = frontier.nextParent();
      const output = parent === SKIP ? this.readChild() : this.openChildren(parent);
      if (output !== SKIP) return output;
    }
    return END;
  }

  private readChild(): T | Skip {
    const { open, frontier } = this;
    const { key } = this.route;
    const node = open[open.length - 1].next();
    if (node !== END) return frontier.arrive(node, key?.(node, this.nodes++));
    open.pop()?.close();
    return frontier.leave();
  }

  private openChildren(parent: T): T | Skip {
    const { children } = this;
    const result = children(parent, this.parents++);
    if (isNullish(result)) return this.frontier.leave();
    if (!isSpreadable(result)) throw notChildrenError(METHOD, result);
    const pull = planInner(METHOD, result as Iterable<T>);
    this.open.push(pull);
    pull.start();
    return SKIP;
  }

  override close(): void {
    this.isClosed = true;
    closeAll(this.open.splice(0).reverse());
  }
}

export function walk<T>(root: T, children: Callback<T>, options: WalkOptions<T> | undefined): Recipe<T> {
  const route = checkWalk(METHOD, notAsync(METHOD, children), options);
  notAsync(`${METHOD} (key)`, route.key);
  return source('walk', () => new Walk(root, children, route));
}
