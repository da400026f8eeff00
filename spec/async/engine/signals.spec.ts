import { getEventListeners } from 'node:events';
import { AsyncSeq } from '../../../lib';
import { gate, never, settle } from '../../support/async';
import { boom } from '../../support/resource';

test('any number of passes share one listener on a signal, and each is aborted', async () => {
  const controller = new AbortController();
  const { signal } = controller;
  const first = gate();
  const elements = [first.promise, ...Array.from({ length: 20 }, never)];
  const outcomes = Promise.allSettled(
    elements.map((element) => AsyncSeq.of(element).withSignal(signal).count()),
  );
  first.resolve();
  await settle();
  expect(getEventListeners(signal, 'abort')).toHaveLength(1);
  controller.abort(boom);
  expect((await outcomes).map(({ value, reason }) => value ?? reason)).toEqual([1, ...Array(20).fill(boom)]);
  expect(getEventListeners(signal, 'abort')).toEqual([]);
});
