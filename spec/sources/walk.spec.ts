import fc from 'fast-check';
import { AsyncSeq, Seq } from '../../lib';
import { sleep } from '../support/async';
import { boom } from '../support/resource';

const same = (value) => value;
const graphs = fc.array(fc.array(fc.nat(7), { maxLength: 3 }), { minLength: 8, maxLength: 8 });

function depthFirst(graph, order, node = 0, seen = new Set()) {
  if (seen.has(node)) return [];
  seen.add(node);
  const below = graph[node].flatMap((child) => depthFirst(graph, order, child, seen));
  return order === 'post' ? [...below, node] : [node, ...below];
}

function levels(graph, maxDepth) {
  const depths = new Map([[0, 0]]);
  for (const [node, depth] of depths)
    for (const child of depth < maxDepth ? graph[node] : [])
      if (!depths.has(child)) depths.set(child, depth + 1);
  return [...depths.keys()];
}

async function* slowly(nodes) {
  for (const node of nodes) yield node;
}

/** Children in each of the forms that they may take. */
const varied = (graph) => (node) =>
  graph[node].length === 0
    ? null
    : [same, slowly, (nodes) => new Set(nodes), async (nodes) => nodes][node % 4](graph[node]);

test('a walk over a graph gives each node within reach once, in its order', () =>
  fc.assert(
    fc.asyncProperty(
      graphs,
      fc.constantFrom('depth', 'post', 'breadth'),
      fc.constantFrom(0, 1, 2, 3, Infinity),
      async (graph, order, maxDepth) => {
        const options = { order, maxDepth, key: same };
        const nodes = Seq.walk(0, (node) => graph[node], options).toArray();
        expect(nodes.toSorted()).toEqual(levels(graph, maxDepth).toSorted());
        if (order === 'breadth') expect(nodes).toEqual(levels(graph, maxDepth));
        else if (maxDepth === Infinity) expect(nodes).toEqual(depthFirst(graph, order));
        for (const concurrency of order === 'breadth' ? [1, 2, 5] : [1])
          expect(
            await AsyncSeq.walk(0, varied(graph), {
              ...options,
              key: async (node) => node,
              concurrency,
            }).toArray(),
          ).toEqual(nodes);
      },
    ),
    { numRuns: 500, seed: 1 },
  ));

describe.each([Seq, AsyncSeq])('in %p', (type) => {
  test('children are not asked for at the last level, and the stack does not grow', async () => {
    const children = jest.fn((n) => [n + 1]);
    expect((await type.walk(0, children, { order: 'post', maxDepth: 50_000 }).first()).unwrap()).toBe(50_000);
    expect(children).toHaveBeenCalledTimes(50_000);
  });

  test('a key that is an array needs byValue, with which the node may be its own key', async () => {
    const flip = ([x, y]) => [[y, x]];
    expect(await type.walk([1, 2], flip, { byValue: true }).count()).toBe(2);
    await expect((async () => type.walk([1, 2], flip, { key: same }).count())()).rejects.toThrow(
      /walk: .*byValue/,
    );
  });

  test.each([
    [{ maxDepth: -1 }, 'maxDepth'],
    [{ key: 'id' }, 'key'],
    [{ concurrency: 2 }, 'concurrency'],
  ])('%j is refused', (options, word) => {
    expect(() => type.walk(0, same, options)).toThrow(word);
  });
});

describe('with concurrency', () => {
  const options = { order: 'breadth', concurrency: 3 };
  const tree = (n) => [1, 2, 3, 4].map((i) => 4 * n + i);

  test('that many calls run at once, and read-ahead is bounded', async () => {
    let [running, most, calls] = [0, 0, 0];
    const children = async (n) => {
      calls++;
      most = Math.max(most, ++running);
      await sleep(n % 3);
      running--;
      return tree(n);
    };
    const cursor = AsyncSeq.walk(0, children, options).iter();
    for (let n = 0; n <= 200; n++) expect((await cursor.next()).unwrap()).toBe(n);
    await sleep(50);
    expect([most, calls <= 50 + 4 * 3]).toEqual([3, true]);
    await cursor.close();
  });

  test('a failure comes in its place, after the nodes before it', async () => {
    const given = [];
    const children = (n) => (n === 2 ? Promise.reject(boom) : sleep(5).then(() => tree(n)));
    await expect(AsyncSeq.walk(0, children, options).forEach((n) => given.push(n))).rejects.toBe(boom);
    expect(given).toEqual(Seq.range(0, 9).toArray());
  });
});

describe.each([Seq, AsyncSeq])('refuseCycles in %p', (type) => {
  const OPTIONS = { order: 'post', key: same, refuseCycles: true };
  const nodesOf = async (graph, root, options = OPTIONS) =>
    type.walk(root, (node) => graph[node], options).toArray();

  test('refuses exactly the graphs that have a cycle within reach, and names a real one', () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(fc.array(fc.nat(7), { maxLength: 2 }), { minLength: 8, maxLength: 8 }),
        async (graph) => {
          const reach = (node) => graph[node].flatMap((child) => depthFirst(graph, 'depth', child));
          const hasCycle = depthFirst(graph, 'depth').some((node) => reach(node).includes(node));
          const outcome = await nodesOf(graph, 0).catch(same);
          if (!hasCycle) return void expect(outcome).toEqual(depthFirst(graph, 'post'));
          const cycle = outcome.message.split(': ').at(-1).split(' → ').map(Number);
          expect([outcome.name, cycle.at(-1)]).toEqual(['RangeError', cycle[0]]);
          expect(
            Seq.from(cycle)
              .windows(2)
              .all(([from, to]) => graph[from].includes(to)),
          ).toBe(true);
        },
      ),
      { numRuns: 300, seed: 1 },
    ));

  test('names long and compound keys in full', async () => {
    const [a, b] = ['a', 'b'].map((name) => `${'folder/'.repeat(9)}${name}`);
    const options = { ...OPTIONS, key: (node) => [node, 1], byValue: true };
    await expect(nodesOf({ root: [a], [a]: [b], [b]: [a] }, 'root', options)).rejects.toThrow(
      `cycle: ["${a}", 1] → ["${b}", 1] → ["${a}", 1]`,
    );
  });

  test.each([{ order: 'depth' }, { key: undefined }])('is refused with %j', (change) => {
    expect(() => type.walk(0, () => [], { ...OPTIONS, ...change })).toThrow(
      "needs { order: 'post' } and a key",
    );
  });
});
