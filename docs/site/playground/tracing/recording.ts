// Turns what the taps report during one pass into a picture.
import { callsUpTo, columnOf, drops, isConcurrent, tests, type Call } from './call';
import { format } from './format';
import type { Fate, Picture, Span, Step } from './picture';

export const MAX_STEPS = 400;
const MAX_SPANS = 60;

export const brief = (value: unknown): string => format(value, 60);

export class Recording {
  readonly calls: Call[];
  readonly picture: Picture;
  /** How much of the source has been used. */
  readonly used = { front: 0, back: 0, isAll: false };
  /** For each column, the element that it has been given and has not yet dealt with. */
  private readonly arrived: (Step | undefined)[] = [];
  private readonly startedAt: number = performance.now();
  private rowCount: number = 0;
  private hasThrown: boolean = false;

  constructor(
    terminal: Call,
    private readonly onCut: () => void,
  ) {
    this.calls = callsUpTo(terminal);
    const columns = this.calls.map(columnOf);
    this.picture = {
      columns,
      steps: [],
      spans: [],
      calls: columns.map(() => 0),
      isCut: false,
      isComplete: false,
    };
  }

  private now(): number {
    return performance.now() - this.startedAt;
  }

  /** Goes on in the row of the element that has arrived at `column`, or else starts a row. */
  private add(column: number, fate: Fate, text: string, details?: Partial<Step>): Step {
    const { picture } = this;
    const row = this.arrived[column]?.row ?? this.rowCount++;
    const step = { row, column, fate, text, time: this.now(), calls: [...picture.calls], ...details };
    this.arrived[column] = undefined;
    if (picture.steps.length < MAX_STEPS) picture.steps.push(step);
    else if (!picture.isCut) {
      picture.isCut = true;
      this.onCut();
    }
    return step;
  }

  /** The stage at `column` gives nothing for the element that it has. */
  settle(column: number, fate?: Fate, replaced?: string): void {
    const element = this.arrived[column];
    if (element)
      this.add(column, fate ?? (drops(this.calls[column]) ? 'dropped' : 'held'), element.text, { replaced });
  }

  gave(column: number, value: unknown, isFromBack: boolean): void {
    if (column === 0) this.used[isFromBack ? 'back' : 'front']++;
    if (this.picture.isCut) return;
    const next = column + 1;
    this.arrived[next] = this.add(column, 'given', brief(value), { isFromBack });
    if (next === this.calls.length - 1) this.settle(next, 'received');
    else if (isConcurrent(this.calls[next])) this.settle(next, 'started');
  }

  ended(column: number): void {
    if (column === 0) this.used.isAll = true;
    this.settle(column);
  }

  jumped(column: number, count: number, isFromBack: boolean): void {
    if (column !== 0 || count === 0) return;
    this.used[isFromBack ? 'back' : 'front'] += count;
    this.add(column, 'jumped', count.toLocaleString('en'));
  }

  /** Only the first column to see an error threw it. The later ones pass it on. */
  threw(column: number, error: unknown): void {
    if (this.hasThrown) return;
    this.hasThrown = true;
    const last = this.picture.steps.at(-1);
    if (last?.column === column && last.fate === 'received') {
      this.picture.steps.pop();
      this.arrived[column] = last;
    }
    this.add(column, 'threw', brief(error));
  }

  /** Notes what the callback at `column` has returned for an element. */
  answered(column: number, element: unknown, answer: unknown): void {
    const { steps, calls, isCut } = this.picture;
    const call = this.calls[column];
    if (call.isAsync && answer instanceof Promise) return this.time(column, element, answer);
    if (isCut || typeof answer !== 'boolean' || !tests(call)) return;
    const last = steps.at(-1);
    if (last?.fate === 'received' && last.text === brief(element))
      steps[steps.length - 1] = { ...last, fate: answer ? 'matched' : 'unmatched', calls: [...calls] };
  }

  private time(column: number, element: unknown, promise: Promise<unknown>): void {
    this.picture.isTimelineCut = this.picture.spans.length === MAX_SPANS;
    if (this.picture.isTimelineCut) return;
    const span: Span = { column, text: brief(element), start: this.now() };
    this.picture.spans.push(span);
    promise.then(
      () => Object.assign(span, { end: this.now() }),
      () => Object.assign(span, { end: this.now(), hasFailed: true }),
    );
  }

  finish(): void {
    this.calls.forEach((_, column) => this.settle(column));
    this.picture.isComplete = true;
  }
}
