import { isNullish } from '../../core/brand';
import type { Callback } from '../../core/callbacks';
import { checkCount, wrongValue } from '../../core/checks';
import { END, SKIP, type End } from '../../core/markers';
import { Queue } from '../../core/queue';
import { Output, type Script } from '../../engine/script';
import { NESTS } from '../../engine/traits';
import { Frontier, type Route } from '../../sources/frontier';
import { checkWalk, notChildrenError, type WalkOptions } from '../../sources/walk';
import { Bell } from '../engine/bell';
import { limitsOf, Pool } from '../engine/pool';
import { handled, type Awaitable } from '../engine/promises';
import { AsyncPull } from '../engine/pull';
import type { AsyncRecipe } from '../engine/recipe';
import type { Scope } from '../engine/scope';
import { Scripted } from '../engine/scripted';
import { planInner, spreads } from './from';
import { chained, spread } from './joined';
import { producing } from './live/charge';
import { items } from './sync-source';

/** What {@link AsyncSeq.walk} accepts. */
export interface AsyncWalkOptions<T = unknown> extends WalkOptions<T> {
  /** With `order: 'breadth'`, how many nodes' children may be asked for at once. It is 1 by default. */
  concurrency?: number;
}

const METHOD = 'AsyncSeq.walk';

function planChildren(result: unknown, scope: Scope): AsyncPull<unknown> {
  if (!spreads(result)) throw notChildrenError(METHOD, result);
  return planInner(METHOD, result, scope);
}

abstract class Walk<T> extends Scripted<T> {
  private nodes: number = 0;

  constructor(
    first: AsyncPull<unknown>,
    private readonly route: Route<T>,
    protected readonly frontier: Frontier<T>,
  ) {
    super(NESTS, [first]);
  }

  override isKnownToEnd(): boolean {
    return false;
  }

  protected *arrive(node: T): Script<unknown> {
    const { key } = this.route;
    return this.frontier.arrive(node, key && (yield this.call(() => key(node, this.nodes++))));
  }
}

/** As the sync walk. Its inputs are the lists of children that are being read, innermost last. */
class SerialWalk<T> extends Walk<T> {
  private parents: number = 0;

  constructor(
    root: T,
    private readonly children: Callback<T>,
    route: Route<T>,
    private readonly outer: Scope,
  ) {
    super(items([root]), route, new Frontier(route));
  }

  protected *script(): Script<void> {
    const { frontier } = this;
    while (!frontier.isDone) {
      const parent = frontier.nextParent();
      const output = yield* parent === SKIP ? this.readChild() : this.openChildren(parent);
      if (output !== SKIP) yield new Output(output);
    }
  }

  private *readChild(): Script<unknown> {
    const innermost = this.inputs[this.inputs.length - 1];
    const node = yield innermost.nextAtAnyDepth();
    if (node !== END) return yield* this.arrive(node as T);
    yield innermost.close();
    this.inputs.pop();
    return this.frontier.leave();
  }

  private *openChildren(parent: T): Script<unknown> {
    const { children } = this;
    const result = yield this.call(() => children(parent, this.parents++));
    if (isNullish(result)) return this.frontier.leave();
    const pull = planChildren(result, this.outer);
    this.own(pull);
    pull.start(this.cleanup!);
    return SKIP;
  }
}

/** The nodes whose children are wanted. When it has none it waits for more, as only the walk knows when it is over. */
class Parents<T> extends AsyncPull<T> {
  private readonly nodes: Queue<T> = new Queue();
  private readonly change: Bell = new Bell();

  add(node: T): void {
    this.nodes.add(node);
    this.change.ring();
  }

  next(): Awaitable<T | End> {
    if (this.closed) return END;
    return this.nodes.size > 0 ? this.nodes.take() : this.change.wait().then(() => this.next());
  }

  protected override release(): void {
    this.change.ring();
  }
}

const END_OF_LIST: unique symbol = Symbol('end of list');

/** Breadth first, over one input that has the lists of children one after another. */
class PooledWalk<T> extends Walk<T> {
  protected *script(): Script<void> {
    const { frontier } = this;
    while (!frontier.isDone) {
      frontier.nextParent();
      const node = yield this.inputs[0].next();
      const output = node === END_OF_LIST ? frontier.leave() : yield* this.arrive(node as T);
      if (output !== SKIP) yield new Output(output);
    }
  }
}

function pooledWalk<T>(
  root: T,
  call: Callback<T>,
  route: Route<T>,
  slots: number,
  scope: Scope,
): AsyncPull<T> {
  const expand = (result: unknown): AsyncPull<unknown> | undefined =>
    isNullish(result) || Array.isArray(result)
      ? undefined
      : chained([planChildren(result, scope), items([END_OF_LIST])]);
  const accept = (_: T, result: unknown[] | null | undefined): unknown[] => [...(result ?? []), END_OF_LIST];
  const parents = new Parents<T>(0, []);
  const lists = spread(new Pool(parents, { call, accept, expand }, limitsOf(slots, true)));
  const frontier = new Frontier(route, (node) => parents.add(node));
  return new PooledWalk(chained([items([root, END_OF_LIST]), lists]), route, frontier);
}

export function walk<T>(
  root: T,
  children: Callback<T>,
  options: AsyncWalkOptions<T> | undefined,
): AsyncRecipe<T> {
  const route = checkWalk(METHOD, children, options, 'concurrency');
  const { concurrency = 1 } = options ?? {};
  if (checkCount(`${METHOD} (concurrency)`, concurrency, 1, true) > 1 && route.order !== 'breadth')
    throw wrongValue(`${METHOD} (concurrency)`, '1', concurrency, "for more, pass { order: 'breadth' }");
  handled(root);
  const plan = (scope: Scope): AsyncPull<T> => {
    const call = producing(children, scope);
    return concurrency > 1
      ? pooledWalk(root, call, route, concurrency, scope)
      : new SerialWalk(root, call, route, scope);
  };
  return { name: 'walk', depth: 0, plan };
}
