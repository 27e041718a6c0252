import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { ConnectionError, createClient, undiciAdapter } from '@scallion/core';
import { Agent } from 'undici';
import { describe, expect, onTestFinished, test } from 'vitest';
import { rejection } from '../../../test/serve.js';
import { certificate, rawResponse } from '../../../test/transports.js';

// On a thread of its own, so that it can close between two of the client's writes.
const SERVER = `
  const { parentPort, workerData: { protocol, certificate, answer } } = require('node:worker_threads');
  const refuse = (socket) => socket.on('error', () => {}).once('data', () => socket.write(answer, () => socket.destroy()));
  const refuseStream = (stream) => {
    const { session } = stream.on('error', () => {});
    stream.respond({ ':status': 413 });
    stream.end('too large', () => setImmediate(() => session.close()));
  };
  const server = {
    http: () => require('node:net').createServer(refuse),
    https: () => require('node:tls').createServer(certificate, refuse),
    h2: () => require('node:http2').createSecureServer(certificate).on('stream', refuseStream),
  }[protocol]();
  server.listen(0, '127.0.0.1', () => parentPort.postMessage(server.address().port));
`;
const bytes = Buffer.alloc(10_000_000);
const uploads = Object.entries({
  bytes: () => ({ body: bytes }),
  'bytes with onProgress': () => ({ body: bytes, onProgress() {} }),
  form: () => ({ form: { file: new Blob([bytes]) } }),
  stream: () => ({
    body: (async function* () {
      for (let at = 0; at < bytes.length; at += 16_384) yield bytes.subarray(at, at + 16_384);
    })(),
  }),
});

async function clientOf(protocol: string, answer: string) {
  const worker = new Worker(SERVER, { eval: true, workerData: { protocol, certificate, answer } });
  onTestFinished(async () => void (await worker.terminate()));
  const [port] = await once(worker, 'message');
  const baseUrl = `${protocol === 'http' ? 'http' : 'https'}://127.0.0.1:${port}`;
  return createClient({
    baseUrl,
    tls: { ca: certificate.cert },
    proxy: false,
  });
}

describe.each(['http', 'https', 'h2'])('over %s', (protocol) => {
  test.each(uploads)('a 413 and a close, early in an upload of %s, give the 413', async (_name, upload) => {
    const client = await clientOf(protocol, rawResponse(413, [], 'too large'));
    for (let round = 0; round < 4; round++) {
      const response = await client.post('/', { ...upload(), adapter: undiciAdapter({ http2: true }) });
      expect([response.status, response.text()]).toEqual([413, 'too large']);
    }
  });
});

test.each(uploads)('through a dispatcher, an early 413 to an upload of %s is given too', async (_name, upload) => {
  const { defaults } = await clientOf('http', rawResponse(413));
  for (let round = 0; round < 4; round++) {
    // An agent of its own, since the last round's may try the connection that the server is closing.
    const client = createClient({ baseUrl: defaults.baseUrl, adapter: undiciAdapter({ dispatcher: new Agent() }) });
    expect((await client.post('/', upload())).status).toBe(413);
  }
});

test.each(['http', 'https'])('over %s, a close without an answer fails the upload', async (protocol) => {
  const client = await clientOf(protocol, '');
  for (const [, upload] of uploads) expect(await rejection(client.post('/', upload()))).toBeInstanceOf(ConnectionError);
  await client.close();
});
