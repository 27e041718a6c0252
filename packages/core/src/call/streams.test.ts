import { setTimeout as sleep } from 'node:timers/promises';
import { createClient, createResponse, createStack, fetchAdapter, undiciAdapter } from '@scallion/core';
import { describe, expect, it, vi } from 'vitest';
import { rejection, serve } from '../../test/serve.js';

const MEGABYTE = Buffer.alloc(2 ** 20);
const readText = async (stream) => {
  let text = '';
  for await (const chunk of stream) text += Buffer.from(chunk);
  return text;
};

/** Writes up to 500 MB as fast as the socket takes it. */
async function serveFlood() {
  const flood = { megabytes: 0, closed: 0 };
  const server = await serve(async (_request, response) => {
    response.on('close', () => flood.closed++);
    while (!response.destroyed && flood.megabytes++ < 500)
      await new Promise((resolve) => response.write(MEGABYTE, resolve));
    response.end();
  });
  return Object.assign(flood, { url: server.url });
}

describe.each([
  ['undici', undiciAdapter],
  ['fetch', fetchAdapter],
])('a streamed response, on %s', (_name, makeAdapter) => {
  const client = createClient({ adapter: makeAdapter() });

  it('holds the server back while the reader waits, and hangs up when it leaves', async () => {
    const flood = await serveFlood();
    const response = await client.get(flood.url, { stream: true });
    for await (const _chunk of response.stream) {
      await sleep(300);
      break;
    }
    expect(flood.megabytes).toBeLessThan(50);
    await response.finished;
    await vi.waitFor(() => expect(flood.closed).toBe(1));
  });

  it('is buffered for a status outside streamStatuses', async () => {
    const server = await serve((_request, response) =>
      response.writeHead(404, { 'content-type': 'text/plain' }).end('gone'),
    );
    const onBody = vi.fn();
    expect(await client.get(server.url, { onBody })).toMatchObject({ body: 'gone', isStreamed: false });
    expect(onBody).not.toHaveBeenCalled();
    const streamed = await client.get(server.url, { stream: true, streamStatuses: [404] });
    expect([streamed.body, await readText(streamed.stream)]).toEqual([undefined, 'gone']);
  });

  it('fails its reader and finished when it is cut short', async () => {
    const server = await serve((_request, response) =>
      response.write('part', () => sleep(50).then(() => response.destroy())),
    );
    const response = await client.get(server.url, { stream: true });
    const error = await rejection(readText(response.stream));
    expect(error.code).toBe('CONNECTION');
    expect(await rejection(response.finished)).toBe(error);
  });

  it('ends with what onBody throws', async () => {
    const flood = await serveFlood();
    const full = new Error('disk full');
    expect(await rejection(client.get(flood.url, { onBody: () => Promise.reject(full) }))).toBe(full);
    await vi.waitFor(() => expect(flood.closed).toBe(1));
  });

  it('is held to maxResponseBytes only when it is buffered', async () => {
    const flood = await serveFlood();
    expect((await rejection(client.get(flood.url, { maxResponseBytes: 100_000 }))).code).toBe('TOO_LARGE');
    await vi.waitFor(() => expect(flood.closed).toBe(1));
    const server = await serve((_request, response) => response.end('abc'));
    expect(await readText((await client.get(server.url, { maxResponseBytes: 1, stream: true })).stream)).toBe('abc');
  });
});

describe('a stream in the stack', () => {
  const replacing = (makeBody) =>
    createClient({
      stack: createStack(async (ctx, next) => {
        await next();
        ctx.response = createResponse({ body: makeBody(ctx.response) });
      }),
    });

  it('is cancelled when a layer drops it, and the buffered answer comes as one chunk', async () => {
    const flood = await serveFlood();
    const chunks = [];
    await replacing(() => 'instead').get(flood.url, { onBody: (chunk) => chunks.push(String(chunk)) });
    expect(chunks).toEqual(['instead']);
    await vi.waitFor(() => expect(flood.closed).toBe(1));
  });

  it('can be wrapped by a layer', async () => {
    async function* shout(stream) {
      for await (const chunk of stream) yield String(chunk).toUpperCase();
    }
    const server = await serve((_request, response) => response.end('quiet'));
    const response = await replacing((inner) => shout(inner.stream)).get(server.url, { stream: true });
    expect(await readText(response.stream)).toBe('QUIET');
  });

  it('is one chunk from an adapter that cannot stream', async () => {
    const client = createClient({ adapter: async () => createResponse({ body: 'whole' }) });
    const response = await client.get('http://service.test', { stream: true });
    expect([response.isStreamed, await readText(response.stream)]).toEqual([true, 'whole']);
  });
});
