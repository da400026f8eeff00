import type { Callback } from '../core/callbacks';
import { checkFunction } from '../core/checks';
import { SKIP } from '../core/markers';
import { loop, type Loop } from '../engine/loop';
import { NO_QUESTIONS, Terminal, type Request, type Sink } from '../engine/terminal';

const FOR_EACH_LOOP: Loop = loop({
  suitsAsync: true,
  setup: `
    const visit = terminal.fn;
    let index = 0;`,
  body: () => 'await visit(value, index++);',
  result: 'undefined',
});

function open<T>({ fn }: Request<Callback<T>>): Sink<T, void> {
  return { fn, accept: () => SKIP, result() {} };
}

export function forEach<T>(fn: Callback<T>): Terminal<T, void> {
  return new Terminal(
    'forEach',
    'nothing',
    FOR_EACH_LOOP,
    open<T>,
    checkFunction('forEach', fn),
    undefined,
    NO_QUESTIONS,
  );
}
