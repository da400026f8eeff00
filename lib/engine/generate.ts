// Puts the loop texts of a shape and a terminal together into one function.
import { abandonAll, closeAll } from '../core/closing';
import type { Dialect, Loop } from './loop';
import type { Pull } from './pull';
import type { Recipe } from './recipe';
import { mayBeTooLong, refuseFor } from './refusals';
import type { Shape } from './shape';
import type { PassFunction } from './sites';
import type { Terminal } from './terminal';
import { SIZED_LATE } from './traits';

/** Whether the environment has refused to generate code. It is asked only once. */
export let isForbidden: boolean = false;

let serial = 0;

/** The pulls of the stages from `first` to `last`, over a pull for `first` that exists. They are only to be looked at. */
function planOver(source: Pull<unknown>, first: Recipe<unknown>, last: Recipe<unknown>): Pull<unknown> {
  return last === first
    ? source
    : last.open(planOver(source, first, last.input!) as never, last.arg as never);
}

/** Refuses the whole chain if it is too long for its terminal, as the pull path does. */
function refuseChain(
  source: Pull<unknown>,
  first: Recipe<unknown>,
  last: Recipe<unknown>,
  terminal: Terminal<never, unknown>,
): void {
  if (terminal.needs === 'nothing' || !mayBeTooLong(source)) return;
  // Only the source that is read can report its size. Any other kind may be changed by a stage planned over it.
  refuseFor(terminal, source.traits & SIZED_LATE ? planOver(source, first, last) : last.plan());
}

const PLAN_SOURCE = `
  const pull$ = recipe$.plan();
  refuseChain(pull$, recipe$, last, terminal);`;

function closingText(opened: readonly string[]): string {
  if (opened.length === 0) return '';
  return opened.length === 1 ? `${opened[0]}?.close();` : `closeAll([${opened.join(', ')}]);`;
}

function withClosing(body: string, opened: readonly string[]): string {
  if (opened.length === 0) return body;
  return `
    try {
      ${body}
    } catch (error) {
      abandonAll([${opened.join(', ')}], error);
    }
    ${closingText(opened)}`;
}

const SYNC: Dialect = {
  statements: (text) => text.replace(/await ready\((.*)\);/g, '$1;').replaceAll('await ', ''),
  closing: closingText,
  frame: ({ name, setup, body, opened, result }) => `
    function ${name}(last, terminal) {
      ${setup}
      ${withClosing(body, opened)}
      return ${result};
    }`,
};

function indented(text: string): string {
  const lines: string[] = [];
  let depth = 0;
  for (const line of text.split('\n').map((raw) => raw.trim())) {
    if (line.startsWith('}')) depth--;
    if (line) lines.push('  '.repeat(depth) + line);
    if (line.endsWith('{')) depth++;
  }
  return lines.join('\n');
}

/** Stands for the text of what follows, while an operator's own text is being named. */
const REST = '<rest>';

/** A stage with an `end`. Everything before it goes in a block of its own. */
interface Ending {
  readonly position: number;
  readonly text: string;
  /** How many of the things that the pass opens belong to it or to later stages. */
  readonly openedAfter: number;
}

/** It goes from the terminal back to the source, as each text wraps that of everything after it. */
function functionText(shape: Shape, terminal: Loop, uses: Record<string, unknown>): string {
  const dialect = shape.source.dialect ?? SYNC;
  const setups = [terminal.setup ?? ''];
  const openings: string[] = [];
  const starts: string[] = [];
  const opened: string[] = [];
  const endings: Ending[] = [];
  let body = dialect.statements(terminal.body('', ''));
  let wanted = 'Infinity';
  let label = 'pass';
  Object.assign(uses, terminal.uses);
  for (let at = shape; at.parent; at = at.parent) {
    const { loop, length } = at;
    const named = (text: string): string =>
      dialect
        .statements(text.replaceAll('$', `${length}`))
        .replaceAll('break pass', `break ${label}`)
        .replaceAll(REST, () => body);
    Object.assign(uses, loop.uses);
    setups.push(named(`const recipe$ = ${at === shape ? 'last' : `recipe${length + 1}.input`};`));
    if (loop.sourceKind === 'planned') setups.push(named(PLAN_SOURCE));
    setups.push(named(loop.setup ?? ''));
    if (loop.opens) opened.push(...named(loop.opens).split(', '));
    openings.unshift(named(loop.opening ?? ''));
    const start = named(loop.start?.(wanted) ?? '');
    if (loop.sourceKind) openings.unshift(start);
    else starts.push(start);
    if (loop.end) {
      endings.unshift({ position: length, text: named(loop.end(REST)), openedAfter: opened.length });
      label = `input${length}`;
    }
    body = named(loop.body(REST, wanted));
    wanted = named(loop.needs?.(wanted) ?? 'Infinity');
  }
  for (const { position, text, openedAfter } of endings)
    body = `input${position}: {\n${body}\n}\n${dialect.closing(opened.slice(openedAfter), position)}\n{\n${text}\n}`;
  return indented(
    dialect.frame({
      // The serial number keeps the engine from reusing an equal text, and its type feedback with it.
      name: `seqwisePass${++serial}`,
      setup: setups.join('\n'),
      body: `${[...openings, ...starts].join('\n')}\npass: {\n${body}\n}`,
      opened,
      result: terminal.result!,
    }),
  );
}

export function generate(shape: Shape, terminal: Loop): PassFunction | undefined {
  const uses: Record<string, unknown> = { abandonAll, closeAll, refuseChain };
  const pass = functionText(shape, terminal, uses);
  try {
    const make = new Function(...Object.keys(uses), `'use strict';\nreturn ${pass}`);
    return make(...Object.values(uses)) as PassFunction;
  } catch (error) {
    // A syntax error is a fault in a loop text, not a refusal.
    if (error instanceof SyntaxError) throw error;
    isForbidden = true;
    return undefined;
  }
}
