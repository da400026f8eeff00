// A user directory on this machine for enrich-log.js to call, as flaky as a real one on a bad day.
import { once } from 'node:events';
import { createServer } from 'node:http';

export async function startUserService() {
  let requests = 0;
  const server = createServer((request, response) => {
    const user = request.url.slice('/users/'.length);
    requests++;
    // This one is never answered.
    if (requests % 401 === 0) return;
    if (requests % 53 === 0) response.socket.resetAndDestroy();
    else if (requests % 37 === 0) response.writeHead(503).end();
    else if (/^\d{1,3}$/.test(user)) response.end(`user-${user}`);
    else response.writeHead(404).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    stop: () => server.close().closeAllConnections(),
  };
}
