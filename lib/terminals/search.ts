import { passes, type Callback } from '../core/callbacks';
import { checkFunction } from '../core/checks';
import { END, SKIP, type End, type Skip } from '../core/markers';
import { isYes, loop, type Loop } from '../engine/loop';
import { sinkLoop, Terminal, type Request, type Sink } from '../engine/terminal';
import { checkOption, NONE, some, type Option } from '../option';

/** A search stops at the first element for which the predicate's answer is `stopsAt`. */
interface Search<T, R> {
  readonly stopsAt: boolean;
  /** The result if it never stops. */
  readonly otherwise: R;
  readonly report: (value: T, index: number) => R;
}

const FIND: Search<unknown, unknown> = { stopsAt: true, otherwise: NONE, report: some };
const FIND_INDEX: Search<unknown, unknown> = {
  stopsAt: true,
  otherwise: NONE,
  report: (_, index) => some(index),
};
const ANY: Search<unknown, boolean> = { stopsAt: true, otherwise: false, report: () => true };
const ALL: Search<unknown, boolean> = { stopsAt: false, otherwise: true, report: () => false };

class SearchSink<T, R> implements Sink<T, R> {
  private outcome: R;

  constructor(
    readonly fn: Callback<T>,
    private readonly search: Search<T, R>,
  ) {
    this.outcome = search.otherwise;
  }

  accept(value: T, answer: unknown, index: number): Skip | End {
    if (passes(answer) !== this.search.stopsAt) return SKIP;
    this.outcome = this.search.report(value, index);
    return END;
  }

  result(): R {
    return this.outcome;
  }
}

/** @param found An expression of `value` and `index`, for the result when it stops. */
/*#__NO_SIDE_EFFECTS__*/
function searchLoop(stopsAt: boolean, found: string): Loop {
  return loop({
    suitsAsync: true,
    uses: { passes, some },
    setup: `
      const predicate = terminal.fn;
      let outcome = terminal.arg.otherwise;
      let index = 0;`,
    body: () => `
      const answer = await predicate(value, index);
      if (${stopsAt ? '' : '!'}(${isYes('answer')})) {
        outcome = ${found};
        break pass;
      }
      index++;`,
    result: 'outcome',
  });
}

const FIND_LOOP: Loop = searchLoop(true, 'some(value)');
const FIND_INDEX_LOOP: Loop = searchLoop(true, 'some(index)');
const ANY_LOOP: Loop = searchLoop(true, 'true');
const ALL_LOOP: Loop = searchLoop(false, 'false');

function openSearch<T, R>({ fn, arg }: Request<Callback<T>, Search<T, R>>): Sink<T, R> {
  return new SearchSink(fn, arg);
}

export function find<T>(name: string, predicate: Callback<T>): Terminal<T, Option<T>> {
  return new Terminal(
    name,
    'nothing',
    FIND_LOOP,
    openSearch<T, Option<T>>,
    checkFunction(name, predicate),
    FIND,
  );
}

export function findIndex<T>(name: string, predicate: Callback<T>): Terminal<T, Option<number>> {
  checkFunction(name, predicate);
  return new Terminal(name, 'nothing', FIND_INDEX_LOOP, openSearch<T, Option<number>>, predicate, FIND_INDEX);
}

export function any<T>(name: string, predicate: Callback<T>): Terminal<T, boolean> {
  return new Terminal(name, 'nothing', ANY_LOOP, openSearch<T, boolean>, checkFunction(name, predicate), ANY);
}

export function all<T>(name: string, predicate: Callback<T>): Terminal<T, boolean> {
  return new Terminal(name, 'nothing', ALL_LOOP, openSearch<T, boolean>, checkFunction(name, predicate), ALL);
}

const always = (): boolean => true;
const never = (): boolean => false;

export function first<T>(): Terminal<T, Option<T>> {
  return find('first', always);
}

export function isEmpty(): Terminal<unknown, boolean> {
  return all('isEmpty', never);
}

const FIND_MAP_LOOP: Loop = sinkLoop();

function openFindMap<T, U>({ fn }: Request<Callback<T>>): Sink<T, Option<U>> {
  let found: Option<U> = NONE;
  return {
    fn,
    accept(_, option: Option<U>) {
      found = checkOption('findMap', option);
      return found.present ? END : SKIP;
    },
    result: () => found,
  };
}

export function findMap<T, U>(fn: Callback<T>): Terminal<T, Option<U>> {
  return new Terminal('findMap', 'nothing', FIND_MAP_LOOP, openFindMap<T, U>, checkFunction('findMap', fn));
}

const SINGLE_LOOP: Loop = sinkLoop();

function openSingle<T>(): Sink<T, Option<T>> {
  let only: Option<T> = NONE;
  return {
    accept(value, _, index) {
      only = index === 0 ? some(value) : NONE;
      return index === 0 ? SKIP : END;
    },
    result: () => only,
  };
}

export function single<T>(): Terminal<T, Option<T>> {
  return new Terminal('single', 'nothing', SINGLE_LOOP, openSingle<T>);
}
