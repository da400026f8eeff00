import { toInteger, wrongValue } from '../core/checks';
import { SKIP, type Skip } from '../core/markers';
import { Ring } from '../core/ring';
import { UNKNOWN } from '../core/size';
import type { KitOperator } from '../engine/kit';
import type { Step } from '../engine/step';
import { exactSize } from '../engine/traits';
import { fromStart } from './slice';

/** Lets elements through `count` behind, so that the last ones can be edited when the input ends. */
function editingLast(count: number, edit: (last: unknown[]) => unknown[]): Step<unknown, unknown[]> {
  const ring = new Ring(count);
  return {
    accept(value) {
      const evicted = ring.add(value);
      return evicted === SKIP ? SKIP : [evicted];
    },
    end: () => edit(ring.toArray()),
  };
}

/** @param args As given, because a missing count differs from an undefined one. */
export function toSpliced(args: readonly unknown[]): KitOperator {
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
          editingLast(-start, (last) => [...items, ...last.slice(count)]),
        );
      if (count === Infinity) return kit.chain([kit.stride(input, 0, 1, start), kit.items(items)]);
      if (start === 0) return kit.chain([kit.items(items), kit.stride(input, count, 1, Infinity)]);
      const accept = (value: unknown, _: never, index: number): unknown[] => {
        if (index === start - 1) return [value, ...items];
        return index < start || index >= start + count ? [value] : [];
      };
      return kit.spreading(input, { accept, end: (seen) => (seen < start ? items : SKIP) });
    },
  };
}

export function replacing(position: number, replacement: unknown): KitOperator {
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
        const edit = (last: unknown[]): unknown[] => {
          checkWithin(last.length);
          return last.fill(replacement, 0, 1);
        };
        return kit.spreading(input, editingLast(-target, edit));
      }
      const accept = (value: unknown, _: never, index: number): unknown =>
        index === target ? replacement : value;
      if (size >= 0) return kit.stepped(input, { accept, sized: true, stateless: true });
      const end = (seen: number): Skip => {
        checkWithin(seen);
        return SKIP;
      };
      return kit.stepped(input, { accept, sized: true, end });
    },
  };
}
