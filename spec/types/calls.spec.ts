// Every call in the table of laws compiles on a union of sequences, in a generic function, and with a union of keys,
// if it compiles for each of the plain types that those stand for.
import { AsyncSeq, Seq } from '../../lib';
import { CALLS } from '../laws/arguments';
import { errorsOf, programOf } from '../support/type-check';

const isFunction = (kind) => kind === 'question' || kind === 'callback';

function argumentText(arg, kind, result) {
  if (isFunction(kind)) return `(_value) => ${result}`;
  if (kind === 'rule') return `[(_value) => ${result}, 'desc']`;
  if (kind === 'figures') return '{ total: Aggregate.sum((_value) => 1) }';
  if (kind === 'stage') return `() => ({ next: (_value) => [${result}] })`;
  if (kind === 'source') return 'nothings';
  return kind === 'value' ? 'nothing' : JSON.stringify(arg);
}

/** Each lists a receiver's element types, or a callback's results: first the plain ones, and last the one in question. */
const CLAIMS = [
  { elements: ['One', 'Two', 'One | Two as a union'], results: ['nothing'] },
  { elements: ['Pair', 'OtherPair', 'Pair | OtherPair as a union'], results: ['nothing'] },
  { elements: ['unknown', 'T'], results: ['nothing'] },
  { elements: ['unknown'], results: ['text', 'generic'] },
  { elements: ['unknown'], results: ['text', 'number', 'either'] },
];

const PRELUDE = [
  "import { Aggregate, type AsyncSeq, type Seq } from 'seqwise';",
  'type One = 1; type Two = 2; type Pair = [string, number]; type OtherPair = [string, boolean];',
  'declare const nothing: never, nothings: never[], text: string, number: number, either: string | number;',
  'export function calls<T, K extends string>(generic: K) {',
];

const receiverText = (owner, element) =>
  element.endsWith(' as a union')
    ? element.replace(/(\w+) \| (\w+).*/, `${owner}<$1> | ${owner}<$2>`)
    : `${owner}<${element}>`;

test.each([
  ['Seq', Seq],
  ['AsyncSeq', AsyncSeq],
])('in %s', (owner, type) => {
  const claims = CALLS.filter(({ name }) => name in type.prototype).flatMap(({ name, args, kinds }) =>
    CLAIMS.map(({ elements, results }) => ({
      name,
      lines: elements.flatMap((element) =>
        results.map((result) => {
          const list = args.map((arg, i) => argumentText(arg, kinds[i], result));
          return `(nothing as ${receiverText(owner, element)}).${name}(${list.join(', ')});`;
        }),
      ),
    })),
  );
  const source = [...PRELUDE, ...new Set(claims.flatMap(({ lines }) => lines)), '}'];
  const errors = errorsOf(programOf({ 'calls.ts': source.join('\n') }));
  const failing = new Set(errors.map((error) => source[/\((\d+),/.exec(error)[1] - 1]));
  const binding = claims.filter(({ lines }) => lines.slice(0, -1).every((line) => !failing.has(line)));

  expect([...new Set(binding.map(({ lines }) => lines.at(-1)))].filter((line) => failing.has(line))).toEqual(
    [],
  );
  const tried = binding.filter(({ lines }) => lines.at(-1).includes('> | ')).map(({ name }) => name);
  expect(claims.map(({ name }) => name).filter((name) => !tried.includes(name))).toEqual([]);
});
