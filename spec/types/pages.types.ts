import { expectTypeOf } from 'expect-type';
import { AsyncSeq, RateLimiter, type TaskOptions } from 'seqwise';

interface Page {
  rows: number[];
  token?: string | null;
}
declare function byToken(token?: string): Promise<Page>;
declare function byNumber(page?: number): Promise<Page>;
declare const saved: string | null | undefined;

const options: TaskOptions = { rate: new RateLimiter({ limit: 1, perMs: 1 }) };
expectTypeOf(options.rate?.limit).toEqualTypeOf<number | undefined>();

expectTypeOf(AsyncSeq.pages((token) => byToken(token), { next: (page) => page.token })).toEqualTypeOf<
  AsyncSeq<Page>
>();
AsyncSeq.pages((token) => byToken(token), { start: saved, next: async (page) => page.token });
AsyncSeq.pages((token) => byToken(token), { start: undefined, next: (page) => page.token });
AsyncSeq.pages((page) => byNumber(page), { start: 1, next: (page) => page.rows.length > 0 && page.rows[0] });
AsyncSeq.pages((token) => byToken(token), { start: null, next: (page) => page.token });
AsyncSeq.pages((page: number = 0, { index }) => byNumber(page + index), { next: (page) => page.rows.at(-1) });
export const all = <C>(list: (cursor?: C) => { next?: C }) =>
  AsyncSeq.pages(list, { next: (page) => page.next });
AsyncSeq.pages(async (page) => ({ page: page + 0 }), { start: 1, next: ({ page }) => page + 1 });
AsyncSeq.pages((url: string) => byToken(url), { start: '/rows', next: (page) => page.token });
AsyncSeq.pages(byNumber, { next: (page) => page.rows.at(-1) });
// @ts-expect-error The cursor is a string.
AsyncSeq.pages(byToken, { next: (page) => page.rows.length });
// @ts-expect-error `next` is required.
AsyncSeq.pages(byToken, {});

expectTypeOf(
  AsyncSeq.paginate(async (page: number = 0) => ({ items: [page], next: page < 2 && page + 1 })),
).toEqualTypeOf<AsyncSeq<number>>();
