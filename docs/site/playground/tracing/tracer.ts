// Wraps the public methods of one copy of the library, so that each pass over a chain is recorded.
import type * as seqwise from 'seqwise';
import { FACTS, type Timing } from '../../reference/catalogue';
import { callsUpTo, type Call, type Chain } from './call';
import { wrapCallbacks } from './callbacks';
import { runOnArrays } from './on-arrays';
import { MAX_PASSES, type Picture } from './picture';
import { brief, Recording } from './recording';
import { tap, type Listener } from './tap';
import { unreadOf } from './unread';

type Library = typeof seqwise;

const MAX_STAGES = 30;

export class Tracer {
  /** What the visitor's code is to use. */
  readonly library: Library;
  private readonly recordings: Recording[] = [];
  private readonly runningPasses: unknown[] = [];
  private readonly callOf = new WeakMap<object, Call>();
  /** The pass whose callbacks are being called. */
  private active: Recording | undefined;
  /** Above zero inside the library and its callbacks, whose own chains get no picture. */
  private depth: number = 0;
  private countsOnArrays: Map<Call, number> | undefined;

  constructor(
    library: Library,
    private readonly onCut: () => void,
  ) {
    // A generated function has no pulls to tap. Its results and callback calls are the same.
    const configure: Library['configure'] = (configuration) => {
      library.configure(configuration);
      library.configure({ compile: 'never' });
    };
    configure({ compile: 'never' });
    this.library = { ...library, configure };
    for (const [title, [timing]] of FACTS) {
      if (timing === 'No pass') continue;
      const [, symbol] = /^\[Symbol\.(\w+)\]$/.exec(title) ?? [];
      const [, source] = /^\w+\.(\w+)$/.exec(title) ?? [];
      const key = symbol ? Reflect.get(Symbol, symbol) : (source ?? title);
      for (const owner of [library.Seq, library.AsyncSeq])
        this.wrapMethod(
          (source ? owner : owner.prototype) as unknown as Chain,
          key,
          timing,
          owner === library.AsyncSeq,
        );
    }
  }

  get pictures(): Picture[] {
    return this.recordings.map((recording) => recording.picture);
  }

  get isComparing(): boolean {
    return this.countsOnArrays !== undefined;
  }

  private untraced<R>(work: () => R): R {
    this.depth++;
    try {
      return work();
    } finally {
      this.depth--;
    }
  }

  private wrapMethod(owner: Chain, key: PropertyKey, timing: Timing, isAsync: boolean): void {
    if (!Object.hasOwn(owner, key)) return;
    const isSource = typeof owner === 'function';
    const isLazy = timing === 'Lazy' || timing === 'Reads all';
    owner[key] = new Proxy(owner[key], {
      apply: (method, self, args) => {
        const input = isSource ? undefined : this.callOf.get(self);
        const isTraced = this.depth === 0 && (isSource || (input && callsUpTo(input).length < MAX_STAGES));
        if (!isTraced) return Reflect.apply(method, self, args);
        const call: Call = { key, args, input, isAsync, hasCallback: false };
        call.args = wrapCallbacks(String(key), args, (callback) => this.counted(call, callback));
        const run = (): unknown => this.untraced(() => Reflect.apply(method, self, call.args));
        return isLazy ? this.addStage(call, run() as Chain) : this.runPass(call, run, timing === 'By hand');
      },
    });
  }

  /** A proxy keeps the callback's `length` and whether it is async, both of which the library looks at. */
  private counted<F extends (...args: unknown[]) => unknown>(call: Call, callback: F): F {
    call.hasCallback = true;
    return new Proxy(callback, {
      apply: (_, self, args) => {
        this.countsOnArrays?.set(call, (this.countsOnArrays.get(call) ?? 0) + 1);
        const recording = this.recordingOf(call, this.active);
        const column = recording?.calls.indexOf(call) ?? -1;
        if (recording) recording.picture.calls[column]++;
        const result = this.untraced(() => Reflect.apply(callback, self, args));
        recording?.answered(column, args[0], result);
        return result;
      },
    });
  }

  /** The running pass that a call belongs to: `likely` if it can be, and otherwise the latest. */
  private recordingOf(call: Call, likely?: Recording): Recording | undefined {
    const hasCall = (recording: Recording): boolean =>
      !recording.picture.isComplete && recording.calls.includes(call);
    return likely && hasCall(likely) ? likely : this.recordings.findLast(hasCall);
  }

  private addStage(call: Call, sequence: Chain): Chain {
    call.sequence = sequence;
    this.callOf.set(sequence, call);
    tap(sequence, call.isAsync, () => this.listenerFor(call));
    return sequence;
  }

  private listenerFor(call: Call): Listener {
    const planned = this.recordingOf(call);
    const tell = (note: (recording: Recording, column: number) => void): void => {
      const recording = this.recordingOf(call, planned);
      if (!recording) return;
      this.active = recording;
      note(recording, recording.calls.indexOf(call));
    };
    return {
      asked: () => tell((recording, column) => recording.settle(column + 1)),
      gave: (value, isFromBack) => tell((recording, column) => recording.gave(column, value, isFromBack)),
      ended: () => tell((recording, column) => recording.ended(column)),
      threw: (error) => tell((recording, column) => recording.threw(column, error)),
      jumped: (count, isFromBack) => tell((recording, column) => recording.jumped(column, count, isFromBack)),
      ranked: (isKept, pushedOut) =>
        tell((recording, column) =>
          recording.settle(column, isKept ? 'held' : 'dropped', pushedOut.map(brief)[0]),
        ),
      isCut: () => this.recordingOf(call, planned)?.picture.isCut ?? true,
    };
  }

  private runPass(terminal: Call, run: () => unknown, isByHand: boolean): unknown {
    if (this.recordings.length === MAX_PASSES) return run();
    const recording = new Recording(terminal, this.onCut);
    this.recordings.push(recording);
    const succeed = (result: unknown): unknown => {
      recording.picture.result = brief(result);
      this.end(recording);
      return result;
    };
    const fail = (error: unknown): never => {
      recording.threw(recording.calls.length - 1, error);
      this.end(recording);
      throw error;
    };
    let result: unknown;
    try {
      result = run();
    } catch (error) {
      fail(error);
    }
    if (isByHand) return result;
    if (!terminal.isAsync) return succeed(result);
    this.runningPasses.push(result);
    return (result as Promise<unknown>).then(succeed, fail);
  }

  private end(recording: Recording): void {
    if (recording.picture.isComplete) return;
    recording.finish();
    recording.picture.unread = this.untraced(() => unreadOf(this.library, recording));
  }

  /** Waits for the passes that the code did not await, and ends those of cursors. */
  async finish(): Promise<void> {
    while (this.runningPasses.length > 0) await Promise.allSettled(this.runningPasses.splice(0));
    for (const recording of this.recordings) this.end(recording);
  }

  /** This calls the visitor's callbacks again, so it comes after everything else. */
  compareWithArrays(): void {
    for (const { calls, picture } of this.recordings) {
      if (!calls.some((call) => call.hasCallback)) continue;
      const counts = new Map<Call, number>();
      this.countsOnArrays = counts;
      const obstacle = this.untraced(() => runOnArrays(this.library, calls));
      picture.onArrays = obstacle ?? calls.map((call) => counts.get(call) ?? 0);
    }
    this.countsOnArrays = undefined;
  }
}
