// Random stages against a plain model: the same elements, the same calls of handlers in the same order, the same error.
import fc from 'fast-check';
import { AsyncSeq, Seq, Stage } from '../../lib';
import { setMode } from '../support/modes';
import { parameters } from './cases';

const outputs = fc.constantFrom('nothing', 'empty', 'one', 'many', 'lazy', 'lazy, then throws');
const rarely = (arbitrary) => fc.option(arbitrary, { freq: 2, nil: undefined });
const plans = fc.record({
  outputs: fc.array(
    outputs.filter((kind) => kind !== 'lazy, then throws'),
    { minLength: 1, maxLength: 3 },
  ),
  last: fc.option(outputs, { nil: undefined }),
  doneAfter: rarely(fc.integer({ min: 1, max: 5 })),
  throwsIn: fc.constantFrom(...Array(12).fill(undefined), 'start', 'next', 'isDone', 'end', 'close'),
  isAsync: fc.boolean(),
  takeBefore: rarely(fc.integer({ min: 1, max: 9 })),
});
const scenarios = fc.record({
  length: fc.nat(5),
  sourceFails: fc.constantFrom(false, false, false, true),
  plans: fc.array(plans, { minLength: 1, maxLength: 5 }),
  wanted: fc.constantFrom(0, 1, 3, 30, Infinity),
});

function stageOf(plan, id, log, mayBeAsync) {
  const isAsync = mayBeAsync && plan.isAsync;
  let isBusy = false;
  const note = (handler, ...args) => {
    log.push(`${id} ${handler} ${args}${isBusy ? ' overlaps' : ''}`);
    if (plan.throwsIn === handler) throw new Error(`${id} ${handler}`);
  };
  function* lazily(values, fails) {
    try {
      for (const value of values) yield log.push(`${id} gives ${value}`) && value;
      if (fails) throw new Error(`${id} output`);
    } finally {
      log.push(`${id} output closed`);
    }
  }
  async function* awaited(values) {
    yield* values;
  }
  const outputOf = (kind, value) => {
    if (!kind.startsWith('lazy')) return { empty: [], one: [value], many: [value, value + 1] }[kind];
    const output = lazily([value, -value], kind !== 'lazy');
    return isAsync ? awaited(output) : output;
  };
  const handler = (fn) =>
    isAsync
      ? async (...args) => {
          const result = fn(...args);
          isBusy = true;
          await Promise.resolve().then(String);
          isBusy = false;
          return result;
        }
      : fn;
  return () => {
    note('start');
    let count = 0;
    return {
      next: handler(
        (value, index) =>
          note('next', value, index) ?? outputOf(plan.outputs[count++ % plan.outputs.length], value),
      ),
      isDone: plan.doneAfter && (() => note('isDone') ?? count === plan.doneAfter),
      end: plan.last && handler(() => note('end') ?? outputOf(plan.last, 100)),
      close: handler(() => note('close')),
    };
  };
}

function sourceOf({ length, sourceFails }, log) {
  let index = 0;
  const iterator = {
    next() {
      log.push('source read');
      if (index === length && sourceFails) throw new Error('source');
      return index < length ? { value: index++, done: false } : { done: true };
    },
    return: () => log.push('source closed') && { done: true },
  };
  return { [Symbol.iterator]: () => iterator };
}

