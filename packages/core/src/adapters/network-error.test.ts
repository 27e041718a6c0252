import dns from 'node:dns';
import { createServer } from 'node:net';
import { inspect } from 'node:util';
import { createClient } from '@scallion/core';
import { expect, onTestFinished, test, vi } from 'vitest';
import { listen, serveRaw } from '../../test/listen.js';
import { rejection } from '../../test/serve.js';
import { freePort } from '../../test/server-process.js';
import { http1Clients } from '../../test/transports.js';

const proxies = Object.entries({
  'is down': async () => `http://127.0.0.1:${await freePort()}`,
  'hangs up': async () => (await serveRaw((socket) => socket.destroy())).url,
  'speaks no TLS': async () => (await serveRaw((socket) => socket.end('plain text'))).url.replace('http', 'https'),
});

test.each(proxies)('a proxy that %s is named, without its credentials', async (_name, start) => {
  const origin = await start();
  for (const scheme of ['http', 'https']) {
    const proxy = origin.replace('//', '//ann:hunter2@');
    const error = await rejection(createClient({ proxy }).get(`${scheme}://127.0.0.1:${await freePort()}`));
    expect(error.message).toContain(`the proxy at ${origin}`);
    expect(inspect(error)).not.toContain('hunter2');
  }
});

test('a proxy that never opens the tunnel is named in the timeout', async () => {
  const { url: proxy } = await listen(createServer());
  const error = await rejection(createClient({ proxy, timeout: { connect: 50 } }).get(proxy.replace('http', 'https')));
  expect(error).toMatchObject({ phase: 'connect', message: expect.stringContaining(`the proxy at ${proxy}`) });
});

test.each(http1Clients)('%s names every address that was tried', async (_name, client) => {
  const port = await freePort();
  const addresses = ['127.0.0.1', '::1'].map((address, at) => ({ address, family: 4 + 2 * at }));
  const lookup = vi
    .spyOn(dns, 'lookup')
    .mockImplementation((_host, _options, done) => setImmediate(done, null, addresses));
  onTestFinished(() => lookup.mockRestore());
  const { message, sent } = await rejection(client.get(`http://localhost:${port}`));
  expect(sent).toBe(false);
  for (const { address } of addresses) expect(message).toContain(`${address}:${port}`);
});
