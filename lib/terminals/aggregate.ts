import { callbacksOf, checkFigures, ReportTally, type Figures, type Report } from '../core/figures';
import { SKIP } from '../core/markers';
import { figureLoops } from '../engine/figure-loops';
import { Terminal, type Request, type Sink } from '../engine/terminal';

const loopFor = figureLoops((adding) => ({
  suitsAsync: true,
  uses: { ReportTally },
  setup: `
    const tally = new ReportTally(terminal.arg.report);
    const { tallies } = tally;`,
  body: () => adding,
  result: 'tally.result()',
}));

function open<T, R>({ arg: { report } }: Request<undefined, { report: Report }>): Sink<T, R> {
  const tally = new ReportTally<R>(report);
  return {
    accept(value) {
      tally.add(value);
      return SKIP;
    },
    result: () => tally.result(),
  };
}

export function aggregate<T, R>(figures: Figures<never>): Terminal<T, R> {
  const name = 'aggregate';
  const report = checkFigures(name, figures);
  return new Terminal(
    name,
    'end',
    loopFor(report.figures),
    open<T, R>,
    undefined,
    { report },
    callbacksOf(report),
  );
}
