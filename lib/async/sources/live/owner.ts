// Every live input has one owner, from the moment a chain is given it until it has closed.
import { hasMethod, isObject } from '../../../core/brand';
import { opened } from '../../../core/iterators';
import { reuseError } from '../../../core/limits';
import { ONCE } from '../../../engine/traits';
import type { Cleanup } from '../../engine/cleanup';
import { IteratorSource } from '../../engine/iterator-source';
import type { AsyncRecipe } from '../../engine/recipe';
import type { Holding } from '../../engine/scope';
import { isDirectory, liveDirectory } from './directory';
import type { Live } from './live';
import { liveNodeStream } from './node-stream';
import { isReadline, liveReadline } from './readline';
import { isNodeStream } from './stream-state';
import { isWebStream, liveWebStream } from './web-stream';

/** How long a pass without `awaitCleanup` waits for an input that it has told to close. */
const CLOSE_WAIT_MS = 1000;

class Owner<T> {
  /** Whether a pass has opened it or released it. */
  isTaken: boolean = false;

  constructor(readonly live: Live<T>) {}

  take(): Live<T> {
    if (this.isTaken) throw reuseError();
    this.isTaken = true;
    return this.live;
  }

  async close(cleanup: Cleanup, isReadAsLines: boolean, wasOpened: boolean): Promise<void> {
    const closing = this.live.close(isReadAsLines);
    cleanup.trackClosing(closing);
    const isInTime = await cleanup.within(CLOSE_WAIT_MS, closing);
    if (isInTime && wasOpened && !this.live.dropsClosingError) await closing;
  }
}

const owners = new WeakMap<object, Owner<unknown>>();

function makeLive(value: object): Live<unknown> | undefined {
  if (isWebStream(value)) return liveWebStream(value);
  if (!hasMethod(value, Symbol.asyncIterator)) return undefined;
  if (isNodeStream(value)) return liveNodeStream(value);
  if (isReadline(value)) return liveReadline(value);
  return isDirectory(value) ? liveDirectory(value) : undefined;
}

function ownerOf(value: unknown): Owner<unknown> | undefined {
  if (!isObject(value)) return undefined;
  if (!owners.has(value)) {
    const live = makeLive(value);
    if (live) owners.set(value, new Owner(live));
  }
  return owners.get(value);
}

class LiveSource<T> extends IteratorSource<T> {
  private isOpen: boolean = false;

  constructor(
    private readonly owner: Owner<T>,
    private readonly isReadAsLines: boolean,
  ) {
    super('AsyncSeq.from', () => opened('AsyncSeq.from', owner.take()), ONCE);
  }

  override start(cleanup: Cleanup): void {
    super.start(cleanup);
    this.isOpen = true;
  }

  override isKnownToEnd(): boolean {
    return this.owner.live.isKnownToEnd?.() ?? false;
  }

  protected override async release(): Promise<void> {
    if (this.isOpen) await this.owner.close(this.cleanup!, this.isReadAsLines, true);
  }
}

/**
 * Takes charge of a live input, and gives its recipe. Gives nothing for any other value.
 * @param isReadAsLines Whether the end of the pass leaves a socket open for an answer.
 */
export function liveRecipe<T>(value: unknown, isReadAsLines: boolean = false): AsyncRecipe<T> | undefined {
  const owner = ownerOf(value) as Owner<T> | undefined;
  if (!owner) return undefined;
  const holding: Holding = {
    isSpent: () => owner.isTaken,
    release(cleanup) {
      if (owner.isTaken) return;
      owner.take();
      cleanup.trackRelease(owner.close(cleanup, isReadAsLines, false));
    },
  };
  return {
    name: 'iterable',
    depth: 0,
    plan(scope) {
      scope.own(holding);
      return new LiveSource(owner, isReadAsLines);
    },
  };
}
