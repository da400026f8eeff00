import { checkFigures, type Figures, type Tally } from '../core/figures';
import { SKIP } from '../core/markers';
import { loop, type Loop } from '../engine/loop';
import { Terminal, type Request, type Sink } from '../engine/terminal';

const AGGREGATE_LOOP: Loop = loop({
  setup: 'const tally = terminal.arg();',
  body: () => 'tally.add(value);',
  result: 'tally.result()',
});

function open<T, R>({ arg: start }: Request<undefined, () => Tally<T, R>>): Sink<T, R> {
  const tally = start();
  return {
    accept(value) {
      tally.add(value);
      return SKIP;
    },
    result: () => tally.result(),
  };
}

export function aggregate<T, R>(figures: Figures<never>): Terminal<T, R> {
  const start = checkFigures<T, R>('aggregate', figures);
  return new Terminal('aggregate', 'end', AGGREGATE_LOOP, open<T, R>, undefined, start);
}
