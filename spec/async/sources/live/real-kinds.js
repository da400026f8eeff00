// The real inputs that need no database. `real-law.js` says what a kind is.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { open } from 'node:fs/promises';
import http from 'node:http';
import http2 from 'node:http2';
import net from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { compose, PassThrough, pipeline } from 'node:stream';
import { constants, createGunzip, gzipSync } from 'node:zlib';
import { Minipass } from 'minipass';
import ReadableStream3 from 'readable-stream';
import streamx from 'streamx';
import { TEXT } from './real-law.js';

const folder = fs.mkdtempSync(join(tmpdir(), 'seqwise-'));
process.on('exit', () => fs.rmSync(folder, { recursive: true }));
const FILE = join(folder, 'lines.txt');
fs.writeFileSync(FILE, TEXT);

const INJECTED = new Error('injected');
const HOST = '127.0.0.1';
const ignore = () => {};

/** Writes the lines, and ends the stream only if the script has it end. */
const send = (stream, script, data = TEXT) => (script === 'whole' ? stream.end(data) : stream.write(data));

async function listening(server) {
  await once(server.listen(0, HOST), 'listening');
  return server.address().port;
}

/** Tells whether the event has been emitted. */
function heard(emitter, event) {
  let hasHeard = false;
  emitter.on(event, () => (hasHeard = true));
  return () => hasHeard;
}

const download = (get) => async (script, take) => {
  let response, isClosed;
  const server = http.createServer((request, outgoing) => {
    response = outgoing;
    isClosed = heard(request.socket, 'close');
    send(response, script);
  });
  await get(`http://${HOST}:${await listening(server)}`, take);
  return {
    fail: () => response.socket.destroy(),
    isReleased: () => script === 'whole' || isClosed(),
    dispose() {
      server.close();
      server.closeAllConnections();
    },
  };
};

/** The server answers once: before a late pass, or else after the pass. It is released when the client has that. */
function upload({ script, answer, isAnswered, fail, dispose }) {
  let hasAnswered = false;
  const answerOnce = () => {
    if (!hasAnswered) answer();
    hasAnswered = true;
  };
  const isReleased = () => {
    if (script.startsWith('fails')) return true;
    answerOnce();
    return isAnswered();
  };
  return { meanwhile: answerOnce, isReleased, fail, dispose };
}

async function http1Request(script, take) {
  const server = http.createServer();
  const agent = new http.Agent({ keepAlive: true });
  const client = http.request({ host: HOST, port: await listening(server), method: 'POST', agent });
  send(client.on('error', ignore), script);
  const response = await new Promise((resolve) =>
    server.on('request', (request, outgoing) => {
      take(request);
      resolve(outgoing);
    }),
  );
  return upload({
    script,
    answer: () => response.writeHead(202).end(),
    isAnswered: heard(client, 'response'),
    fail: () => client.destroy(),
    dispose() {
      agent.destroy();
      server.close();
      server.closeAllConnections();
    },
  });
}

const http2Request = (event, answer) => async (script, take) => {
  const server = http2.createServer();
  const session = http2.connect(`http://${HOST}:${await listening(server)}`).on('error', ignore);
  const client = session.request({ ':method': 'POST' }).on('error', ignore).resume();
  send(client, script);
  const received = await new Promise((resolve) =>
    server.on(event, (...args) => {
      take(args[0]);
      resolve(args);
    }),
  );
  return upload({
    script,
    answer: () => answer(...received),
    isAnswered: heard(client, 'response'),
    fail: () => session.destroy(),
    dispose() {
      session.destroy();
      server.close();
    },
  });
};

let sockets = 0;

