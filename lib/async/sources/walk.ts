import type { Callback } from '../../core/callbacks';
import { END, type End } from '../../core/markers';
import { Queue } from '../../core/queue';
import { NESTS } from '../../engine/traits';
import { checkWalk, notChildrenError, type WalkOptions } from '../../sources/walk';
import { handled } from '../engine/promises';
import { AsyncPull } from '../engine/pull';
import type { AsyncRecipe } from '../engine/recipe';
import type { Scope } from '../engine/scope';
import { planInner, spreads } from './from';
import { producing } from './live/charge';
import { items } from './sync-source';

const METHOD = 'AsyncSeq.walk';

/** As the sync walk. Its inputs are the lists of children that are being read, innermost last. */
class AsyncWalk<T> extends AsyncPull<T> {
  private readonly parents: Queue<T> = new Queue();
  private index: number = 0;

  constructor(
    root: T,
    private readonly children: Callback<T>,
    private readonly isDepthFirst: boolean,
    private readonly outer: Scope,
  ) {
    super(NESTS, [items([root])]);
  }

  async next(): Promise<T | End> {
    const { inputs, parents } = this;
    while (inputs.length + parents.size > 0 && !this.closed) {
      if (parents.size > 0 && (this.isDepthFirst || inputs.length === 0)) {
        await this.openChildren(parents.take());
        continue;
      }
      const innermost = inputs[inputs.length - 1];
      const node = (await innermost.next()) as T | End;
      if (node !== END) {
        parents.add(node);
        return node;
      }
      await innermost.close();
      inputs.pop();
    }
    return END;
  }

  private async openChildren(parent: T): Promise<void> {
    const { children } = this;
    const result = await this.waitForCall(() => children(parent, this.index++));
    if (result === null || result === undefined || this.closed) return;
    if (!spreads(result)) throw notChildrenError(METHOD, result);
    const pull = planInner(METHOD, result, this.outer);
    this.own(pull);
    pull.start(this.cleanup!);
  }
}

export function walk<T>(root: T, children: Callback<T>, options: WalkOptions | undefined): AsyncRecipe<T> {
  const isDepthFirst = checkWalk(METHOD, children, options);
  handled(root);
  return {
    name: 'walk',
    depth: 0,
    plan: (scope) => new AsyncWalk(root, producing(children, scope), isDepthFirst, scope),
  };
}
