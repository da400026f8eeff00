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

/** The callback of a stage is the `next` of each pass. What is no stage is left for the library to refuse. */
function wrapStage(stage: Callback, wrap: (callback: Callback) => Callback): Callback {
  // The stage has a callback, although that is made only when a pass starts.
  wrap(stage);
  return new Proxy(stage, {
    apply(_, self, args) {
      const handlers: unknown = Reflect.apply(stage, self, args);
      if (typeof handlers !== 'object' || handlers === null) return handlers;
      const get = (_: object, key: PropertyKey): unknown => {
        const member: unknown = Reflect.get(handlers, key);
        if (typeof member !== 'function') return member;
        return key === 'next' ? wrap(member.bind(handlers)) : member.bind(handlers);
      };
      return new Proxy({}, { get });
    },
  });
}

/** A method's arguments, with each callback replaced by what `wrap` makes of it. */
export function wrapCallbacks(
  method: string,
  args: unknown[],
  wrap: (callback: Callback) => Callback,
): unknown[] {
  if (TAKING_ELEMENTS.includes(method)) return args;
  const wrapped = (arg: unknown): unknown => {
    if (method === 'orderBy' && Array.isArray(arg)) return arg.map(wrapped);
    if (typeof arg !== 'function') return arg;
    return method === 'transform' ? wrapStage(arg as Callback, wrap) : wrap(arg as Callback);
  };
  return args.map((arg, position) => (position === SEED_POSITIONS[method] ? arg : wrapped(arg)));
}
