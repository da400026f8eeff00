// Tails server-sent events, reconnects from the last event's id, and handles each customer's events in order.
// node tail-events.js runs it against a flaky service on this machine.
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { AsyncSeq, Stage } from 'seqwise';
import { startEventService } from './event-service.js';

/** @typedef {{ id: string, customer: string, amount: number }} Payment */

/**
 * The fields of one event. This service sends each field once.
 * @param {string[]} lines
 */
function fieldsOf(lines) {
  return Object.fromEntries(lines.map((line) => line.split(/: ?(.*)/s, 2)));
}

/**
 * The events of one connection. It never ends without an error, so that a server which hangs up is connected to again.
 * @param {string} url
 * @param {string | undefined} lastId
 * @param {number} silenceMs
 */
function connect(url, lastId, silenceMs) {
  /** @type {(url: string, context: { signal: AbortSignal }) => Promise<ReadableStream<Uint8Array>>} */
  const open = async (address, { signal }) => {
    const response = await fetch(address, { signal, headers: lastId ? { 'last-event-id': lastId } : {} });
    if (response.ok && response.body) return response.body;
    await response.body?.cancel();
    throw new Error(`status ${response.status}`);
  };
  return (
    // As a task, the request is cancelled if the server stays silent before its headers.
    AsyncSeq.of(url)
      .mapTasks(open)
      .flatMap((body) => AsyncSeq.lines(body))
      .withIdleTimeout(silenceMs)
      .transform(Stage.splitAfter((line) => line === ''))
      // Only a blank line completes an event. One that was cut short comes again after reconnecting.
      .filter((lines) => lines.at(-1) === '')
      .map(fieldsOf)
      .chain(AsyncSeq.defer(() => Promise.reject(new Error('the server hung up'))))
  );
}

/**
 * Handles every event once, until the service sends its last.
 * @param {string} url
 * @param {(payment: Payment) => unknown} handle
 */
export async function tailEvents(url, handle, { silenceMs = 30_000, delayMs = 1000 } = {}) {
  /** @type {string | undefined} */
  let lastId;
  await AsyncSeq.defer(() => connect(url, lastId, silenceMs), { retry: { attempts: 10, delayMs } })
    .takeWhile((fields) => fields.event !== 'end')
    // A comment, which servers send to keep the connection alive, has no data. Like an event, it resets the attempts.
    .filter((fields) => 'data' in fields)
    .inspect((fields) => (lastId = fields.id ?? lastId))
    .map((fields) => /** @type {Payment} */ ({ id: fields.id, ...JSON.parse(fields.data) }))
    .awaitCleanup()
    .forEach(handle, { concurrency: 8, key: (payment) => payment.customer });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const service = await startEventService();
  let handled = 0;
  try {
    await tailEvents(service.url, () => sleep(1).then(() => handled++), { silenceMs: 200, delayMs: 10 });
  } finally {
    await service.stop();
  }
  console.log(`Handled ${handled} events over ${service.counts.connections} connections.`);
}
