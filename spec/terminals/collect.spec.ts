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
