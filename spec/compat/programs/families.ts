// The kinds of random program. `compared` names what of a run, as `run.js` reports it, must stay the same.
import fc from 'fast-check';
import { ASYNC, CONCURRENT, ENDLESS, RECURSIVE, SYNC } from './grammar';

const IN_ORDER = ['outcome', 'events', 'closed', 'unhandled'];
const IN_ANY_ORDER = ['outcome', 'calls', 'closed', 'closedLater', 'unhandled'];
const THE_END = ['outcome', 'closedLater', 'unhandled'];

export const FAMILIES = [
  {
    name: 'Seq chains',
    rules: { ...SYNC, mode: ['never', 'always'] },
    forms: ["configure({ compile: '<mode>' }); <fault>return <seq><stages><terminal>;"],
    count: 12_000,
    compared: IN_ORDER,
  },
  {
    name: 'Seq chains read from the back',
    rules: SYNC,
    forms: ['return <seq>.filter(<most>)<stages>.rev().take(<size>).toArray();'],
    count: 2000,
    compared: IN_ORDER,
  },
  {
    name: 'AsyncSeq chains',
    rules: ASYNC,
    forms: ['<fault>return <seq><stages><terminal>;'],
    count: 12_000,
    compared: IN_ORDER,
  },
  {
    name: 'concurrent chains',
    rules: CONCURRENT,
    forms: ['<fault>return <seq><stages><pooled><stages><terminal>;'],
    count: 4000,
    compared: IN_ANY_ORDER,
  },
  {
    name: 'stops during a read',
    rules: { ...CONCURRENT, chain: ['<seq><stages>', '<seq><pooled>', '<seq><stages>.awaitCleanup()'] },
    forms: [
      'return <chain>.withSignal(abortAt(<moment>))<terminal>;',
      'const c = <chain>.iter(); const read = c.next(); await sleep(<moment>); return [await c.close(), await read];',
      'const it = <chain>[Symbol.asyncIterator](); await it.next(); return Promise.all([it.next(), it.return()]);',
    ],
    count: 3000,
    compared: IN_ANY_ORDER,
  },
  {
    name: 'deep recursion',
    rules: RECURSIVE,
    forms: ['const f = (n) => <start><descend><stage>.chain([n]); return f(<depth>)<terminal>;'],
    count: 120,
    compared: THE_END,
  },
  {
    name: 'endless inputs that are always ready',
    rules: ENDLESS,
    forms: [
      "return AsyncSeq.merge(<seq><stage><silence>, ['a']).first();",
      "const c = new AbortController(); const p = <seq><stage>.withSignal(c.signal)<drain>; c.abort('stop'); return p;",
      'let go = true; Promise.resolve().then(() => (go = false)); return <seq><stage>.takeWhile(() => go)<drain>;',
    ],
    count: 400,
    compared: THE_END,
  },
  {
    name: 'passes that overlap',
    rules: { ...ASYNC, stages: ['', '<stage>'] },
    forms: [
      'let p; const c = <seq>.inspect((_, i) => { if (i === <count>) p = c.count(); }).cache(); return [await c<stages>.toArray(), await p];',
      'const c = <seq><stages>.cache(); return Promise.all([c.toArray(), c.first(), c.count()]);',
      'const all = numbers(<size>000); const p = AsyncSeq.from(all).map((x) => x).sum(); all.length = 0; return p;',
      'const all = new Map(numbers(<size>000).entries()); const p = AsyncSeq.from(all).toArray(); all.clear(); return p;',
    ],
    count: 600,
    compared: THE_END,
  },
];

/** The texts of a family's programs. Each is the body of an async function. */
export function programsOf({ rules, forms, count }, seed) {
  const program = fc.gen().map((generate) => {
    const pick = (texts) => texts[generate(() => fc.noBias(fc.nat(texts.length - 1)))];
    let id = 0;
    const expand = (text) =>
      text.replace(/<(\w+)>/g, (_, name) => (name === 'id' ? ++id : expand(pick(rules[name]))));
    return expand(pick(forms));
  });
  return [...new Set(fc.sample(program, { seed, numRuns: count }))];
}