/** Pushes each element through the stages by plain recursion. */
function runModel(scenario, log) {
  const { plans, wanted } = scenario;
  const [results, open, errors] = [[], [], []];
  const closeUpTo = (count) => {
    for (let id = count - 1; id >= -1; id--) {
      const close = open[id + 1];
      open[id + 1] = undefined;
      try {
        close?.();
      } catch (error) {
        errors.push(error);
      }
    }
    if (errors.length > 0) throw errors[0];
  };
  const states = [];
  /** Gives the id of the stage that wants no more, or the number of stages if the consumer does not. */
  const emit = (id, output) => {
    let stop;
    for (const value of output ?? []) if ((stop = push(id + 1, value)) !== undefined) break;
    return stop;
  };
  const push = (id, value) => {
    if (id === plans.length) return results.push(value) === wanted ? id : undefined;
    const { handlers } = states[id];
    const stop = emit(id, handlers.next(value, states[id].count++));
    return stop ?? (handlers.isDone?.() || states[id].count === plans[id].takeBefore ? id : undefined);
  };
  try {
    const source = sourceOf(scenario, log)[Symbol.iterator]();
    open.push(source.return);
    for (const [id, plan] of plans.entries()) {
      states.push({ handlers: stageOf(plan, id, log, false)(), count: 0 });
      open.push(states[id].handlers.close);
    }
    let stop = wanted === 0 ? plans.length : undefined;
    while (stop === undefined) {
      open[0] = undefined;
      const { value, done } = source.next();
      open[0] = done ? undefined : source.return;
      stop = done ? 0 : push(0, value);
    }
    while (stop < plans.length) {
      closeUpTo(stop);
      stop = emit(stop, states[stop].handlers.end?.()) ?? stop + 1;
    }
  } catch (error) {
    errors.unshift(error);
  }
  closeUpTo(plans.length);
  return results;
}

function runChain(type, scenario, log, wrap = (stage) => stage) {
  const add = (seq, plan, id) =>
    (plan.takeBefore ? seq.take(plan.takeBefore) : seq).transform(
      wrap(stageOf(plan, id, log, type === AsyncSeq)),
    );
  const chain = scenario.plans.reduce(add, type.from(sourceOf(scenario, log)));
  return chain.take(scenario.wanted).toArray();
}

async function historyOf(run) {
  const log = [];
  try {
    return { outcome: await run(log), log };
  } catch (error) {
    return { outcome: error.message, log };
  }
}

const isClosing = (line) => / close/.test(line);

/** Where several things close at once, their order is not promised. */
const comparable = ({ outcome, log }) => ({
  outcome: isClosing(outcome) ? 'a close' : outcome,
  calls: log.filter((line) => !isClosing(line)),
  closings: log.filter(isClosing).sort(),
});

function expectNothingAfterClose(log) {
  for (const [i, line] of log.entries()) {
    const id = /^(\d) close/.exec(line)?.[1];
    if (id) expect(log.slice(i + 1).filter((later) => later.startsWith(id))).toEqual([]);
  }
}

afterAll(() => setMode('auto'));

test.each([
  ['Seq', Seq, 'never'],
  ['Seq', Seq, 'always'],
  ['AsyncSeq', AsyncSeq, 'never'],
  ['AsyncSeq', AsyncSeq, 'always'],
])('in %s, %#', (_, type, mode) =>
  fc.assert(
    fc.asyncProperty(scenarios, async (scenario) => {
      setMode(mode);
      const history = await historyOf((log) => runChain(type, scenario, log));
      expect(comparable(history)).toEqual(comparable(await historyOf((log) => runModel(scenario, log))));
      expectNothingAfterClose(history.log);
    }),
    parameters(8000),
  ),
);

test('both paths of Seq close in the same order', () =>
  fc.assert(
    fc.asyncProperty(scenarios, async (scenario) => {
      const historyIn = (mode) => setMode(mode) ?? historyOf((log) => runChain(Seq, scenario, log));
      expect(await historyIn('always')).toEqual(await historyIn('never'));
    }),
    parameters(8000),
  ));

test.each([Seq, AsyncSeq])(
  'in %p, perKey with one key gives what its stage gives, and closes it once',
  (type) =>
    fc.assert(
      fc.asyncProperty(
        plans,
        fc.integer({ min: 1, max: 6 }),
        fc.constantFrom(1, 3, Infinity),
        async (plan, length, wanted) => {
          fc.pre(plan.throwsIn !== 'close');
          const scenario = { length, wanted, plans: [plan] };
          const ownOf = async (wrap) => {
            const { outcome, log } = await historyOf((lines) => runChain(type, scenario, lines, wrap));
            return [outcome, log.filter((line) => !line.startsWith('source'))];
          };
          expect(await ownOf((stage) => Stage.perKey(() => 'key', stage))).toEqual(await ownOf());
        },
      ),
      parameters(4000),
    ),
);
