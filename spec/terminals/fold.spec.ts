import { Seq } from '../../lib';
import { inEachMode } from '../support/modes';

inEachMode(() => {
  test('sum adds left to right, in the type of its elements', () => {
    expect(Seq.of(0.1, 0.2, 0.3, 1e16, 1).sum(0.4)).toBe(0.4 + 0.1 + 0.2 + 0.3 + 1e16 + 1);
    expect([
      Seq.of(1n, 2n, 3n, 4n).sum(),
      Seq.of(1n).sum(5n),
      Seq.empty().sum(0n),
      Seq.empty().sum(),
    ]).toEqual([10n, 6n, 0n, 0]);
  });

  test.each([[[0, 1n]], [[1n, 1]], [[1, 2, 3, 4, '5']], [[null]], [[1, undefined]], [[true]]])(
    'sum refuses %p',
    (values) => {
      expect(() => Seq.from(values).sum()).toThrow(TypeError);
    },
  );

  test('sum refuses a number after a start that is a bigint', () => {
    expect(() => Seq.from<number | bigint>([1]).sum(0n)).toThrow(TypeError);
  });

  test('reduce needs an element or an initial value, which may be undefined', () => {
    expect(() => Seq.empty().reduce(() => 1)).toThrow(TypeError);
    expect(Seq.empty().reduce(() => 1, undefined)).toBeUndefined();
  });

  test('the accumulator may change type at any element', () => {
    const values = [1, 2.5, 'a', 3, null, -0, 4];
    const reducers = [(a, b) => a + b, (_, b) => b, (a, b) => (typeof a === 'number' ? [a, b] : b)];
    for (const reducer of reducers) {
      for (let end = 1; end <= values.length; end++) {
        expect(Seq.from(values).take(end).reduce(reducer)).toEqual(values.slice(0, end).reduce(reducer));
      }
    }
  });
});
