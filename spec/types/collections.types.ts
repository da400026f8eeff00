import { expectTypeOf } from 'expect-type';
import { BinaryHeap, HashMap, Seq, u64, u8, type Option } from 'seqwise';

const heap = Seq.of('a').pipe(BinaryHeap.from);
expectTypeOf(heap.pop()).toEqualTypeOf<Option<string>>();
expectTypeOf(heap.drain()).toEqualTypeOf<Seq<string>>();

const map = HashMap.from(Seq.of('a').enumerate());
expectTypeOf(map).toEqualTypeOf<HashMap<number, string>>();
expectTypeOf(Seq.from(map)).toEqualTypeOf<Seq<[number, string]>>();
expectTypeOf(
  map.removeBy('0', { hash: Number, equals: (text, key) => text === key.toFixed() }),
).toEqualTypeOf<Option<[number, string]>>();

expectTypeOf(u64.checkedAdd(1n, 2n)).toEqualTypeOf<Option<bigint>>();
expectTypeOf(u64.countOnes(1n)).toEqualTypeOf<number>();
// @ts-expect-error A u8 is a number.
u8.swapBytes(1n);
