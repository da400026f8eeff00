// Runs one piece of code. The page makes a new worker for each run, and ends it if it takes too long.
import * as seqwise from 'seqwise';
import { compile, lineOf } from './compile';
import type { Message, Output } from './messages';
import { format } from './tracing/format';
import { Tracer } from './tracing/tracer';

const MAX_OUTPUTS = 100;
const MAX_OUTPUT_LENGTH = 2000;

const send = (message: Message): void => postMessage(message);
const sendPictures = (): void => send({ type: 'pictures', pictures: tracer.pictures });

// A picture that is cut goes out at once, in case its pass never ends.
const tracer = new Tracer(seqwise, sendPictures);
let line: number | undefined;
let outputCount = 0;

function print(kind: Output['kind'], values: unknown[], at?: number): void {
  outputCount++;
  if (outputCount === MAX_OUTPUTS + 1)
    send({ type: 'output', output: { kind: 'log', text: 'The output is cut here.' } });
  if (outputCount > MAX_OUTPUTS && kind !== 'error') return;
  const textOf = (value: unknown): string =>
    kind === 'log' && typeof value === 'string'
      ? value.slice(0, MAX_OUTPUT_LENGTH)
      : format(value, MAX_OUTPUT_LENGTH);
  send({ type: 'output', output: { kind, line: at, text: values.map(textOf).join(' ') } });
}

const printError = (error: unknown): void => print('error', [error], lineOf(error) ?? line);

async function evaluate(code: string): Promise<void> {
  const { library } = tracer;
  const require = (name: string): unknown => {
    if (name !== 'seqwise') throw new Error(`The playground can import only 'seqwise', not '${name}'.`);
    return library;
  };
  const program = compile(code, { ...library, require, exports: {} });
  await program({
    at(statementLine) {
      line = statementLine;
    },
    show(value) {
      if (value !== undefined) print('value', [value], line);
      if (value instanceof Promise) print('log', ['Put await before it to see its value.']);
    },
  });
}

for (const method of ['log', 'info', 'warn', 'error'] as const) {
  console[method] = (...values: unknown[]) => {
    if (!tracer.isComparing) print('log', values);
  };
}
addEventListener('unhandledrejection', (event) => {
  event.preventDefault();
  printError(event.reason);
});
addEventListener('error', (event) => {
  event.preventDefault();
  printError(event.error);
});

addEventListener('message', async ({ data: code }: MessageEvent<string>) => {
  send({ type: 'started' });
  await evaluate(code).catch(printError);
  await tracer.finish();
  sendPictures();
  send({ type: 'evaluated' });
  tracer.compareWithArrays();
  sendPictures();
  send({ type: 'done' });
});
