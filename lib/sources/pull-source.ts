import { hasMethod, tagOf } from '../core/brand';
import { checkOptionalFunction, wrongType } from '../core/checks';
import { reuseError } from '../core/limits';
import { END, type End } from '../core/markers';
import { UNKNOWN } from '../core/size';
import { fromOption } from '../engine/boundary';
import { Pull } from '../engine/pull';
import { source, type Recipe } from '../engine/recipe';
import { DOUBTED, ONCE, SPENT } from '../engine/traits';
import type { Option } from '../option';

/** Gives the next element, or None at the end. It is not called again after None. */
export type PullFunction<T> = () => Option<T>;

/** A source that you write by hand, for {@link Seq.fromPull}. */
export interface PullSource<T> {
  /** Gives the next element, or None at the end. */
  next(): Option<T>;
  /** Gives the last element that neither end has given yet, or None. */
  nextBack?(): Option<T>;
  /** Gives exactly how many elements are left, or None. */
  sizeHint?(): Option<number>;
  /** Called once if the pass stops early; not if the source ran out or threw. */
  close?(): void;
}

const METHOD = 'Seq.fromPull';

/** Reads anything that speaks in Options: users' pull sources, cursors and other copies' sequences. */
export class OptionPull<T> extends Pull<T> {
  /** Set only while the source is open: not once it has run out or thrown. */
  private live: PullSource<T> | undefined = undefined;
  private started: boolean = false;

  /** @param subject Answers for the size before the start. */
  constructor(
    private readonly subject: Pick<PullSource<T>, 'sizeHint'>,
    private readonly open: () => PullSource<T>,
    traits: number,
    private readonly hasBack: boolean,
  ) {
    super();
    this.traits = traits;
  }

  override start(): void {
    this.live = this.open();
    this.started = true;
  }

  private read(fromBack: boolean): T | End {
    const { live } = this;
    if (live === undefined) return END;
    this.live = undefined;
    const option = fromBack ? live.nextBack!() : live.next();
    this.live = live;
    const value = fromOption(METHOD, option);
    if (value === END) this.live = undefined;
    return value;
  }

  next(): T | End {
    return this.read(false);
  }

  override readyBack(): boolean {
    return this.hasBack;
  }

  override back(): T | End {
    return this.read(true);
  }

  override size(): number {
    const subject = this.started ? this.live : this.subject;
    if (subject === undefined) return 0;
    const hint = subject.sizeHint ? fromOption('sizeHint', subject.sizeHint()) : END;
    return hint !== END && Number.isSafeInteger(hint) && hint >= 0 ? hint : UNKNOWN;
  }

  override close(): void {
    const { live } = this;
    this.live = undefined;
    live?.close?.();
  }
}

export function fromPull<T>(given: PullFunction<T> | PullSource<T>, method: string = METHOD): Recipe<T> {
  const tag = tagOf(given);
  if (/^(Async|Generator)/.test(tag)) {
    const call = { Generator: 'Seq.from', GeneratorFunction: 'Seq.defer' }[tag] ?? 'AsyncSeq';
    throw wrongType(method, 'a source that returns Options', given, `use ${call}`);
  }
  const puller: PullSource<T> = typeof given === 'function' ? { next: () => given() } : given;
  if (!hasMethod(puller, 'next')) throw wrongType(method, 'a function or an object with next()', given);
  for (const name of ['nextBack', 'sizeHint', 'close'] as const)
    checkOptionalFunction(`${method} (${name})`, puller[name]);

  let used = false;
  const open = (): PullSource<T> => {
    if (used) throw reuseError();
    used = true;
    return puller;
  };
  const hasBack = puller.nextBack !== undefined;
  const traits = hasBack ? ONCE : ONCE | DOUBTED;
  return source('pull', () => new OptionPull(puller, open, used ? traits | SPENT : traits, hasBack));
}
