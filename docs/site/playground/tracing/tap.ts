// The one file that knows the library's insides (see docs/architecture.md). It puts a tap on a stage's pull, which
// reports what comes out and passes everything else on.
import type { Chain } from './call';

export interface Listener {
  /** The next stage wants an element. */
  asked(): void;
  gave(value: unknown, isFromBack: boolean): void;
  ended(): void;
  threw(error: unknown): void;
  jumped(count: number, isFromBack: boolean): void;
  /** A sort before `take` has looked at an element. `pushedOut` has the one that it let go, if any. */
  ranked(isKept: boolean, pushedOut: unknown[]): void;
  /** Whether only counting is left to do. */
  isCut(): boolean;
}

interface Leaders {
  readonly entries?: { value: unknown; index: number }[];
  accept(value: unknown, key: unknown, index: number): unknown;
}

interface Pull {
  next(): unknown;
  back(): unknown;
  drop(count: number, isFromBack: boolean): void;
  size(): number;
  terminalFor?(wanted: number): { sink(): Leaders };
}

interface Recipe {
  open?(...args: unknown[]): Pull;
  plan(...args: unknown[]): Pull;
}

/** By these a later stage would take over a pull's work, and there would be no flow between the two to see. */
const PULL_SHORTCUTS: PropertyKey[] = ['restride', 'reverse'];
const RECIPE_SHORTCUTS = { parts: undefined, wrapCallback: undefined };

const isEnd = (value: unknown): boolean => typeof value === 'symbol' && value.description === 'end';

function read(pull: Pull, listener: Listener, isFromBack: boolean, isAsync: boolean): unknown {
  const report = (value: unknown): unknown => {
    if (isEnd(value)) listener.ended();
    else listener.gave(value, isFromBack);
    return value;
  };
  const reportError = (error: unknown): never => {
    listener.threw(error);
    throw error;
  };
  listener.asked();
  let value: unknown;
  try {
    value = isFromBack ? pull.back() : pull.next();
  } catch (error) {
    reportError(error);
  }
  const isPending = isAsync && typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
  return isPending ? Promise.resolve(value).then(report, reportError) : report(value);
}

function watchLeaders(sink: Leaders, listener: Listener): Leaders {
  const { entries, accept } = sink;
  if (!Array.isArray(entries)) return sink;
  sink.accept = (value, key, index) => {
    if (listener.isCut()) return accept.call(sink, value, key, index);
    const before = [...entries];
    const result = accept.call(sink, value, key, index);
    const isKept = entries.some((entry) => entry.index === index);
    const pushedOut = before.filter((entry) => !entries.includes(entry)).map((entry) => entry.value);
    listener.ranked(isKept, pushedOut);
    return result;
  };
  return sink;
}

function tapPull(pull: Pull, listener: Listener, isAsync: boolean): Pull {
  const { terminalFor } = pull;
  if (terminalFor) {
    pull.terminalFor = (wanted) => {
      const terminal = terminalFor(wanted);
      return Object.create(terminal, { sink: { value: () => watchLeaders(terminal.sink(), listener) } });
    };
  }
  const tapped: Partial<Pull> = {
    next: () => read(pull, listener, false, isAsync),
    back: () => read(pull, listener, true, isAsync),
    drop(count, isFromBack) {
      const available = pull.size();
      listener.jumped(available >= 0 ? Math.min(count, available) : count, isFromBack);
      pull.drop(count, isFromBack);
    },
  };
  return new Proxy(pull, {
    get(_, key) {
      const value = PULL_SHORTCUTS.includes(key) ? undefined : Reflect.get(pull, key);
      if (typeof value !== 'function') return value;
      return Object.hasOwn(tapped, key) ? Reflect.get(tapped, key) : value.bind(pull);
    },
    // Stages recognise some pulls by their class, and then read past them.
    getPrototypeOf: () => Object.prototype,
  });
}

/** @param listen Called for each pass that is planned. */
export function tap(sequence: Chain, isAsync: boolean, listen: () => Listener): void {
  const key = Object.getOwnPropertySymbols(sequence).find((symbol) => symbol.description === 'recipe')!;
  const recipe = sequence[key] as unknown as Recipe;
  const method = isAsync ? 'plan' : 'open';
  const makePull = recipe[method]!;
  recipe[method] = (...args) => tapPull(makePull(...args), listen(), isAsync);
  Object.assign(recipe, RECIPE_SHORTCUTS);
}
