import assert from 'node:assert/strict';
import type { Socket } from 'node:net';
import { assertSame, eventually, promptly } from '../check.js';
import type { Rule } from './rig.js';

export const keepAliveRules: Record<string, Rule> = {
  async 'calls in turn reuse a connection'(serve) {
    const { client, server } = await serve(({ method }, response) => {
      response.writeHead(method === 'GET' ? 200 : 500).end('The body');
    });
    for (let turn = 0; turn < 5; turn++) {
      await client.get('/');
      await client.post('/', { body: 'order' });
    }
    // A pool may free a connection just after the next call has asked for one.
    assert.ok(server.connections <= 2, `10 calls took ${server.connections} connections`);
  },

  async 'an idle connection that the server has closed does not fail the next call'(serve) {
    const sockets = new Set<Socket>();
    const { client } = await serve(({ socket }, response) => {
      sockets.add(socket);
      response.end();
    });
    await client.get('/');
    for (const socket of sockets) socket.end();
    await eventually(() => [...sockets].every(({ destroyed }) => destroyed), 'Its end of the connection is still open');
    await promptly(client.post('/', { body: 'order' }), 'The next call hangs');
  },
};

export const informationalRules: Record<string, Rule> = {
  async '1xx responses are reported in order, with their headers'(serve) {
    const link = '</app.css>; rel=preload';
    const { client } = await serve((_request, response) => {
      response.writeProcessing();
      response.writeEarlyHints({ link });
      response.end();
    });
    const seen: unknown[] = [];
    const { status } = await client.get('/', {
      onInformational: (interim, headers) => seen.push([interim, headers.get('link')]),
    });
    assertSame('The responses', [...seen, status], [[102, null], [103, link], 200]);
  },
};

export const closeRules: Record<string, Rule> = {
  async 'close() ends every connection, and may be called twice'(serve) {
    const { adapter, client, server } = await serve(({ socket }, response) => {
      // Otherwise one side or the other would soon close an idle connection by itself.
      response.writeHead(200, { connection: 'keep-alive', 'keep-alive': 'timeout=60' }).end(() => socket.setTimeout(0));
    });
    assert.ok(adapter.close, 'The adapter has no close()');
    await Promise.all([client.get('/'), client.get('/')]);
    await promptly(client.close(), 'close() hangs');
    await eventually(() => server.openConnections === 0, 'A connection is still open');
    await promptly(adapter.close(), 'A second close() hangs');
  },
};
