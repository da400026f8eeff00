// A `foldBy` whose total is a tally of several figures.
import type { Callback } from '../core/callbacks';
import { checkFunction } from '../core/checks';
import { callbacksOf, checkFigures, ReportTally, type Figures, type Report } from '../core/figures';
import { checkByValue, checkStrictKey, keyMap, type KeyOptions } from '../core/keys';
import { figureLoops } from '../engine/figure-loops';
import { Terminal } from '../engine/terminal';
import { openFolding, type Folding } from './fold-by';

const loopFor = figureLoops((adding) => ({
  suitsAsync: true,
  uses: { keyMap },
  setup: `
    const keyOf = terminal.fn;
    const { start, byValue } = terminal.arg;
    const byKey = keyMap(terminal.name, byValue);
    const pairs = [];
    let index = 0;`,
  body: () => `
    const key = await keyOf(value, index++);
    let tally = byKey.get(key);
    if (tally === undefined) {
      tally = start(key);
      byKey.set(key, tally);
      pairs.push([key, tally]);
    }
    const { tallies } = tally;
    ${adding}`,
  result: 'terminal.arg.finish(pairs)',
}));

function addTo<R>(tally: ReportTally<R>, value: unknown): unknown {
  tally.add(value);
  return tally;
}

/** @param name What its errors call it. */
export function tallyingBy<T, K, R>(
  name: string,
  key: Callback<T>,
  report: Report,
  byValue: boolean | undefined,
): Terminal<T, [K, R][]> {
  const how: Folding<T, K, ReportTally<R>, [K, R][]> & { report: Report } = {
    start(groupKey) {
      checkStrictKey(name, groupKey, byValue);
      return new ReportTally(report);
    },
    reducer: addTo,
    byValue,
    finish: (pairs) => pairs.map(([groupKey, tally]) => [groupKey, tally.result()]),
    report,
  };
  const open = openFolding<T, K, ReportTally<R>, [K, R][]>;
  return new Terminal(name, 'end', loopFor(report.figures), open, key, how, [key, ...callbacksOf(report)]);
}

export function aggregateBy<T, K, R>(
  key: Callback<T>,
  figures: Figures<never>,
  options: KeyOptions | undefined,
): Terminal<T, [K, R][]> {
  const name = 'aggregateBy';
  checkFunction(name, key);
  return tallyingBy(name, key, checkFigures(name, figures), checkByValue(name, options));
}
