import { toInteger, wrongValue } from '../core/checks';
import type { Composite } from '../core/kit';
import { exactSize } from '../core/pull';
import { Ring } from '../core/ring';
import { UNKNOWN } from '../core/size';
import { sharing, SKIP, type Operator } from '../core/step';
import { fromStart } from './slice';

/** Lets elements through `count` behind, so that the last ones can be edited when the input ends. */
function editingLast(
  name: string,
  count: number,
  edit: (last: unknown[]) => unknown[],
): Operator<unknown, unknown[]> {
  return {
    name,
    create() {
      const ring = new Ring(count);
      return {
        accept(value) {
          const evicted = ring.add(value);
          return evicted === SKIP ? SKIP : [evicted];
        },
        end: () => edit(ring.toArray()),
      };
    },
  };
}

/** @param args As given, because a missing count differs from an undefined one. */
export function toSpliced(args: readonly unknown[]): Composite {
  const name = 'toSpliced';
  const position = toInteger(name, args[0] as number);
  const count = args.length === 1 ? Infinity : Math.max(0, toInteger(name, args[1] as number));
  const items = args.slice(2);
  return {
    name,
    build(kit, input) {
      const start = fromStart(position, position < 0 ? exactSize(input) : UNKNOWN);
      if (start < 0)
        return kit.spreading(
          input,
          editingLast(name, -start, (last) => [...items, ...last.slice(count)]),
        );
      if (count === Infinity) return kit.chain([kit.stride(input, 0, 1, start), kit.items(items)]);
      if (start === 0) return kit.chain([kit.items(items), kit.stride(input, count, 1, Infinity)]);
      const accept = (value: unknown, _: never, index: number): unknown[] =>
        index === start - 1 ? [value, ...items] : index < start || index >= start + count ? [value] : [];
      return kit.spreading(input, sharing(name, { accept, end: (seen) => (seen < start ? items : SKIP) }));
    },
  };
}

export function replacing(position: number, replacement: unknown): Composite {
  const name = 'with';
  const given = toInteger(name, position);
  const checkWithin = (size: number): void => {
    if (given >= size || -given > size)
      throw wrongValue(name, `an index within the ${size} elements`, position);
  };
  if (!Number.isFinite(given)) throw wrongValue(name, 'a finite index', position);
  return {
    name,
    build(kit, input) {
      const size = exactSize(input);
      checkWithin(size);
      const target = fromStart(given, size);
      if (target < 0) {
        return kit.spreading(
          input,
          editingLast(name, -target, (last) => (checkWithin(last.length), last.fill(replacement, 0, 1))),
        );
      }
      const accept = (value: unknown, _: never, index: number): unknown =>
        index === target ? replacement : value;
      const rest = size >= 0 ? { stateless: true } : { end: (seen: number) => (checkWithin(seen), SKIP) };
      return kit.stepped(input, sharing(name, { accept, sized: true, ...rest }));
    },
  };
}
