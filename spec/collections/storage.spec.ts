import { BinaryHeap, HashMap } from '../../lib';
import { boom, throws } from '../support/resource';
import { runScript } from '../support/script';

describe.each([
  ['BinaryHeap', (values) => BinaryHeap.from(values, () => 0)],
  ['HashMap', (values) => HashMap.from(values.map((value, i) => (i % 2 ? [i, value] : [value, i])))],
])('%s', (_, holding) => {
  const disposable = (action) => ({ [Symbol.dispose]: jest.fn(action) });

  test('clear keeps the storage and free lets it go, and neither disposes of anything', () => {
    const value = disposable();
    const [cleared, freed] = [holding([value]), holding([value])];
    const { capacity } = cleared;
    cleared.clear();
    freed.free();
    expect([cleared.size, cleared.capacity, freed.size, freed.capacity]).toEqual([0, capacity, 0, 0]);
    expect(value[Symbol.dispose]).not.toHaveBeenCalled();
  });

  test('freeAll disposes of everything once, even after a throw', () => {
    const values = [disposable(throws), disposable(), disposable()];
    const collection = holding([...values, values[2], null, 5]);
    expect(() => collection.freeAll()).toThrow(boom);
    expect([values.map((value) => value[Symbol.dispose].mock.calls.length), collection.capacity]).toEqual([
      [1, 1, 1],
      0,
    ]);
  });
});

test('what has been taken out is not kept alive', () => {
  const script = `
    import { BinaryHeap, HashMap } from 'seqwise';
    const refs = [];
    const tracked = (value) => (refs.push(new WeakRef(value)), value);
    const heap = () => BinaryHeap.from([1, 2, 3].map((n) => tracked([n])));
    const map = () => HashMap.from([[tracked([1]), tracked([2])]]);
    const emptied = (collection, empty) => {
      const values = collection.values();
      values.first();
      empty(collection);
      return [collection, values];
    };
    globalThis.kept = [
      emptied(heap(), (h) => h.drain().count()),
      emptied(heap(), (h) => h.retain(() => false)),
      emptied(heap(), (h) => h.clear()),
      emptied(map(), (m) => m.remove([1])),
      emptied(map(), (m) => m.retain(() => false)),
      emptied(map(), (m) => m.clear()),
    ];
    await new Promise((resolve) => setTimeout(resolve));
    gc();
    console.log(JSON.stringify([refs.length, refs.filter((ref) => ref.deref()).length]));`;
  expect(runScript(script, ['--expose-gc'])).toEqual([15, 0]);
});
