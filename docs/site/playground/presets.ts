export interface Preset {
  readonly title: string;
  /** What to look for in the picture. */
  readonly lesson: string;
  readonly code: string;
}

export const PRESETS: readonly Preset[] = [
  {
    title: 'Laziness',
    lesson:
      'Each line goes through the whole chain before the next is read. Once take has two, the rest are never read.',
    code: `const log = ['200 /', '500 /pay', '200 /cart', '503 /login', '200 /', '500 /find', '200 /help'];

Seq.from(log)
  .filter((line) => line.startsWith('5'))
  .map((line) => line.slice(4))
  .take(2)
  .toArray();`,
  },
  {
    title: 'An endless range',
    lesson:
      'The range has no end, but it makes a number only when asked. The pass stops at the third odd square.',
    code: `Seq.range(1, Infinity)
  .map((n) => n * n)
  .filter((square) => square % 2 === 1)
  .take(3)
  .toArray();`,
  },
  {
    title: 'From the back',
    lesson:
      'To reverse, rev asks for the last element first. Nothing is copied, and most squares are never made.',
    code: `Seq.rangeInclusive(1, 1000)
  .map((n) => n * n)
  .rev()
  .find((square) => square % 7 === 0);`,
  },
  {
    title: 'Top three',
    lesson:
      'The sort knows that only three are wanted. It holds the best three so far and drops the others at once.',
    code: `const scores = [72, 88, 64, 52, 95, 40, 58, 91, 33, 61, 47, 55];

Seq.from(scores)
  .sort((a, b) => b - a)
  .take(3)
  .toArray();`,
  },
  {
    title: 'Many figures',
    lesson:
      'One pass works out every figure for every route. Only the tallies are kept, and not the requests.',
    code: `const requests = [['/', 12], ['/pay', 340], ['/', 18], ['/pay', 95], ['/', 9]];

Seq.from(requests)
  .aggregateBy(([route]) => route, {
    hits: Aggregate.count(),
    slowest: Aggregate.max(([, ms]) => ms),
  })
  .toArray();`,
  },
  {
    title: 'Your own stage',
    lesson:
      'The stage holds each element until it has a pair. When the input has run out, end() gives the one that is left.',
    code: `const pairs = () => {
  const held = [];
  return {
    next: (value) => (held.push(value) === 2 ? [held.splice(0)] : undefined),
    end: () => (held.length > 0 ? [held] : undefined),
  };
};

Seq.of('a', 'b', 'c', 'd', 'e').transform(pairs).toArray();`,
  },
  {
    title: 'Concurrent tasks',
    lesson:
      'Three downloads run at a time, and a free slot is refilled at once. File c fails once and is retried. Results keep their order.',
    code: `const takesMs = { a: 200, b: 80, c: 100, d: 160, e: 60, f: 120 };

async function download(file, { attempt }) {
  await new Promise((resolve) => setTimeout(resolve, takesMs[file]));
  if (file === 'c' && attempt === 1) throw new Error('busy');
  return file + '.zip';
}

await AsyncSeq.from(Object.keys(takesMs))
  .mapTasks(download, { concurrency: 3, retry: { attempts: 2, delayMs: 50 } })
  .toArray();`,
  },
];
