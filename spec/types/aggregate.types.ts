/* eslint-disable seqwise/no-identity-key -- What the compiler makes of that mistake is tested here. */
import { expectTypeOf } from 'expect-type';
import { Aggregate, AsyncSeq, Seq, type JoinOptions, type Option, type WalkOptions } from 'seqwise';

interface Request {
  route: string;
  status: number;
  ms: number | null;
  bytes: bigint;
  at: Date;
}
declare const requests: Seq<Request>;
declare const later: AsyncSeq<Request>;

const rows = Aggregate.count();

const figures = requests.aggregate({
  rows: Aggregate.count(),
  errors: Aggregate.where((r) => r.status >= 500, Aggregate.count()),
  shared: Aggregate.where((r) => r.status >= 500, rows),
  slowErrors: Aggregate.where(
    (r) => r.status >= 500,
    Aggregate.top(3, (r) => r.ms),
  ),
  total: Aggregate.sum((r) => r.ms),
  bytes: Aggregate.sum((r) => r.bytes),
  mean: Aggregate.average((r) => r.ms),
  latest: Aggregate.max((r) => r.at),
  least: Aggregate.min(
    (r) => r.ms,
    (a, b) => a - b,
  ),
  p95: Aggregate.quantile((r) => r.ms, 0.95, { relativeError: 0.01 }),
  spread: Aggregate.quantile((r) => r.ms, [0.25, 0.75]),
  routes: Aggregate.countDistinct((r) => r.route),
  first: Aggregate.first(),
  all: Aggregate.toArray(),
  statuses: Aggregate.toArray((r) => r.status),
  text: Aggregate.fold(
    () => '',
    (text, r) => text + r.route,
  ),
  seen: Aggregate.fold(
    () => new Set<string>(),
    (seen, r) => seen.add(r.route),
  ),
  byStatus: Aggregate.by((r) => r.status, {
    rows,
    byRoute: Aggregate.by((r) => r.route, { last: Aggregate.last(), most: Aggregate.max((r) => r.ms) }),
  }),
  failed: Aggregate.where(
    (r) => r.status >= 500,
    Aggregate.by((r) => r.route, { ms: Aggregate.sum((r) => r.ms) }),
  ),
});

expectTypeOf(figures).toEqualTypeOf<{
  rows: number;
  errors: number;
  shared: number;
  slowErrors: Request[];
  total: number;
  bytes: bigint | 0;
  mean: Option<number>;
  latest: Option<Date>;
  least: Option<number>;
  p95: Option<number>;
  spread: [Option<number>, Option<number>];
  routes: number;
  first: Option<Request>;
  all: Request[];
  statuses: number[];
  text: string;
  seen: Set<string>;
  byStatus: [
    number,
    { rows: number; byRoute: [string, { last: Option<Request>; most: Option<number> }][] },
  ][];
  failed: [string, { ms: number }][];
}>();

const total: Aggregate<Request, number> = Aggregate.sum((r) => r.ms);

expectTypeOf(
  requests.aggregateBy((r) => r.route, { total, slowest: Aggregate.top(1, (r) => r.ms) }),
).toEqualTypeOf<Seq<[string, { total: number; slowest: Request[] }]>>();
expectTypeOf(later.aggregateBy(async (r) => r.route, { ms: Aggregate.sum((r) => r.ms) })).toEqualTypeOf<
  AsyncSeq<[string, { ms: number }]>
>();
expectTypeOf(
  requests.aggregateBy((r) => [r.route, r.status], { ms: Aggregate.sum((r) => r.ms) }, { byValue: true }),
).toEqualTypeOf<Seq<[[string, number], { ms: number }]>>();
expectTypeOf(later.aggregate({ first: Aggregate.first() })).toEqualTypeOf<
  Promise<{ first: Option<Request> }>
>();

// @ts-expect-error Text cannot be summed.
requests.aggregate({ total: Aggregate.sum((r) => r.route) });
// @ts-expect-error It is not called.
requests.aggregate({ rows: Aggregate.count });
// @ts-expect-error It is for other elements.
Seq.of(1).aggregate({ total });
// @ts-expect-error A Date needs byValue.
requests.aggregateBy((r) => r.at, { rows });