/** The client's end is read. It is released when the server has got its answer, or has been told that all is read. */
const socket = (isUnix) => async (script, take) => {
  const server = net.createServer();
  const path = join(folder, `${sockets++}.sock`);
  if (isUnix) await once(server.listen(path), 'listening');
  const client = net.connect(isUnix ? { path } : { host: HOST, port: await listening(server) });
  take(client);
  const [peer] = await once(server, 'connection');
  const isAnswered = heard(peer.on('error', ignore), 'data');
  send(peer, script);
  return {
    // A Unix socket has no reset.
    fail: () => (isUnix ? client.destroy(INJECTED) : peer.resetAndDestroy()),
    isReleased() {
      if (script !== 'stalls') return client.destroyed;
      if (client.writable) client.end('answer');
      return isAnswered();
    },
    dispose() {
      client.destroy();
      peer.destroy();
      server.close();
    },
  };
};

async function readLines(script, take) {
  const readline = (await open(FILE)).readLines({ highWaterMark: 4096 });
  const { input } = readline;
  take(readline);
  return {
    neverStalls: true,
    fail: () => input.destroy(INJECTED),
    isReleased: () => input.closed,
    dispose: () => input.on('error', ignore).destroy(),
  };
}
readLines.givesLines = true;

const GZIPPED = gzipSync(TEXT);
const UNFINISHED = gzipSync(TEXT, { finishFlush: constants.Z_SYNC_FLUSH });

const gunzipped = (connect) => async (script, take) => {
  const source = new PassThrough();
  take(connect(source, createGunzip()));
  send(source, script, script === 'whole' ? GZIPPED : UNFINISHED);
  // Bytes that are no gzip block.
  return { fail: () => source.end(Buffer.alloc(64, 0xff)), isReleased: () => source.destroyed };
};

async function childOutput(script, take) {
  // Past the timeout it emits an error, which nothing hears and so ends the law.
  const limits = { signal: AbortSignal.timeout(50_000), killSignal: 'SIGKILL' };
  const child = spawn('sh', ['-c', `cat "$0"; ${script === 'whole' ? '' : 'exec sleep 60'}`, FILE], limits);
  take(child.stdout);
  return {
    fail: () => child.stdout.destroy(INJECTED),
    isReleased: () => child.stdout.destroyed,
    dispose: () => child.kill(),
  };
}

/** It is flowing when it is handed over, and its lines come in several chunks afterwards. */
const flowing = (make) => async (script, take) => {
  const stream = make().on('data', ignore);
  take(stream);
  const pieces = TEXT.match(/[^]{1,50000}/g);
  const timer = setInterval(() => {
    if (pieces.length > 0 && !stream.destroyed) stream.write(Buffer.from(pieces.shift()));
    else {
      clearInterval(timer);
      if (script === 'whole') stream.end();
    }
  }, 1);
  return {
    // Not every stream destroys itself when it fails.
    fail: () => (stream instanceof Minipass ? stream.emit('error', INJECTED) : stream.destroy(INJECTED)),
    isReleased: () => script === 'whole' || stream.destroyed,
    dispose: () => clearInterval(timer),
  };
};

export const BUILT_IN_KINDS = {
  'fetch body': download(async (url, take) => take((await fetch(url)).body)),
  'HTTP/1 response': download((url, take) => once(http.get(url, take).on('error', ignore), 'response')),
  'HTTP/1 request': http1Request,
  'HTTP/2 request': http2Request('request', (_, response) => response.writeHead(202).end()),
  'HTTP/2 stream': http2Request('stream', (stream) => {
    if (!stream.destroyed) stream.respond({ ':status': 202 }, { endStream: true });
  }),
  'TCP socket': socket(false),
  'Unix socket': socket(true),
  readLines,
  compose: gunzipped(compose),
  pipeline: gunzipped((...streams) => pipeline(...streams, ignore)),
  "child's output": childOutput,
};

export const PACKAGE_KINDS = {
  minipass: flowing(() => new Minipass()),
  streamx: flowing(() => new streamx.PassThrough()),
  'readable-stream 3': flowing(() => new ReadableStream3.PassThrough()),
};
