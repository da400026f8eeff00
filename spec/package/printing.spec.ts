import { BinaryHeap, HashMap, Option } from '../../lib';
import { runScript } from '../support/script';

test('loupe, which prints values for Vitest and Chai, shows the contents', () => {
  const script = `
    import { inspect } from 'loupe';
    import { BinaryHeap, HashMap, Option } from 'seqwise';
    const values = [Option.some({ id: 1 }), HashMap.from([[1, 2]]), BinaryHeap.from([3])];
    console.log(JSON.stringify(values.map((value) => inspect(value))));`;
  expect(runScript(script)).toEqual(['Some({ id: 1 })', 'HashMap{ 1 => 2 }', 'BinaryHeap(1) [ 3 ]']);
});

test('a caller that passes no printer gets a short form', () => {
  const values = [Option.some(1), HashMap.from([[1, 2]]), BinaryHeap.from([3])];
  expect(values.map((value) => value[Symbol.for('nodejs.util.inspect.custom')](2))).toEqual([
    'Some(1)',
    'HashMap(1)',
    'BinaryHeap(1) [ 3 ]',
  ]);
});
