type Callback = (...args: unknown[]) => unknown;

/** These take elements, which may be functions and must stay the same functions. */
const TAKING_ELEMENTS = [
  'of',
  'repeat',
  'concat',
  'includes',
  'indexOf',
  'lastIndexOf',
  'intersperse',
  'with',
  'toSpliced',
];

/** Where a method takes a first value beside its callback. */
const SEED_POSITIONS: Record<string, number> = {
  fold: 0,
  scan: 0,
  iterate: 0,
  unfold: 0,
  walk: 0,
  reduce: 1,
  reduceRight: 1,
};

/** A method's arguments, with each callback replaced by what `wrap` makes of it. */
export function wrapCallbacks(
  method: string,
  args: unknown[],
  wrap: (callback: Callback) => Callback,
): unknown[] {
  if (TAKING_ELEMENTS.includes(method)) return args;
  const wrapped = (arg: unknown): unknown => {
    if (method === 'orderBy' && Array.isArray(arg)) return arg.map(wrapped);
    return typeof arg === 'function' ? wrap(arg as Callback) : arg;
  };
  return args.map((arg, position) => (position === SEED_POSITIONS[method] ? arg : wrapped(arg)));
}
