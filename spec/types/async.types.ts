import { Readable } from 'node:stream';
import { expectTypeOf } from 'expect-type';
import { AsyncSeq, Option, Seq, type ConcurrencyOptions, type TaskOptions } from 'seqwise';

declare const lines: AsyncIterable<string>;
declare const bytes: ReadableStream<Uint8Array>;
const isNumber = (value: unknown): value is number => typeof value === 'number';
const numbers = AsyncSeq.of(1, 2);

expectTypeOf(AsyncSeq.from(lines)).toEqualTypeOf<AsyncSeq<string>>();
expectTypeOf(AsyncSeq.from(bytes)).toEqualTypeOf<AsyncSeq<Uint8Array>>();
expectTypeOf(AsyncSeq.from([Promise.resolve(1)])).toEqualTypeOf<AsyncSeq<number>>();
expectTypeOf(AsyncSeq.from(Promise.resolve([1]))).toEqualTypeOf<AsyncSeq<number>>();
expectTypeOf(AsyncSeq.from(async () => Option.some(1))).toEqualTypeOf<AsyncSeq<number>>();
expectTypeOf(AsyncSeq.merge(lines, Seq.of(1))).toEqualTypeOf<AsyncSeq<string | number>>();

expectTypeOf(numbers.map(async (n) => `${n}`, { concurrency: 2 })).toEqualTypeOf<AsyncSeq<string>>();
expectTypeOf(numbers.flatMap(async () => lines)).toEqualTypeOf<AsyncSeq<string>>();
expectTypeOf(AsyncSeq.of<number | string>(1).filter(isNumber)).toEqualTypeOf<AsyncSeq<number>>();
expectTypeOf(numbers.zip(lines, [Promise.resolve(1n)])).toEqualTypeOf<AsyncSeq<[number, string, bigint]>>();
expectTypeOf(AsyncSeq.of(numbers).flat()).toEqualTypeOf<AsyncSeq<number>>();
expectTypeOf(numbers.countBy(async (n) => `${n}`)).toEqualTypeOf<Promise<Map<string, number>>>();
expectTypeOf(numbers.fold('', async (text, n) => text + n)).toEqualTypeOf<Promise<string>>();
expectTypeOf(numbers.first()).toEqualTypeOf<Promise<Option<number>>>();
expectTypeOf(numbers.toStream()).toEqualTypeOf<ReadableStream<number>>();
Readable.from(numbers.withSignal(AbortSignal.timeout(1)));

// @ts-expect-error Strings do not add up.
AsyncSeq.from(lines).sum();
// @ts-expect-error The option is misspelt.
numbers.map(String, { concurency: 2 });

expectTypeOf(AsyncSeq.lines([new Uint8Array(1), 'text'])).toEqualTypeOf<AsyncSeq<string>>();
expectTypeOf(AsyncSeq.lines(new Response('').body!).awaitCleanup()).toEqualTypeOf<AsyncSeq<string>>();
expectTypeOf(AsyncSeq.of(1).zip(Promise.resolve(['a']))).toEqualTypeOf<AsyncSeq<[number, string]>>();
// @ts-expect-error Numbers are no chunks.
AsyncSeq.lines([1]);

declare function listIds(cursor?: string): Promise<{ items: number[]; next: string | null }>;
declare function fetchUser(id: number, signal: AbortSignal): Promise<{ name: string }>;

const users = AsyncSeq.paginate((cursor?: string) => listIds(cursor)).mapTasks(
  (id, { signal }) => fetchUser(id, signal),
  { concurrency: 8, rate: { limit: 50, perMs: 1000 }, timeoutMs: 2000, retry: { attempts: 3 } },
);
expectTypeOf(users).toEqualTypeOf<AsyncSeq<{ name: string }>>();
expectTypeOf(AsyncSeq.paginate(listIds)).toEqualTypeOf<AsyncSeq<number>>();
AsyncSeq.of(1)
  .settleTasks(async (id) => `${id}`)
  .forEach((result) => {
    expectTypeOf(result.input).toBeNumber();
    if (result.status === 'fulfilled') expectTypeOf(result.value).toBeString();
    else expectTypeOf(result.reason).toBeUnknown();
  });
expectTypeOf(AsyncSeq.iterate(1, async (n) => n + 1)).toEqualTypeOf<AsyncSeq<number>>();

// What is both a promise and an async iterable is read as an iterable.
declare const list: () => Promise<{ data: string[] }> & AsyncIterable<string>;
expectTypeOf(numbers.flatMap(list)).toEqualTypeOf<AsyncSeq<string>>();
expectTypeOf(AsyncSeq.from(list())).toEqualTypeOf<AsyncSeq<string>>();
expectTypeOf(AsyncSeq.defer(list)).toEqualTypeOf<AsyncSeq<string>>();
expectTypeOf(numbers.chain(list())).toEqualTypeOf<AsyncSeq<string | number>>();
expectTypeOf(numbers.zip(list())).toEqualTypeOf<AsyncSeq<[number, string]>>();
export const spreadAll = <T>(rows: AsyncSeq<T[]>): AsyncSeq<Awaited<T>> => rows.flatMap((row) => row);
export const joinAll = <T>(a: AsyncSeq<T>, b: Promise<T[]>): AsyncSeq<T | Awaited<T>> => a.chain(b);
numbers.mapTasks(String, { retry: { attempts: 2, delayMs: () => null } });

declare const events: AsyncSeq<{ customer: string }>;
const shared: ConcurrencyOptions = { concurrency: Infinity, readAhead: 9 };
void events.map(String, shared).forEach(String, { concurrency: 8, key: (text) => text.length });
void events.mapTasks(String, { key: (event) => event.customer, retry: { attempts: 2 } });
// @ts-expect-error The key gets an element.
void events.filter(Boolean, { key: (event) => event.id });
declare const textsOrNumbers: AsyncSeq<string | null> | AsyncSeq<number>;
expectTypeOf(textsOrNumbers.filter(Boolean, { concurrency: 2 })).toEqualTypeOf<
  AsyncSeq<string> | AsyncSeq<number>
>();
expectTypeOf([() => [1]].map(AsyncSeq.defer)).toEqualTypeOf<AsyncSeq<number>[]>();

// Options whose type was read off a method.
const ofEvents: Parameters<typeof events.forEach>[1] = { concurrency: 2 };
const ofEventTasks: Parameters<typeof events.mapTasks>[1] = { timeoutMs: 9 };
export const named: [ConcurrencyOptions, TaskOptions] = [ofEvents, ofEventTasks];
export interface Labelled extends NonNullable<typeof ofEvents> {
  label: string;
}

const byCustomer = { concurrency: 2, key: (event: { customer: string }) => event.customer };
// @ts-expect-error The key is for other elements.
void numbers.forEach(String, byCustomer);
