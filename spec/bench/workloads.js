// Each workload has its data, its steps, and the loop that a careful person would write for it.
// `core` marks the map/filter/take pipelines whose geometric mean is the headline figure.

const scrambled = (i) => (Math.imul(i + 1, 0x9e3779b1) >>> 8) % 1000;
const arrayOf = (element) => (size) => {
  const items = [];
  for (let i = 0; i < size; i++) items.push(element(scrambled(i), i));
  return items;
};

export const integers = arrayOf((n) => n);
export const doubles = arrayOf((n) => n / 7 + 0.25);
export const strings = arrayOf((n) => `item-${n}`);
export const objects = arrayOf((n, id) => ({ id, total: n, late: n % 3 === 0, region: `r${n % 50}` }));

const ARRAY = ['array', 'data'];
const SUM = ['reduce', '(a, x) => a + x', '0'];
const each = (body) => `for (let i = 0; i < data.length; i++) { const x = data[i]; ${body} }`;
const summing = (loop) => `let a = 0; ${loop} return a;`;
const collecting = (loop) => `const out = []; ${loop} return out;`;

export const WORKLOADS = [
  {
    name: 'map, filter, reduce: integers',
    core: true,
    data: integers,
    steps: [ARRAY, ['map', '(x) => x * 3'], ['filter', '(x) => x % 2 === 0'], SUM],
    loop: summing(each('const y = x * 3; if (y % 2 === 0) a += y;')),
  },
  {
    name: 'filter, map, toArray: integers',
    core: true,
    data: integers,
    steps: [ARRAY, ['filter', '(x) => x % 3 !== 0'], ['map', '(x) => x + 1'], ['toArray']],
    loop: collecting(each('if (x % 3 !== 0) out.push(x + 1);')),
  },
  {
    name: 'filter, map, reduce: objects',
    core: true,
    data: objects,
    steps: [ARRAY, ['filter', '(o) => o.late'], ['map', '(o) => o.total'], SUM],
    loop: summing(each('if (x.late) a += x.total;')),
  },
  {
    name: 'filter, map, toArray: objects',
    core: true,
    data: objects,
    steps: [ARRAY, ['filter', '(o) => o.total > 500'], ['map', '(o) => o.id'], ['toArray']],
    loop: collecting(each('if (x.total > 500) out.push(x.id);')),
  },
  {
    name: 'map, filter, take, toArray: integers',
    core: true,
    data: integers,
    steps: [
      ARRAY,
      ['map', '(x) => x + 7'],
      ['filter', '(x) => x % 4 !== 0'],
      ['take', 'size >> 1'],
      ['toArray'],
    ],
    loop: collecting(each('const y = x + 7; if (y % 4 !== 0 && out.push(y) === size >> 1) break;')),
  },
  {
    name: 'doubles',
    data: doubles,
    steps: [ARRAY, ['map', '(x) => x * 1.5'], ['filter', '(x) => x > 40'], SUM],
    loop: summing(each('const y = x * 1.5; if (y > 40) a += y;')),
  },
  {
    name: 'strings',
    data: strings,
    steps: [ARRAY, ['filter', '(s) => s.charCodeAt(5) > 52'], ['map', '(s) => s.length'], SUM],
    loop: summing(each('if (x.charCodeAt(5) > 52) a += x.length;')),
  },
  {
    name: 'seven stages',
    data: integers,
    steps: [
      ARRAY,
      ['map', '(x) => x + 1'],
      ['filter', '(x) => x % 5 !== 0'],
      ['map', '(x) => x * 2'],
      ['skip', '2'],
      ['filter', '(x) => x % 3 !== 0'],
      ['map', '(x) => x - 1'],
      ['take', 'size'],
      SUM,
    ],
    loop: summing(
      `let skip = 2; ${each('if ((x + 1) % 5 === 0) continue; const y = (x + 1) * 2; if (skip > 0) skip--; else if (y % 3 !== 0) a += y - 1;')}`,
    ),
  },
  {
    name: 'find, halfway',
    data: objects,
    steps: [ARRAY, ['map', '(o) => o.id'], ['find', '(id) => id >= size / 2']],
    loop: each('if (x.id >= size / 2) return x.id;'),
  },
  {
    name: 'find, at the third',
    data: objects,
    steps: [ARRAY, ['map', '(o) => o.id'], ['find', '(id) => id === 2']],
    loop: each('if (x.id === 2) return x.id;'),
  },
  {
    name: 'range',
    steps: [['range', 'size'], ['filter', '(n) => n % 3 === 0'], ['map', '(n) => n & 255'], SUM],
    loop: summing('for (let n = 0; n < size; n++) if (n % 3 === 0) a += n & 255;'),
  },
  {
    name: 'range, reversed',
    steps: [['range', 'size'], ['rev'], ['filter', '(n) => n % 5 === 0'], ['toArray']],
    loop: collecting('for (let n = size - 1; n >= 0; n--) if (n % 5 === 0) out.push(n);'),
  },
  {
    name: 'flatMap',
    data: integers,
    steps: [ARRAY, ['flatMap', '(x) => [x, x + 1]'], ['filter', '(x) => x % 3 === 0'], SUM],
    loop: summing(each('for (const y of [x, x + 1]) if (y % 3 === 0) a += y;')),
  },
  {
    name: 'zip',
    data: integers,
    steps: [ARRAY, ['zip', 'data'], ['map', '(pair) => pair[0] ^ (pair[1] >> 1)'], SUM],
    loop: summing(each('a += x ^ (data[i] >> 1);')),
  },
  {
    name: 'chain',
    data: integers,
    steps: [ARRAY, ['chain', 'data'], ['filter', '(x) => x > 300'], SUM],
    loop: summing(`for (let part = 0; part < 2; part++) ${each('if (x > 300) a += x;')}`),
  },
  {
    name: 'chunks',
    data: integers,
    steps: [ARRAY, ['chunks', '8'], ['map', '(chunk) => chunk[0] + chunk.length'], SUM],
    loop: summing(
      'for (let i = 0; i < size; i += 8) { const chunk = data.slice(i, i + 8); a += chunk[0] + chunk.length; }',
    ),
  },
  {
    name: 'Set',
    data: (size) => new Set(arrayOf((_, i) => i)(size)),
    steps: [['iterable', 'data'], ['filter', '(x) => x % 3 === 1'], ['map', '(x) => x & 15'], SUM],
    loop: summing('for (const x of data) if (x % 3 === 1) a += x & 15;'),
  },
  {
    name: 'Map',
    data: (size) => new Map(arrayOf((n, i) => [i, n])(size)),
    steps: [
      ['iterable', 'data'],
      ['filter', '(entry) => entry[0] % 2 === 0'],
      ['map', '(entry) => entry[1]'],
      SUM,
    ],
    loop: summing('for (const entry of data) if (entry[0] % 2 === 0) a += entry[1];'),
  },
  {
    name: 'generator',
    data: (size) =>
      function* () {
        for (let i = 0; i < size; i++) yield i & 1023;
      },
    steps: [['iterable', 'data()'], ['map', '(x) => x * 5'], ['filter', '(x) => x % 2 === 1'], SUM],
    loop: summing('for (const x of data()) { const y = x * 5; if (y % 2 === 1) a += y; }'),
  },
  {
    name: 'for…of',
    data: integers,
    steps: [ARRAY, ['filter', '(x) => x % 2 === 0'], ['map', '(x) => x * 7'], ['iterate']],
    loop: summing(each('if (x % 2 === 0) a += x * 7;')),
  },
  {
    name: 'grouping',
    data: objects,
    steps: [ARRAY, ['countGroups', '(o) => o.region']],
    loop: `const groups = new Map(); ${each('const group = groups.get(x.region); if (group) group.push(x); else groups.set(x.region, [x]);')} return groups.size;`,
  },
  {
    name: 'scan',
    data: integers,
    steps: [ARRAY, ['scan', '0', '(a, x) => (a + x) & 1023'], ['filter', '(x) => x < 100'], SUM],
    loop: summing(
      `let running = 0; ${each('running = (running + x) & 1023; if (running < 100) a += running;')}`,
    ),
  },
  {
    name: 'unique',
    data: integers,
    steps: [ARRAY, ['map', '(x) => x >> 1'], ['unique'], ['toArray']],
    loop: `const seen = new Set(); ${each('seen.add(x >> 1);')} return [...seen];`,
  },
  {
    name: 'top ten by sorting',
    data: integers,
    steps: [ARRAY, ['sort', '(a, b) => b - a'], ['take', '10'], ['toArray']],
    loop: collecting(
      each(
        'if (out.length === 10 && x <= out[9]) continue; let at = Math.min(out.length, 9); for (; at > 0 && out[at - 1] < x; at--) out[at] = out[at - 1]; out[at] = x;',
      ),
    ),
  },
];

/** Other pipelines for every contender to run first, as the rest of a real program would. */
export function* warmUps() {
  for (let k = 2; k < 8; k++) {
    for (const [data, number] of [
      [integers, 'x'],
      [doubles, 'x'],
      [strings, 'x.length'],
      [objects, 'x.total'],
    ]) {
      const map = ['map', `(x) => ${number} + ${k}`];
      const filter = ['filter', `(x) => ${number} % ${k} !== 1`];
      const endings = [
        [['toArray']],
        [['reduce', `(a, x) => a + x * ${k}`, '0']],
        [['find', `(x) => x < -${k}`]],
        [['iterate']],
      ];
      for (const ending of endings)
        yield { data, steps: [ARRAY, filter, map, ...(k % 2 ? [['take', '150']] : []), ...ending] };
    }
  }
}
