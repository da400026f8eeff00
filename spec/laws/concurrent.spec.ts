// Random AsyncSeq chains against Seq, with concurrency, tasks, uneven delays, a failure and an abort.
import { getEventListeners } from 'node:events';
import fc from 'fast-check';
import { AsyncSeq } from '../../lib';
import { settle } from '../support/async';
import { ASYNC_SOURCES } from './async-sources';
import { AsyncWorld } from './async-world';
import { isSmall, longPipelines, named, parameters, pipelinesWith, runAll } from './cases';
import { STAGES, TERMINALS } from './table';
import { World } from './world';

const REASON = new Error('aborted');
const CONCURRENT = ['map', 'filter', 'filterMap', 'flatMap', 'inspect', 'forEach'];

// The pass beneath a cache is not the chain's own, and rightly goes on.
const inAsyncSeq = (rows) => rows.filter(({ name }) => name in AsyncSeq.prototype && name !== 'cache');
const rows = { stages: inAsyncSeq(STAGES), terminals: inAsyncSeq(TERMINALS), sources: ASYNC_SOURCES };

async function ticks(count) {
  for (let i = 0; i < count; i++) await undefined;
}

/** Each callback answers at once or after its own number of ticks. */
class UnevenWorld extends AsyncWorld {
  running = 0;

  constructor(failAt, delays) {
    super({ failAt });
    this.delays = delays;
  }

  later(fn) {
    return (...args) => {
      const delay = this.delays[this.turn++ % this.delays.length];
      if (delay === 0) return fn(...args);
      this.running++;
      return (async () => fn(...args))().finally(() => ticks(delay).then(() => this.running--));
    };
  }
}

/** The same sequence, whose next method runs its callback several at a time, or as a task. */
function withOptions(seq, { concurrency, asTask }) {
  const options = { concurrency };
  const asMap = (fn) =>
    asTask === 'mapTasks'
      ? seq.mapTasks((value, { index }) => fn(value, index), options)
      : seq
          .settleTasks((value, { index }) => fn(value, index), options)
          .map((result) => (result.status === 'fulfilled' ? result.value : Promise.reject(result.reason)));
  return new Proxy(seq, {
    get(target, name) {
      if (name === 'map' && asTask) return asMap;
      return CONCURRENT.includes(name) ? (fn) => seq[name](fn, options) : target[name];
    },
  });
}

const conditions = fc.record({
  options: fc.array(
    fc.record({
      concurrency: fc.integer({ min: 1, max: 4 }),
      asTask: fc.constantFrom(undefined, 'mapTasks', 'settleTasks'),
    }),
    { minLength: 1, maxLength: 4 },
  ),
  delays: fc.array(fc.nat(12), { minLength: 1, maxLength: 7 }),
  failAt: fc.oneof(fc.constant(-1), fc.nat(40)),
  abort: fc.option(fc.record({ atEvent: fc.nat(30), afterTicks: fc.nat(6) }), { freq: 2 }),
  isAwaited: fc.boolean(),
});

async function law(pipeline, { options, delays, failAt, abort, isAwaited }) {
  const { source, values, stages, terminal } = pipeline;
  const world = new UnevenWorld(failAt, delays);
  const controller = new AbortController();
  world.onEvent = () => {
    if (world.events.length === abort?.atEvent) ticks(abort.afterTicks).then(() => controller.abort(REASON));
  };
  const start = source.makeAsync(values, world).withSignal(controller.signal);
  const result = [...stages, terminal].reduce(
    (seq, { row, count, position, unary }, i) =>
      row.apply({
        seq: withOptions(seq, options[i % options.length]),
        tools: world.toolsFor(i, unary),
        count,
        position,
      }),
    isAwaited ? start.awaitCleanup() : start,
  );
  const [outcome] = await Promise.allSettled([Array.isArray(result) ? Promise.all(result) : result]);
  const { running, events } = world;
  const settledAt = events.length;
  await settle();

  if (outcome.status === 'fulfilled') expect(outcome.value).toEqual(runAll(pipeline, new World()));
  else expect([...world.errors, ...(controller.signal.aborted ? [REASON] : [])]).toContain(outcome.reason);
  expect(events.slice(settledAt).filter((event) => !event.startsWith('close'))).toEqual([]);
  if (isAwaited) expect(running).toBe(0);
  expect(world.resources.filter(({ ended, closed, misused }) => misused || !(ended || closed))).toEqual([]);
  expect(getEventListeners(controller.signal, 'abort')).toEqual([]);
}

const check = (runs, pipelines) => fc.assert(fc.asyncProperty(pipelines, conditions, law), parameters(runs));

test.each(named([...rows.stages, ...rows.terminals]))(
  '%s gives what a Seq does or rejects, and starts nothing once its pass has settled',
  (_, row) => check(200, pipelinesWith(row, rows)),
);

test('so does a long chain', () => check(4000, longPipelines(rows).filter(isSmall)));
