import { join } from 'node:path';
import { outputOf } from '../../../support/child';

test('real clients, servers, files and streams lose no line and never hang a pass', () => {
  const script = ['--expose-gc', join(__dirname, 'real.js')];
  const report = JSON.parse(outputOf(process.execPath, script));
  expect(report.cases).toBe(14 * 7 * 4);
  // The oracle shows that the inputs are sound. It closes what a pass leaves open, and misses what flows by.
  expect(report.beyondPlainLoop.filter((name) => !/stopped between|minipass|streamx/.test(name))).toEqual([]);
});
