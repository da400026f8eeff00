import { PassThrough } from 'node:stream';
import { AsyncSeq, Option, Seq, Stage } from '../../lib';
import { asyncRes, gate, never, settle } from '../support/async';
import { inEachMode } from '../support/modes';
import { boom, res, throws } from '../support/resource';

const copy = () => ({ next: (value) => [value] });

inEachMode(() => {
  describe.each([Seq, AsyncSeq])('in %p', (type) => {
    const run = async (stage, source = [1]) => type.from(source).transform(stage).toArray();

    test.each([
      [() => ({ next: () => 'text' }), /^transform \(next\): .*got "text"; return \[value\]/],
      [() => ({ next: () => 0 }), /^transform \(next\): .*got 0; return \[value\]/],
      [() => ({ next: () => null }), /^transform \(next\): .*got null; return \[value\]/],
      [() => ({ next: () => Option.some(1).toUndefined }), /^transform \(next\): /],
      [
        () => ({ next() {}, end: () => ({ total: 1 }) }),
        /^transform \(end\): .*got an Object; return \[value\]/,
      ],
      [() => ({ next() {}, isDone: true }), /^transform \(isDone\): expected a function/],
      [() => ({ next() {}, isDone: async () => false }), /^transform \(isDone\): .*work it out in next/],
      [() => ({ transform() {} }), /handlers with a next\(\), got an Object; write \(\) => \(\{ next/],
      [() => ({ next() {}, flush() {} }), /name it end/],
      [() => copy, /got a Function; call the function that makes the stage/],
      [Stage.withPrevious, /call the function that makes the stage/],
      [function* () {}, /give a generator to AsyncSeq.compose/],
      [async () => copy(), /make only its handlers async/],
      [class {}, /write \(\) => new YourStage\(\)/],
      [new PassThrough(), /pipeline/],
    ])('%s is told what to write, and leaves nothing open', async (stage, message) => {
      const source = res(1);
      await expect(run(stage, source)).rejects.toThrow(message);
      await expect(run(stage)).rejects.toThrow(TypeError);
      expect(source.closed + Number(source.pulls > 1)).toBe(source.opened);
    });

    test('handlers that are refused are still closed', async () => {
      const close = jest.fn();
      await expect(run(() => ({ close }))).rejects.toThrow(TypeError);
      expect(close).toHaveBeenCalledTimes(1);
    });

    test('handlers are called as methods, and each pass gets its own', async () => {
      class Total {
        #total = 0;
        next(value) {
          this.#total += value;
        }
        end() {
          return new Set([this.#total]);
        }
      }
      const totals = type.of(1, 2).transform(() => new Total());
      expect([await totals.toArray(), await totals.toArray()]).toEqual([[3], [3]]);
    });

    test('it is never refused as endless, and buffers from the back', async () => {
      const untilTwo = (last) => ({ next: (n) => [(last = n)], isDone: () => last === 2 });
      expect(await type.from(Seq.range(0, Infinity)).transform(untilTwo).rev().toArray()).toEqual([2, 1, 0]);
      expect(Seq.of(1).transform(copy).sizeHint()).toEqual(Option.none());
    });

    test('an endless output is read only as far as it is wanted', async () => {
      const counting = type.of(5).transform(() => ({ next: (n) => Seq.range(n, Infinity) }));
      expect(await counting.take(2).toArray()).toEqual([5, 6]);
    });
  });

  test('a stage may wrap perKey, and read its outputs itself', async () => {
    const wrapping = (context) => {
      const inner = Stage.perKey(String, () => ({
        next: async (n) => [n],
        isDone: () => true,
        end: () => ['end'],
      }))(context);
      return { next: (n, index) => AsyncSeq.from(inner.next(n, index)).toArray() };
    };
    expect(await AsyncSeq.of(1, 2).transform(wrapping).toArray()).toEqual([1, 'end', 2, 'end']);
  });

  test.each(['next', 'end', 'close'])('Seq refuses a promise from %s', (name) => {
    const stage = () => ({ next() {}, [name]: () => Promise.reject(boom) });
    expect(() => Seq.of(1).transform(stage).count()).toThrow(
      `transform (${name}): expected an answer at once, got a Promise; use AsyncSeq`,
    );
  });

  test('Seq refuses an async iterable', () => {
    expect(() =>
      Seq.of(1)
        .transform(() => ({ next: () => AsyncSeq.of(1) }))
        .count(),
    ).toThrow('use AsyncSeq');
  });

  describe('when an async pass stops', () => {
    describe.each([
      ['a handler', (wait) => () => wait()],
      [
        'a generator',
        (wait) =>
          async function* () {
            yield await wait();
          },
      ],
    ])('during %s', (_, nextFor) => {
      function start(isAwaited) {
        const [controller, slow, log] = [new AbortController(), gate(), []];
        const seq = AsyncSeq.of(1).transform(({ signal }) => {
          signal.addEventListener('abort', () => log.push(signal.reason));
          return {
            next: nextFor(() => slow.promise),
            end: () => void log.push('end'),
            close: () => log.push('close'),
          };
        });
        void (isAwaited ? seq.awaitCleanup() : seq)
          .withSignal(controller.signal)
          .count()
          .catch(() => log.push('settled'));
        return { controller, slow, log };
      }

      test.each([
        [false, ['stop', 'settled', 'returned', 'close']],
        [true, ['stop', 'returned', 'close', 'settled']],
      ])('the signal aborts, and close waits for it: awaitCleanup %p', async (isAwaited, expected) => {
        const { controller, slow, log } = start(isAwaited);
        await settle();
        controller.abort('stop');
        await settle();
        slow.resolve([log.push('returned')]);
        await settle();
        expect(log).toEqual(expected);
      });
    });

    test('by its own handler, close waits for that handler', async () => {
      const [controller, log] = [new AbortController(), []];
      const stage = () => ({
        async next() {
          controller.abort(boom);
          await settle();
          log.push('next');
        },
        close: () => log.push('close'),
      });
      await expect(
        AsyncSeq.of(1).transform(stage).withSignal(controller.signal).awaitCleanup().count(),
      ).rejects.toBe(boom);
      expect(log).toEqual(['next', 'close']);
    });

    test('an output that comes too late is closed', async () => {
      const [controller, slow, stream] = [new AbortController(), gate(), new PassThrough()];
      const pass = AsyncSeq.of(1)
        .transform(() => ({ next: () => slow.promise }))
        .withSignal(controller.signal)
        .count();
      await settle();
      controller.abort(boom);
      await expect(pass).rejects.toBe(boom);
      slow.resolve(stream);
      await settle();
      expect(stream.destroyed).toBe(true);
    });

    test.each([
      ['a failure', (n) => n === 2 && throws(), {}, ['write', 'close']],
      ['isDone', String, { isDone: () => true }, ['write', 'end', 'close']],
    ])('with awaitCleanup, no write lands after end or close, for %s', async (_, other, more, expected) => {
      const [slow, log] = [gate(), []];
      const write = (n) => (n === 1 ? slow.promise.then(() => log.push('write')) : other(n));
      const stage = () => ({
        next() {},
        end: () => void log.push('end'),
        close: () => log.push('close'),
        ...more,
      });
      const pass = AsyncSeq.of(1, 2)
        .map(write, { concurrency: 2, ordered: false })
        .transform(stage)
        .awaitCleanup()
        .count()
        .catch(String);
      await settle();
      slow.resolve();
      await pass;
      expect(log).toEqual(expected);
    });

    describe.each([(stage) => stage, (stage) => Stage.perKey(String, stage)])(
      'inside perKey, as %s',
      (nest) => {
        async function abortedRun(stage) {
          const controller = new AbortController();
          const pass = AsyncSeq.of(1, 2)
            .transform(Stage.perKey(String, nest(stage)))
            .withSignal(controller.signal)
            .awaitCleanup()
            .count();
          await settle();
          controller.abort(boom);
          await expect(pass).rejects.toBe(boom);
        }

        test('no further key is ended', async () => {
          const log = [];
          await abortedRun(({ signal }) => ({
            next() {},
            end: () =>
              log.push('end') && new Promise((resolve) => signal.addEventListener('abort', () => resolve())),
            close: () => log.push('close'),
          }));
          expect(log).toEqual(['end', 'close', 'close']);
        });

        test('a silent stream that a key has given is destroyed', async () => {
          const stream = new PassThrough();
          await abortedRun(() => ({ next() {}, end: () => stream }));
          expect(stream.closed).toBe(true);
        });
      },
    );

    test('a silent output does not keep close from being called', async () => {
      const close = jest.fn();
      const silent = AsyncSeq.of(1).transform(() => ({ next: () => asyncRes(never), close }));
      await AsyncSeq.merge(silent, AsyncSeq.of(1).map(settle)).first();
      expect(close).toHaveBeenCalledTimes(1);
    });

    test.each([
      [1, true],
      [9, false],
    ])('after taking %d, close finds the signal aborted: %p', async (count, expected) => {
      let seen, signal;
      const stage = (context) => ({
        ...copy(),
        close: async () => (seen = await settle().then(() => (signal = context.signal).aborted)),
      });
      await AsyncSeq.of(1, 2).transform(stage).take(count).count();
      expect([seen, signal.aborted]).toEqual([expected, true]);
    });
  });
});
