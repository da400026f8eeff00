// Streams get their own readers, because their iterators let go of nothing before the first read or during one.
import { hasMethod } from '../core/brand';
import type { Reader } from './iterator-source';
import { ignore } from './promises';

interface Controller<T> {
  enqueue(value: T): void;
  close(): void;
}

declare const ReadableStream: new <T>(
  source: { pull(controller: Controller<T>): Promise<void>; cancel(): Promise<void> },
  strategy: { highWaterMark: number },
) => ReadableStream<T>;

interface WebStream<T> {
  getReader(): { read(): Promise<IteratorResult<T>>; cancel(): Promise<void>; releaseLock(): void };
}

/** A Node stream, or a `readline` interface, which reads one. */
interface NodeSource<T> extends AsyncIterable<T> {
  readonly fd?: number;
  readonly input?: NodeSource<unknown>;
  close?(): void;
  destroy?(): void;
}

/** Whether it is used up by one pass, though it hands out a new iterator each time. */
export function isStream(value: unknown): boolean {
  return (
    hasMethod(value, 'getReader') ||
    (hasMethod(value, 'on') && (hasMethod(value, 'pipe') || hasMethod(value, 'question')))
  );
}

function webReader<T>(stream: WebStream<T>): Reader<T> {
  const reader = stream.getReader();
  const release = (): void => reader.releaseLock();
  return {
    next() {
      const reading = reader.read();
      reading.then((result) => result.done && release(), release).catch(ignore);
      return reading;
    },
    return: () => reader.cancel().finally(release),
  };
}

function nodeReader<T>(source: NodeSource<T>): Reader<T> {
  const iterator = source[Symbol.asyncIterator]();
  let isIdle = false;
  return {
    async next() {
      isIdle = false;
      const result = await iterator.next();
      isIdle = true;
      return result;
    },
    return() {
      const closing = iterator.return?.();
      if (hasMethod(source, 'question')) {
        source.close!();
        // Standard input belongs to the whole process.
        if (source.input?.fd !== 0) source.input?.destroy?.();
      } else if (!isIdle) {
        // Otherwise Node does it, in a way that leaves an HTTP request's response usable.
        source.destroy?.();
      }
      return closing;
    },
  };
}

export function streamReader<T>(stream: object): Reader<T> {
  return hasMethod(stream, 'getReader')
    ? webReader(stream as WebStream<T>)
    : nodeReader(stream as NodeSource<T>);
}

export function toStream<T>(iterator: AsyncIterator<T>): ReadableStream<T> {
  return new ReadableStream<T>(
    {
      async pull(controller) {
        const result = await iterator.next();
        if (result.done) controller.close();
        else controller.enqueue(result.value);
      },
      cancel: () => iterator.return!().then(ignore),
    },
    { highWaterMark: 0 },
  );
}
