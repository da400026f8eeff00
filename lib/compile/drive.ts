import type { Fragment } from '../core/fragment';
import { DIRECT, END, PULLED, Stage, type End, type Pull } from '../core/pull';
import { siteOf } from './cache';
import { generate, refused } from './generate';
import { settings } from './settings';

/** Longer pipelines are cut here: the engine stops inlining, and may not optimise the loop at all. */
const MAX_PARTS = 24;

type AnyStage = Stage<unknown, unknown>;

/** Feigns the end of a source after `budget` elements. Stages that have a fragment can go on from there. */
class Meter<T> extends Stage<T, T> {
  paused: boolean = false;

  constructor(
    input: Pull<T>,
    public budget: number,
  ) {
    super(input, 0);
  }

  next(): T | End {
    if (this.budget > 0) {
      this.budget--;
      return this.input.next();
    }
    this.paused = true;
    return END;
  }
}

/** Runs on the pull path for at most `budget` elements of what `reader` reads. */
function runMetered(terminal: AnyStage, reader: AnyStage, budget: number): Meter<unknown> {
  const meter = new Meter(reader.input, budget);
  reader.input = meter;
  terminal.next();
  reader.input = meter.input;
  return meter;
}

/** Runs a started pass until its terminal stops or its input ends, on whichever path is faster. */
export function drive(terminal: AnyStage): void {
  if (settings.mode === 'never' || refused) return void terminal.next();

  const parts: Pull<unknown>[] = [];
  const fragments: Fragment[] = [];
  let source: Pull<unknown> = terminal;
  for (; ; source = (source as AnyStage).input) {
    const code = parts.length < MAX_PARTS ? source.code() : PULLED;
    parts.push(source);
    fragments.push(code);
    if (code.isSource) break;
  }
  const reader = parts[parts.length - 2] as AnyStage;
  const size = source.traits & DIRECT ? source.size() : Infinity;
  const auto = settings.mode === 'auto';

  if (auto && size <= settings.shortInput) return void terminal.next();
  if (auto && size === Infinity && !runMetered(terminal, reader, settings.shortInput).paused) return;

  const site = siteOf(parts, fragments);
  if (auto && !site.loop) {
    const budget = settings.workToCompile - site.work;
    if (size <= budget) {
      terminal.next();
      site.work += size - source.size();
      return;
    }
    const meter = runMetered(terminal, reader, budget);
    site.work += budget - meter.budget;
    if (!meter.paused) return;
  }
  // A callback may have met a refusal, or switched compiling off, since the check above.
  if (!site.loop && !refused && (settings.mode as string) !== 'never') site.loop = generate(fragments);
  if (site.loop) site.loop(parts);
  else terminal.next();
}
