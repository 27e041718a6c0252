import type { ServerResponse } from 'node:http';
import { createClient, createStack } from '@scallion/core';
import { expect, onTestFinished, vi } from 'vitest';
import { serve } from '../../core/test/serve.js';

export const until = (check: () => unknown) => vi.waitFor(check, { timeout: 10_000, interval: 5 });

/** Long enough for a request that should not have been sent to arrive. */
export const pause = () => new Promise((resolve) => setTimeout(resolve, 60));

export const ending = (call: Promise<{ status: number }>) =>
  call.then(
    ({ status }) => status,
    (error) => error.code ?? error.message,
  );

export function fakeClock() {
  vi.useFakeTimers({ toFake: ['Date', 'performance', 'setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
}

/**
 * The layers in front of a server. `/hold…` gets no answer and `/drip…` no end until `finish`; `/flaky` fails once,
 * with a body that never ends; `/moved` redirects; `/fresh` may be cached.
 */
export async function rig(...layers) {
  const seen: string[] = [];
  const held = new Map<string, ServerResponse>();
  const server = await serve(({ url = '' }, response) => {
    const isFirst = !seen.includes(url);
    seen.push(url);
    held.set(url, response);
    if (url.startsWith('/drip')) response.write('a');
    else if (url === '/flaky' && isFirst) response.writeHead(503).write('a');
    else if (url === '/503') response.writeHead(503).end();
    else if (url === '/moved') response.writeHead(302, { location: '/fresh' }).end();
    else if (url === '/fresh') response.writeHead(200, { 'cache-control': 'max-age=60' }).end('ok');
    else if (!url.startsWith('/hold')) response.end('ok');
  });
  const client = createClient({ baseUrl: server.url, proxy: false, stack: createStack(...layers) });
  return {
    client,
    seen,
    url: server.url,
    call: (path: string, options = {}) => ending(client.get(path, options)),
    saw: (...paths: string[]) => until(() => expect(seen).toEqual(paths)),
    finish: (path: string) => void held.get(path)?.end(),
    drop: (path: string) => void held.get(path)?.destroy(),
  };
}
