import { join } from 'node:path';
import { outputOf } from '../support/child';
import { ROOT, runScript } from '../support/script';

test.each([1, 2])(
  "every event is handled once and in its key's order, although connections drop and go silent: seed %d",
  (seed) => {
    const script = `
    import { setTimeout as sleep } from 'node:timers/promises';
    import { startEventService } from './docs/examples/event-service.js';
    import { tailEvents } from './docs/examples/tail-events.js';
    let state = ${seed};
    const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
    const service = await startEventService({ count: 3000, random });
    const [idsByCustomer, busy] = [{}, new Set()];
    let [overlaps, mostAtOnce] = [0, 0];
    await tailEvents(service.url, async ({ id, customer }) => {
      overlaps += busy.has(customer);
      mostAtOnce = Math.max(mostAtOnce, busy.add(customer).size);
      await sleep(id % 3);
      busy.delete(customer);
      (idsByCustomer[customer] ??= []).push(Number(id));
    }, { silenceMs: 300, delayMs: 1 });
    await service.stop();
    console.log(JSON.stringify({ lists: Object.values(idsByCustomer), overlaps, mostAtOnce, ...service.counts }));`;
    const { lists, overlaps, mostAtOnce, drops, silences } = runScript(script);
    const ascending = (ids) => ids.toSorted((a, b) => a - b);
    expect(ascending(lists.flat())).toEqual(Array.from({ length: 3000 }, (_, i) => i + 1));
    expect([lists, overlaps]).toEqual([lists.map(ascending), 0]);
    expect(Math.min(mostAtOnce, drops, silences)).toBeGreaterThan(1);
  },
);

test('it runs as a program', () => {
  expect(outputOf(process.execPath, [join(ROOT, 'docs/examples/tail-events.js')])).toMatch(
    /^Handled 2000 events/,
  );
});
