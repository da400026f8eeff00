import type { Callback } from '../../core/callbacks';
import { END, type End } from '../../core/markers';
import { Queue } from '../../core/queue';
import { Output, type Script } from '../../engine/script';
import { NESTS } from '../../engine/traits';
import { checkWalk, notChildrenError, type WalkOptions } from '../../sources/walk';
import { handled } from '../engine/promises';
import type { AsyncRecipe } from '../engine/recipe';
import type { Scope } from '../engine/scope';
import { Scripted } from '../engine/scripted';
import { planInner, spreads } from './from';
import { producing } from './live/charge';
import { items } from './sync-source';

const METHOD = 'AsyncSeq.walk';

/** As the sync walk. Its inputs are the lists of children that are being read, innermost last. */
class AsyncWalk<T> extends Scripted<T> {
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

  protected *script(): Script<void> {
    const { inputs, parents, children } = this;
    while (inputs.length + parents.size > 0) {
      if (parents.size > 0 && (this.isDepthFirst || inputs.length === 0)) {
        const parent = parents.take();
        this.open(yield this.call(() => children(parent, this.index++)));
        continue;
      }
      const innermost = inputs[inputs.length - 1];
      const node = (yield innermost.next()) as T | End;
      if (node === END) {
        yield innermost.close();
        inputs.pop();
      } else {
        parents.add(node);
        yield new Output(node);
      }
    }
  }

  private open(result: unknown): void {
    if (result === null || result === undefined) return;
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
