import { AsyncSeq, Option } from '../../../lib';
import { gate, settle } from '../../support/async';
import { boom } from '../../support/resource';

const pagesOf = (...pages) => jest.fn(async () => pages.shift());
const cursorsOf = (fetchPage) => fetchPage.mock.calls.map((args) => args[0]);

test.each([null, undefined, false, ''])(
  'it ends at a next of %j, and not at an empty page or 0',
  async (end) => {
    const fetchPage = pagesOf(
      { items: [], next: 0 },
      { items: [1], next: 1 },
      { items: new Set([2]), next: end },
    );
    expect([await AsyncSeq.paginate(fetchPage).toArray(), cursorsOf(fetchPage)]).toEqual([
      [1, 2],
      [undefined, 0, 1],
    ]);
  },
);

test('a page is fetched when an item of it is needed, and each pass starts from the first', async () => {
  const fetchPage = jest.fn((page = 0) => ({ items: [page, page], next: page + 1 }));
  const seq = AsyncSeq.paginate(fetchPage);
  expect([await seq.take(0).count(), await seq.take(2).count(), await seq.nth(2)]).toEqual([
    0,
    2,
    Option.some(1),
  ]);
  expect(cursorsOf(fetchPage)).toEqual([undefined, undefined, 1]);
});

test.each([() => 'same', () => ({ id: 5 }), () => new URL('https://example.com/?page=2')])(
  'a cursor that repeats is an error, after its items: %s',
  async (next) => {
    const seen = [];
    const pass = AsyncSeq.paginate(() => ({ items: [1], next: next() })).forEach((n) => seen.push(n));
    await expect(pass).rejects.toThrow(/^AsyncSeq.paginate: expected a new cursor/);
    expect(seen).toEqual([1, 1]);
  },
);

test.each([undefined, [1], { data: [1] }, { items: 'text' }])('%j is no page', async (page) => {
  await expect(AsyncSeq.paginate(() => page).count()).rejects.toThrow(/^AsyncSeq.paginate: expected a page/);
});

test.each([
  ['paginate', (slow) => AsyncSeq.paginate(slow)],
  ['unfold', (slow) => AsyncSeq.unfold(0, slow)],
  ['iterate', (slow) => AsyncSeq.iterate(0, slow)],
  ['walk', (slow) => AsyncSeq.walk(0, slow)],
])('%s wants a function, and awaitCleanup waits for its call', async (name, make) => {
  expect(() => make(5)).toThrow(`AsyncSeq.${name}: expected a function`);
  const [controller, slow] = [new AbortController(), gate()];
  const onError = jest.fn();
  make(() => slow.promise)
    .withSignal(controller.signal)
    .awaitCleanup()
    .forEach(String)
    .catch(onError);
  await settle();
  controller.abort(boom);
  await settle();
  expect(onError).not.toHaveBeenCalled();
  slow.reject('too late');
  await settle();
  expect(onError).toHaveBeenCalledWith(boom);
});

test('iterate is known to be endless, and unfold checks its step', async () => {
  await expect(AsyncSeq.iterate(0, String).toArray()).rejects.toThrow(/endless/);
  for (const result of [5, Option.some(5)])
    await expect(AsyncSeq.unfold(0, () => result).count()).rejects.toThrow(/^AsyncSeq.unfold: /);
});

test.each([2, 1000])('a circle of %i cursors is a RangeError, after the pages in it', async (length) => {
  const seen = [];
  const pages = AsyncSeq.paginate(({ at } = { at: -1 }) => ({
    items: [at],
    next: { at: (at + 1) % length },
  }));
  await expect(pages.forEach((at) => seen.push(at))).rejects.toThrow(RangeError);
  expect(seen).toHaveLength(length + 1);
});

test('no more than a thousand cursors are remembered', async () => {
  const pages = AsyncSeq.paginate((at = -1) => ({ items: [at], next: (at + 1) % 1001 }));
  expect(await pages.take(3000).count()).toBe(3000);
});

test('fetchPage gets the cursor alone, as it was given, and an early exit does not wait for it', async () => {
  const next = Promise.resolve('cursor');
  const fetchPage = pagesOf({ items: [1], next }, gate().promise);
  expect(
    await AsyncSeq.paginate(fetchPage).map(String, { concurrency: 2 }).chunks(5, { maxWaitMs: 1 }).first(),
  ).toEqual(Option.some(['1']));
  expect(fetchPage.mock.calls).toEqual([[undefined], [next]]);
});

describe.each([
  (n) => `token ${n}`,
  (n) => new URL(`https://example.com/?page=${n}`),
  (n) => ({ links: [new URLSearchParams({ page: n })] }),
  (n) => Buffer.of(n),
])('pages with the cursor %s', (cursorOf) => {
  const read = (numbers, options) =>
    AsyncSeq.pages((_, { index }) => index, {
      next: (index) => numbers[index] && cursorOf(numbers[index]),
      ...options,
    }).toArray();

  test('refuses a repeat, and mentions endOnRepeat', async () => {
    await expect(read([1, 2, 2])).rejects.toThrow(RangeError);
    await expect(read([1, 2, 2])).rejects.toThrow('pass endOnRepeat');
  });

  test('with endOnRepeat, ends after the page that returns its own cursor', async () => {
    expect(await read([1, 2, 2, 3], { endOnRepeat: true })).toEqual([0, 1, 2]);
    expect(await read([1, 2], { endOnRepeat: true, start: cursorOf(1) })).toEqual([0]);
    await expect(read([1, 2, 1], { endOnRepeat: true })).rejects.toThrow(RangeError);
    expect(await read([1, 2, 1, 1, 3], { endOnRepeat: true, allowRepeats: true })).toEqual([0, 1, 2, 3]);
  });
});
