import { createClient, createStack } from '@scallion/core';
import { json } from '@scallion/json';
import { startServer } from '@scallion/testing';
import { onTestFinished } from 'vitest';
import { z } from 'zod';

export const Echo = z.object({ method: z.string(), url: z.string(), body: z.string() });

/** A server that describes each request, with the status that a `/status/…` path asks for, and a client for it. */
export async function startEcho() {
  const server = await startServer((_request, response, { method, url, body }) => {
    response.writeHead(Number(/^\/status\/(\d+)/.exec(url)?.[1] ?? 200), { 'content-type': 'application/json' });
    response.end(JSON.stringify({ method, url, body: body.toString() }));
  });
  onTestFinished(() => server.close());
  return { server, client: createClient({ baseUrl: server.url, stack: createStack(json()) }) };
}
