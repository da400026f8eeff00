// The arguments with which each row of the table calls its method, and what kind of thing each is.
import { Seq } from '../../lib';
import { applyAll } from './cases';
import { STAGES, TERMINALS } from './table';
import { World } from './world';

/**
 * A row's `args` may say instead: 'callback', for a function whose result may be a promise; 'position', for a number
 * that is read as on arrays; 'size', for a count of at least one; 'figures', for aggregates by name; 'stage'; or 'value', for anything.
 */
function guessKind(arg) {
  if (typeof arg === 'function') return 'question';
  if (typeof arg === 'number') return 'count';
  if (Array.isArray(arg) && typeof arg[0] === 'function') return 'rule';
  if (typeof arg !== 'object') return 'value';
  return Symbol.iterator in arg ? 'source' : 'options';
}

/** A row may prepare its input first, with any method. So this looks at the last call of the row's own. */
function argumentsOf(row) {
  const method = jest.spyOn(Seq.prototype, row.name);
  try {
    applyAll(Seq.of(1, 2), [{ row, count: 2, position: -1, unary: false }], new World());
    return method.mock.calls.at(-1);
  } finally {
    method.mockRestore();
  }
}

export const CALLS = [...STAGES, ...TERMINALS]
  .filter(({ name }) => typeof name === 'string')
  .map((row) => {
    const args = argumentsOf(row);
    return { name: row.name, args, kinds: args.map((arg, i) => row.args?.[i] ?? guessKind(arg)) };
  });
