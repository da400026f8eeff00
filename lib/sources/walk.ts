import { isSpreadable } from '../core/brand';
import { notAsync, type Callback } from '../core/callbacks';
import { checkFunction, checkOptions, wrongArgument, wrongType } from '../core/checks';
import { closeAll } from '../core/closing';
import { END, type End } from '../core/markers';
import { Queue } from '../core/queue';
import { Pull } from '../engine/pull';
import { source, type Recipe } from '../engine/recipe';
import { NESTS } from '../engine/traits';
import { ArrayPull } from './array';
import { planInner } from './from';

/** What {@link Seq.walk} accepts. */
export interface WalkOptions {
  /** `'depth'`, the default, goes through a node's whole subtree before its next sibling; `'breadth'` goes level by level. */
  order?: 'depth' | 'breadth';
}

/** Gives whether the walk is depth first. */
export function checkWalk(method: string, children: unknown, options: WalkOptions = {}): boolean {
  checkFunction(method, children);
  const { order = 'depth' } = checkOptions(method, options, ['order']);
  if (order !== 'depth' && order !== 'breadth')
    throw wrongArgument('string', `${method} (order)`, "'depth' or 'breadth'", order);
  return order === 'depth';
}

/** A string would be a tree without end, as each letter has itself. */
export function notChildrenError(method: string, result: unknown): TypeError {
  return wrongType(method, "a node's children to be an iterable object, null or undefined", result);
}

const METHOD = 'Seq.walk';

class Walk<T> extends Pull<T> {
  /** The lists of children that are being read, innermost last. Breadth first there is at most one. */
  private readonly open: Pull<T>[];
  /** The nodes that have been given, and whose children have not been asked for. */
  private readonly parents: Queue<T> = new Queue();
  private index: number = 0;

  constructor(
    root: T,
    private readonly children: Callback<T>,
    private readonly isDepthFirst: boolean,
  ) {
    super();
    this.traits = NESTS;
    this.open = [new ArrayPull([root])];
  }

  next(): T | End {
    const { open, parents } = this;
    while (open.length + parents.size > 0) {
      if (parents.size > 0 && (this.isDepthFirst || open.length === 0)) {
        this.openChildren(parents.take());
        continue;
      }
      const node = open[open.length - 1].next();
      if (node !== END) {
        parents.add(node);
        return node;
      }
      open.pop()!.close();
    }
    return END;
  }

  private openChildren(parent: T): void {
    const { children } = this;
    const result = children(parent, this.index++);
    if (result === null || result === undefined) return;
    if (!isSpreadable(result)) throw notChildrenError(METHOD, result);
    const pull = planInner(METHOD, result as Iterable<T>);
    this.open.push(pull);
    pull.start();
  }

  override close(): void {
    closeAll(this.open.splice(0).reverse());
  }
}

export function walk<T>(root: T, children: Callback<T>, options: WalkOptions | undefined): Recipe<T> {
  const isDepthFirst = checkWalk(METHOD, notAsync(METHOD, children), options);
  return source('walk', () => new Walk(root, children, isDepthFirst));
}
