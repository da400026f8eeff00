// A server of events for tail-events.js, on this machine. It often drops the connection, and sometimes goes silent.
import { once } from 'node:events';
import { createServer } from 'node:http';

/** @param {{ count?: number, random?: () => number }} options */
export async function startEventService({ count = 2000, random = Math.random } = {}) {
  const counts = { connections: 0, drops: 0, silences: 0 };

  /** @param {number} id */
  const textOf = (id) =>
    `id: ${id}\ndata: ${JSON.stringify({ customer: `c${(id * id) % 17}`, amount: id % 90 })}\n\n`;

  const server = createServer((request, response) => {
    counts.connections++;
    const first = Number(request.headers['last-event-id'] ?? 0) + 1;
    let text = '';
    for (let id = first; id <= count; id++) text += textOf(id);
    text += 'event: end\ndata:\n\n';
    // Most connections are cut short, wherever that falls in an event.
    const part = text.slice(0, Math.floor(random() * 12_000));
    const fate = random();
    response.setHeader('content-type', 'text/event-stream');
    if (part === text) response.end(text);
    else if (fate < 0.3) {
      counts.silences++;
      if (fate > 0.05) response.write(part);
    } else {
      counts.drops++;
      response.write(part, () => (fate < 0.6 ? response.end() : response.destroy()));
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());

  return {
    url: `http://127.0.0.1:${port}/events`,
    counts,
    async stop() {
      server.close();
      server.closeAllConnections();
      await once(server, 'close');
    },
  };
}
