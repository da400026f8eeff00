import { Seq } from '../../lib';
import { SOURCES } from './sources';
import { ELSEWHERE, STAGES, TERMINALS } from './table';

const methodsOf = (object) =>
  Object.getOwnPropertyNames(object).filter(
    (name) => name !== 'constructor' && typeof object[name] === 'function',
  );

test('every public method has a row in the table', () => {
  const covered = [...STAGES, ...TERMINALS].map((row) => row.name).concat(Object.keys(ELSEWHERE));
  expect(methodsOf(Seq.prototype).filter((name) => !covered.includes(name))).toEqual([]);
});

test('every static method has a row among the sources', () => {
  const covered = SOURCES.flatMap((row) => row.names ?? []).concat(Object.keys(ELSEWHERE));
  expect(methodsOf(Seq).filter((name) => !covered.includes(name))).toEqual([]);
});
