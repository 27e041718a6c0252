import assert from 'node:assert/strict';
import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { AbortError, ConnectionError, TimeoutError } from '@scallion/core';
import { assertSame, eventually, failureOf, PATIENCE, promptly, readAll } from '../check.js';
import type { Rig, Rule } from './rig.js';

const CUT_SHORT: Record<string, string> = {
  '/length': 'HTTP/1.1 200 OK\r\ncontent-length: 100\r\n\r\nshort',
  '/chunked': 'HTTP/1.1 200 OK\r\ntransfer-encoding: chunked\r\n\r\n5\r\nshort\r\n',
};

export const failureRules: Record<string, Rule> = {
  async 'a refused connection is a ConnectionError that was not sent'(serve) {
    const { client, server } = await serve();
    // Nothing listens on the port of an outgoing socket and, unlike a closed server's, nothing else can take it.
    const holder = connect({ host: '127.0.0.1', localAddress: '127.0.0.1', port: Number(new URL(server.url).port) });
    try {
      await once(holder, 'connect');
      const call = client.post(`http://127.0.0.1:${holder.localPort}`, { body: 'order' });
      assertSame('`sent`', (await failureOf(call, ConnectionError)).sent, false);
    } finally {
      holder.destroy();
    }
  },

  async 'a POST whose connection drops is a ConnectionError that was sent, and is not sent again'(serve) {
    const { client, server } = await serve(({ url, socket }, response) => {
      if (url === '/reset') socket.resetAndDestroy();
      else if (url === '/close') socket.destroy();
      else response.end();
    });
    for (const path of ['/reset', '/close']) {
      // A reused connection is where an adapter is tempted to try again.
      await client.get('/');
      const { sent } = await failureOf(client.post(path, { body: 'order' }), ConnectionError);
      assertSame('`sent`', sent, true);
      assertSame('The number of POSTs received', server.requests.filter(({ url }) => url === path).length, 1);
    }
  },

  async 'a body that is cut short is a ConnectionError that was sent'(serve) {
    const { client } = await serve(({ url = '', socket }) => socket.end(CUT_SHORT[url] ?? ''));
    for (const path of Object.keys(CUT_SHORT)) {
      for (const stream of [false, true]) {
        const reading = client.get(path, { stream }).then((response) => readAll(response.stream));
        const { sent } = await failureOf(promptly(reading, 'It waits for the rest'), ConnectionError);
        assertSame('`sent`', sent, true);
      }
    }
  },

  async 'an answer that is not HTTP is a ConnectionError'(serve) {
    const { client } = await serve(({ socket }) => socket.end('220 mail service ready\r\n\r\n'));
    await failureOf(client.get('/'), ConnectionError);
  },

  async 'an abort closes the socket, before the response and during its body'(serve) {
    const { client, sockets } = await serveStalls(serve);
    for (const path of ['/head', '/body']) {
      const controller = new AbortController();
      const failing = failureOf(client.get(path, { signal: controller.signal }), AbortError);
      await Promise.race([failing, eventually(() => sockets.has(path), 'The request did not reach the server')]);
      // Lets the start of the body reach the adapter.
      await sleep(20);
      controller.abort();
      await failing;
      await eventually(() => sockets.get(path)?.destroyed === true, `The socket of ${path} is still open`);
    }
    await promptly(client.get('/'), 'The next call hangs');
  },

  async 'a timeout closes the socket'(serve) {
    const { client, sockets } = await serveStalls(serve);
    // A busy machine may not get a request out in time, and that would show nothing.
    for (let timeout = 100; sockets.size === 0; timeout *= 2) {
      assert.ok(timeout < PATIENCE, 'The request did not reach the server');
      await failureOf(client.get('/head', { timeout }), TimeoutError);
    }
    await eventually(() => sockets.get('/head')?.destroyed === true, 'The socket is still open');
  },

  async 'the idle timeout starts once the request is out'(serve) {
    const { client } = await serveStalls(serve);
    const call = promptly(client.get('/head', { timeout: { idle: 100 } }), 'It never passed. Call `call.touch()`');
    assertSame("The timeout's phase", (await failureOf(call, TimeoutError)).phase, 'idle');
  },
};

/** The server falls silent before the head of `/head`, and within the body of `/body`. `sockets` has them by path. */
async function serveStalls(serve: Parameters<Rule>[0]): Promise<Rig & { sockets: Map<string, Socket> }> {
  const sockets = new Map<string, Socket>();
  const rig = await serve(({ url = '', socket }, response) => {
    sockets.set(url, socket);
    if (url === '/body') response.write('The start');
    else if (url !== '/head') response.end();
  });
  return { ...rig, sockets };
}
