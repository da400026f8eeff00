// Shows that operators are linear, and that a streaming pipeline needs no memory to speak of.
import { Seq } from '../../dist/seqwise.js';
import { inFreshProcess, race, report } from './measure.js';

const OPERATORS = {
  'takeLast(100)': (s) => s.takeLast(100),
  'skipLast(100)': (s) => s.skipLast(100),
  'windows(4)': (s) => s.windows(4),
  'slice(-100, -10)': (s) => s.slice(-100, -10),
  'sort().take(10)': (s) => s.sort().take(10),
  'unique()': (s) => s.unique(),
  'union(other)': (s, other) => s.union(other),
  'intersection(other)': (s, other) => s.intersection(other),
  'difference(other)': (s, other) => s.difference(other),
};

/** Distinct values in no order. The filter hides the size, so that no shortcut applies. */
const input = (start, size) =>
  Seq.range(start, start + size)
    .map((i) => Math.imul(i, 0x9e3779b1) >> 2)
    .filter(() => true);

const timeAlone = (run) => race({ only: { run } }).only;
const timeOf = (operator, size) => timeAlone(() => operator(input(0, size), input(size / 2, size)).count());
const growth = Object.entries(OPERATORS).map(([name, operator]) => {
  const [small, medium, large] = [1e4, 1e5, 1e6].map((size) => timeOf(operator, size));
  return [`\`${name}\``, medium / small, large / medium];
});
const setTimes = [1e4, 1e5, 1e6].map((size) => {
  const values = input(0, size).toArray();
  return timeAlone(() => new Set(values).size);
});

const streaming = inFreshProcess(
  `function* readings() { for (let id = 0; id < 5e7; id++) yield { id, level: id % 1009 }; }
   const start = performance.now();
   const top = Seq.from(readings()).filter((r) => r.level % 2 === 0).dedup((r) => r.level >> 2).skipLast(100)
     .windows(2).map(([a, b]) => b.level - a.level).sort((a, b) => b - a).take(10).toArray();
   if (top.length !== 10) throw new Error('wrong result');
   console.log(JSON.stringify([(performance.now() - start) / 1000, process.resourceUsage().maxRSS / 1024]));`,
  ['--max-old-space-size=64'],
);

report({
  growth: [
    ['Time grows by', '10,000 to 100,000', '100,000 to 1,000,000'],
    ...growth,
    ['`new Set(array)`, for comparison', setTimes[1] / setTimes[0], setTimes[2] / setTimes[1]],
  ],
  streaming: [
    ['Elements', 'Heap limit, MB', 'Seconds', 'Peak process size, MB'],
    ['50,000,000', '64', ...streaming],
  ],
});
