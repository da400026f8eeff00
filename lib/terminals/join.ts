import { SKIP } from '../core/markers';
import { loop, type Loop } from '../engine/loop';
import { Terminal, type Request, type Sink } from '../engine/terminal';

function textOf(value: unknown): string {
  return typeof value === 'string' ? value : `${value ?? ''}`;
}

const JOIN_LOOP: Loop = loop({
  uses: { textOf },
  setup: `
    const separator = terminal.arg;
    let text;`,
  body: () => 'text = text === undefined ? textOf(value) : text + separator + textOf(value);',
  result: "text ?? ''",
});

function open({ arg: separator }: Request<undefined, string>): Sink<unknown, string> {
  let text = '';
  return {
    accept(value, _, index) {
      text += index === 0 ? textOf(value) : separator + textOf(value);
      return SKIP;
    },
    result: () => text,
  };
}

export function join(separator: string = ','): Terminal<unknown, string> {
  return new Terminal('join', 'end', JOIN_LOOP, open, undefined, `${separator}`);
}
