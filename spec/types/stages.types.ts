import { expectTypeOf } from 'expect-type';
import { AsyncSeq, Seq, Stage, type AsyncStage, type Option } from 'seqwise';

type Click = { user: string; at: number };
declare const clicks: Seq<Click>;
declare const stream: AsyncSeq<Click>;
declare const either: Seq<1> | Seq<'a'>;

function pairs<T>(): Stage<T, T[]> {
  return () => {
    let held: T[] = [];
    return {
      next(value) {
        if (held.push(value) < 2) return;
        const pair = held;
        held = [];
        return [pair];
      },
      end: () => (held.length > 0 ? [held] : undefined),
    };
  };
}

expectTypeOf(clicks.transform(pairs())).toEqualTypeOf<Seq<Click[]>>();
expectTypeOf(stream.transform(pairs())).toEqualTypeOf<AsyncSeq<Click[]>>();
expectTypeOf(either.transform(() => ({ next: (value) => [String(value)] }))).toEqualTypeOf<Seq<string>>();

expectTypeOf(
  clicks.transform(
    Stage.perKey(
      (c) => c.user,
      Stage.splitWhen((a, b) => b.at - a.at > 9),
    ),
  ),
).toEqualTypeOf<Seq<Click[]>>();
expectTypeOf(
  stream.transform(
    Stage.perKey(
      (c) => c.user,
      Stage.splitWhen((a, b) => b.at - a.at > 9),
    ),
  ),
).toEqualTypeOf<AsyncSeq<Click[]>>();
expectTypeOf(clicks.transform(Stage.withPrevious())).toEqualTypeOf<Seq<[Click, Option<Click>]>>();
expectTypeOf(stream.transform(Stage.trailing(3))).toEqualTypeOf<AsyncSeq<[Click, Click[]]>>();
expectTypeOf(stream.transform(Stage.ranked((c) => c.at))).toEqualTypeOf<AsyncSeq<[Click, number]>>();
expectTypeOf(
  clicks.transform(
    Stage.perKey(
      (c) => c.user,
      () => ({ next: (c) => [c.at] }),
    ),
  ),
).toEqualTypeOf<Seq<number>>();

expectTypeOf(
  clicks.transform(() => ({
    *next(click, index) {
      yield click.at + index;
    },
  })),
).toEqualTypeOf<Seq<number>>();
expectTypeOf(
  clicks.transform(() => {
    let total = 0;
    return {
      next(click) {
        total += click.at;
      },
      end: () => [total],
    };
  }),
).toEqualTypeOf<Seq<number>>();

expectTypeOf(
  stream.transform(({ signal }) => ({ next: async (c) => [signal.aborted ? '' : c.user] })),
).toEqualTypeOf<AsyncSeq<string>>();
expectTypeOf(
  stream.transform(() => ({
    async *next(click) {
      yield click.at;
    },
    async close() {},
  })),
).toEqualTypeOf<AsyncSeq<number>>();
expectTypeOf(
  stream.transform(
    Stage.perKey(
      (c) => c.user,
      () => ({ next: async (c) => [c.at] }),
    ),
  ),
).toEqualTypeOf<AsyncSeq<number>>();

expectTypeOf(
  stream.compose(async function* (input, { signal }) {
    for await (const click of input) if (!signal.aborted) yield click.user;
  }),
).toEqualTypeOf<AsyncSeq<string>>();
expectTypeOf(stream.compose((input) => AsyncSeq.from(input).map((c) => c.at))).toEqualTypeOf<
  AsyncSeq<number>
>();

declare const saving: AsyncStage<Click, number>;
// @ts-expect-error A sync pass cannot wait.
clicks.transform(saving);
// @ts-expect-error A string is no list of elements.
clicks.transform(() => ({ next: (click) => click.user }));
// @ts-expect-error The stage takes other elements.
Seq.of(1).transform(pairs<string>());

expectTypeOf(
  stream.transform(
    Stage.perKey(
      (c) => c.user,
      ({ signal }) => ({ next: async (c) => [signal.aborted ? 0 : c.at] }),
    ),
  ),
).toEqualTypeOf<AsyncSeq<number>>();
const signalled = Stage.perKey(
  (c: Click) => c.user,
  ({ signal }) => ({ next: () => [signal.aborted] }),
);
// @ts-expect-error A sync pass has no signal.
clicks.transform(signalled);
