import { Seq } from '../../lib';
import { inEachMode } from '../support/modes';

inEachMode(() => {
  test.each([8191, 8192, 8193, 16384, 20000])(
    'toArray joins its pages for %d elements, which may be arrays',
    (length) => {
      const rows = Array.from({ length }, (_, i) => [i]);
      for (const source of [rows, new Set(rows)]) {
        const result = Seq.from(source).toArray();
        expect([result.length, result.every((row, i) => row === rows[i])]).toEqual([length, true]);
      }
    },
  );
});

test('toObject treats __proto__ as a key', () => {
  const object = Seq.of(['__proto__', { polluted: true }], [1, 'a'], ['1', 'b'], [1, 'c']).toObject();
  expect(Object.entries(object)).toEqual([
    ['1', 'c'],
    ['__proto__', { polluted: true }],
  ]);
  expect(Object.getPrototypeOf(object)).toBe(Object.prototype);
});
