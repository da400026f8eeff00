import { checkFunction } from '../core/checks';
import type { End } from '../core/markers';
import { StagePull, type Pull } from '../engine/pull';
import { source, type Recipe } from '../engine/recipe';
import { ENDLESS, NESTS, SIZED_LATE, type SizeReport } from '../engine/traits';
import { ArrayPull } from './array';
import { planInner } from './from';

class Deferred<T> extends StagePull<T, T> {
  private report: SizeReport | undefined = undefined;
  private isStarted: boolean = false;

  constructor(private readonly plan: () => Pull<T>) {
    super(new ArrayPull([]), ~0);
    this.traits = NESTS | SIZED_LATE;
  }

  override start(): void {
    this.input = this.plan();
    this.isStarted = true;
    this.traits |= this.input.traits & ENDLESS;
    if (this.report) this.watchSize(this.report);
    this.input.start();
  }

  override watchSize(report: SizeReport): void {
    this.report = report;
    super.watchSize(report);
  }

  next(): T | End {
    if (this.traits & ENDLESS) this.report?.(Infinity);
    return this.input.next();
  }

  override isKnownToEnd(): boolean {
    return this.isStarted && this.input.isKnownToEnd();
  }

  override readyBack(): boolean {
    return this.input.readyBack();
  }

  override back(): T | End {
    return this.input.back!();
  }
}

/** A source of which nothing is known until its pass starts. */
export function deferred<T>(name: string, plan: () => Pull<T>): Recipe<T> {
  return source(name, () => new Deferred(plan));
}

export function defer<T>(factory: () => Iterable<T> | Iterator<T>): Recipe<T> {
  checkFunction('Seq.defer', factory);
  return deferred('defer', () => planInner('Seq.defer', factory()));
}
