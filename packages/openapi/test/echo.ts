import { createClient } from '@scallion/core';
import { openApi } from '@scallion/openapi';
import { standard } from '@scallion/standard';
import { startServer } from '@scallion/testing';
import { onTestFinished } from 'vitest';

/** A server that keeps what it is sent, and verbs for it. `/status/404` gets that status. */
export async function startEcho(settings = undefined, options = {}) {
  const received = [];
  const server = await startServer((request, response, { method, url, body }) => {
    received.push({ method, url, headers: request.headers, body });
    response.writeHead(Number(/^\/status\/(\d+)/.exec(url)?.[1] ?? 200), { 'content-type': 'application/json' });
    response.end(JSON.stringify({ method, url, headers: request.headers, text: body.toString() }));
  });
  onTestFinished(() => server.close());
  const client = createClient({ baseUrl: server.url, stack: standard({ retry: false }), ...options });
  return { server, received, client, api: openApi(client, settings) };
}
