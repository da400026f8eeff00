// Every way in which this build is meant to differ from an earlier release. A difference is reported as three
// lines: the program or call, what it was, and what it is. `parts` names families of programs, `types` or `examples`.

const SEQ_CHAINS = ['Seq chains', 'Seq chains read from the back'];
const OVERLAPPING_READS = ['concurrent chains', 'stops during a read'];

export const INTENDED = [
  {
    releases: ['4feb10e'],
    parts: SEQ_CHAINS,
    pattern: /(no other arguments|'arguments').*\.(rev|findLast|peekBack|nextBack)\(|findLast\(.*arguments/,
    reason:
      'The word "arguments" in a comment or a string no longer makes a read from the back buffer its input.',
  },
  {
    releases: ['4feb10e'],
    parts: OVERLAPPING_READS,
    pattern: /\nclosed(Later)? was: .*\b2\b(?!').*\nclosed(Later)? is: (?!.*\b2\b(?!'))/,
    reason: 'A return() that gives a promise is called once. A second call released a connection twice.',
  },
  {
    releases: ['4feb10e'],
    parts: ['types'],
    pattern: /\.(foldBy|aggregateBy)\((async )?\(x\) => (1|true|'all'|Colour\.Red|.*`.*`).*\nwas: /,
    reason:
      'A literal that the key callback makes is widened, as it was at 6096b18, so that the Map takes any ' +
      'string. The narrow type cannot hold as well. Write `as const` to keep it.',
  },
  {
    releases: ['6096b18'],
    parts: ['AsyncSeq chains'],
    pattern: /nodeStream.*\nclosed was: .*\[ 0 \].*\nclosed is: (?!.*\[ 0 \])/,
    reason: 'A Node stream that a failing pass never reached is now closed before the pass settles.',
  },
  {
    releases: ['6096b18'],
    parts: OVERLAPPING_READS,
    pattern: /AsyncSeq\.merge\(.*\n(calls|outcome) was/,
    reason:
      'merge hands on an element that has already arrived at once. Which of two inputs comes first, and ' +
      'how far a read gets before a stop, were never promised.',
  },
  {
    releases: ['6096b18'],
    parts: ['stops during a read'],
    pattern: /\.foldBy\(.*\ncalls was: (.*); \d+ \[[^;]*\]\ncalls is: \1$/,
    reason: 'foldBy no longer calls its reducer after the pass has stopped.',
  },
  {
    releases: ['6096b18'],
    parts: ['types'],
    pattern: /\.foldBy\((.*\(key: (string|'all')\) => 0|\(x\) => \(flag \? 'a' : 'b'\), \(key\) =>).*\nwas: /,
    reason:
      'The key callback alone decides the type of the key, as at 4feb10e. The wider type that the ' +
      'parameter of the start callback gave cannot hold as well.',
  },
  {
    releases: ['6096b18'],
    parts: ['types'],
    pattern: /Join\(rows, \(x: unknown\).*\nwas: .*unknown.*\nis: .*Row/,
    reason: 'A key callback that takes `unknown` no longer makes the other side `unknown`.',
  },
  {
    releases: ['6096b18'],
    parts: ['types'],
    pattern: /\.flatMap\(.*\nwas: AsyncSeq<Awaited<[TU]> extends.*\nis: AsyncSeq<Delivered<[TU]> extends/,
    reason: 'The same type has another name while its parameter is still generic.',
  },
];
