// A service on this machine for sync-files.js to call, as difficult as a real one on a bad day.
// GET /files?after=id gives a page of ids, and GET /files/id the details of one.
import { once } from 'node:events';
import { createServer } from 'node:http';

const PAGE_SIZE = 20;

/** @param {{ files?: number, quota?: { limit: number, perMs: number } }} options It answers 429 above the quota. */
export async function startFileService({ files = 1000, quota = { limit: 250, perMs: 1000 } } = {}) {
  const counts = { requests: 0, refused: 0 };
  /** @type {number[]} */
  let served = [];

  function isOverQuota() {
    const now = performance.now();
    served = served.filter((time) => time > now - quota.perMs);
    if (served.length >= quota.limit) return true;
    served.push(now);
    return false;
  }

  /** @param {URL} url */
  function bodyFor({ pathname, searchParams }) {
    if (pathname === '/files') {
      const first = Number(searchParams.get('after') ?? 0) + 1;
      const length = Math.min(PAGE_SIZE, files - first + 1);
      return {
        data: Array.from({ length }, (_, i) => ({ id: `${first + i}` })),
        has_more: first + length <= files,
      };
    }
    const id = Number(pathname.slice('/files/'.length));
    // Every fiftieth file has been deleted since it was listed.
    return id % 50 > 0 ? { id: `${id}`, bytes: 7 * id } : undefined;
  }

  const server = createServer((request, response) => {
    const number = ++counts.requests;
    response.setHeader('content-type', 'application/json');
    if (isOverQuota()) {
      counts.refused++;
      response.writeHead(429, { 'retry-after': Math.ceil(quota.perMs / 1000) }).end('{}');
    } else if (number % 53 === 0) request.socket.resetAndDestroy();
    else if (number % 37 === 0) response.writeHead(503).end('{}');
    // This answer stalls halfway.
    else if (number % 211 === 0) response.write('{');
    else {
      const body = bodyFor(new URL(request.url ?? '', 'http://localhost'));
      response.writeHead(body ? 200 : 404).end(JSON.stringify(body ?? {}));
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  return { url: `http://127.0.0.1:${port}`, counts, stop: () => server.close().closeAllConnections() };
}
