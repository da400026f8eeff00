import { ignore } from '../engine/promises';

interface Controller<T> {
  enqueue(value: T): void;
  close(): void;
}

declare const ReadableStream: new <T>(
  source: { pull(controller: Controller<T>): Promise<void>; cancel(): Promise<void> },
  strategy: { highWaterMark: number },
) => ReadableStream<T>;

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
