/** What lodash, Rust and others call our methods, where that is more than a change of case. Search finds these. */
const OTHER_NAMES: Record<string, string> = {
  'Seq.from': 'into_iter by_ref',
  'Seq.of': 'once',
  'Seq.repeat': 'repeat_n',
  'Seq.entries': 'toPairs',
  'Seq.unfold': 'successors',
  'Seq.fromPull': 'from_fn',
  'Seq.mergeSorted': 'kmerge',
  'Seq.product': 'cartesian_product',
  'AsyncSeq.lines': 'readline',
  flat: 'flattenDeep flattenDepth',
  inspect: 'tap',
  filter: 'reject',
  unique: 'uniq uniqBy unique_by distinct',
  dedup: 'sortedUniq sortedUniqBy dedup_by_key',
  takeUntilInclusive: 'take_while_inclusive',
  takeLast: 'takeRight',
  skip: 'tail',
  skipLast: 'dropRight initial',
  sort: 'sorted sorted_by k_smallest',
  sortBy: 'sorted_by_key',
  groupBy: 'into_group_map_by',
  chunkBy: 'group_by',
  chunks: 'chunk batch',
  windows: 'tuple_windows',
  zipStrict: 'zip_eq',
  mergeSorted: 'merge',
  difference: 'without',
  mapTasks: 'pMap retry throttle timeout',
  settleTasks: 'allSettled',
  findIndex: 'position',
  findLast: 'rfind',
  findLastIndex: 'rposition',
  first: 'head',
  single: 'exactly_one',
  includes: 'contains',
  equals: 'eq eq_by',
  count: 'size length',
  average: 'mean',
  averageBy: 'meanBy',
  min: 'min_by',
  minBy: 'min_by_key',
  max: 'max_by',
  maxBy: 'max_by_key',
  reduceRight: 'rfold',
  toArray: 'collect to_vec to_vector',
  toObject: 'keyBy fromPairs',
  countBy: 'counts_by',
  forEach: 'each',
  sizeHint: 'len',
  pipe: 'thru',
  'Option.match': 'map_or_else',
  'BinaryHeap.from': 'from_iter',
  'BinaryHeap.fromArray': 'from_vec from_vector',
  'BinaryHeap.intoArray': 'into_vec into_vector',
  'BinaryHeap.intoSortedArray': 'into_sorted_vec',
  'BinaryHeap.drain': 'iter_drain drain_sorted into_iter_sorted',
  'HashMap.has': 'contains_key',
  'HashMap.update': 'get_mut entry',
  'HashMap.removeBy': 'remove_entry',
  'Unsigned.parse': 'from_str',
  'Unsigned.parseWithRadix': 'from_str_radix',
  'Unsigned.compare': 'cmp',
};

/** In Rust these mean what another of our methods does. */
const FALSE_FRIENDS = ['group_by', 'min_by', 'max_by'];

export function otherNamesOf(title: string): string[] {
  return Object.hasOwn(OTHER_NAMES, title) ? OTHER_NAMES[title].split(' ') : [];
}

/** `next_back` for `nextBack`; nothing for a name of one word. */
export function snakeCaseOf(name: string): string[] {
  const snake = name.replace(/[A-Z]+/g, (capitals) => `_${capitals.toLowerCase()}`);
  return /^[a-z]+_\w+$/.test(snake) && !FALSE_FRIENDS.includes(snake) ? [snake] : [];
}

export const NAMED_ELSEWHERE: readonly string[] = Object.keys(OTHER_NAMES);