const { compare } = new Intl.Collator();
expectTypeOf(
  requests.fullJoin(
    ['/'],
    (r) => r.route,
    (route) => route,
    { sorted: compare },
  ),
).toEqualTypeOf<Seq<[Option<Request>, Option<string>]>>();
requests.leftJoin(
  requests,
  (r) => r.at,
  (r) => r.at,
  { sorted: true },
);
requests.innerJoin(
  [1],
  (r) => r.ms,
  (ms) => ms,
  { sorted: (a, b) => b - a },
);
later.fullJoin(
  later,
  async (r) => r.ms,
  (r) => r.ms,
  { sorted: (a, b) => b - a },
);
declare const options: JoinOptions<string>;
later.groupJoin(
  later,
  (r) => r.route,
  (r) => r.route,
  options,
);
const sorted = compare;
// @ts-expect-error The comparator is for strings.
requests.innerJoin([1], () => 1, Number, { sorted });

declare const order: WalkOptions;
expectTypeOf(Seq.walk({ id: 1 }, () => null, order)).toEqualTypeOf<Seq<{ id: number }>>();
AsyncSeq.walk({ id: 1 }, () => null, { key: (node) => node.id, order: 'breadth', concurrency: 2 });
// @ts-expect-error Only AsyncSeq has it.
Seq.walk(1, () => null, { concurrency: 2 });

// A key that the callback makes is a string, and one that is declared keeps its type.
declare const tagged: { kind: 'a' | 'b'; id: number }[];
const zero = () => 0;
const addOne = (n: number) => n + 1;
const counting = { n: Aggregate.count() };
type Keyed<K> = Seq<[K, number]>;
expectTypeOf(Seq.from(tagged).foldBy((t) => `${t.kind}-${t.id}`, zero, addOne)).toEqualTypeOf<
  Keyed<string>
>();
expectTypeOf(Seq.from(tagged).foldBy(() => 'all', zero, addOne)).toEqualTypeOf<Keyed<string>>();
expectTypeOf(Seq.from(tagged).foldBy((t) => t.kind, zero, addOne)).toEqualTypeOf<Keyed<'a' | 'b'>>();
expectTypeOf(Seq.from(tagged).foldBy((t) => `#${t.id}` as const, zero, addOne)).toEqualTypeOf<
  Keyed<`#${number}`>
>();
Seq.from(tagged).foldBy(() => 'all', zero, addOne) satisfies Keyed<'all'>;
expectTypeOf(Seq.from(tagged).aggregateBy((t) => `#${t.id}`, counting)).toEqualTypeOf<
  Seq<[string, { n: number }]>
>();
expectTypeOf(AsyncSeq.from(tagged).aggregateBy(async (t) => `#${t.id}`, counting)).toEqualTypeOf<
  AsyncSeq<[string, { n: number }]>
>();
expectTypeOf(
  Seq.from(tagged).foldBy(
    (t) => t,
    (key) => key.id,
    addOne,
  ),
).toEqualTypeOf<Keyed<(typeof tagged)[0]>>();

type Good = { ok: true; value: number };
declare const outcomes: Seq<Good | { ok: false }>;
expectTypeOf(
  outcomes.aggregate({
    total: Aggregate.where(
      (p): p is Good => p.ok,
      Aggregate.sum((p) => p.value),
    ),
  }),
).toEqualTypeOf<{ total: number }>();

// An aggregate is an object, and is not taken for a function.
type Total = Aggregate<Good, number>;
export const made = (given: Total | ((scale: number) => Total)): Total =>
  typeof given === 'function' ? given(2) : given;
declare function column(of: Total | ((good: Good) => number)): void;
column((good) => good.value);
declare const given: Total;
export const copy: Total = { ...given };
// @ts-expect-error It is no callback.
outcomes.map(given);
export const means: Aggregate<Good, Option<number>>[] = [(good: Good) => good.value].map(Aggregate.average);

const isGood = (p: Good | { ok: false }): p is Good => p.ok;
expectTypeOf(
  outcomes.aggregate({
    narrow: Aggregate.where(isGood, Aggregate.toArray()),
    wide: Aggregate.where(isGood, Aggregate.toArray<Good | { ok: false }>()),
  }),
).toEqualTypeOf<{ narrow: Good[]; wide: (Good | { ok: false })[] }>();
