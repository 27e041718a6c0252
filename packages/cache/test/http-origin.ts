import { type HttpCacheSettings, httpCache } from '@scallion/cache';
import { createClient, createStack } from '@scallion/core';
import type { ReceivedRequest } from '@scallion/testing';
import { onTestFinished, vi } from 'vitest';
import { serve } from '../../core/test/serve.js';

interface Reply {
  status?: number;
  headers?: Record<string, string | string[]>;
  body?: string | Uint8Array;
}

/** `'drop'` closes the connection, and `'hang'` never answers. */
type Step = Reply | 'drop' | 'hang';
type Script = Step | ((request: ReceivedRequest) => Step | Promise<Step>);

/** A 200 with this `cache-control`. */
export function reply(cacheControl: string, headers: Reply['headers'] = {}, body: Reply['body'] = 'one'): Reply {
  return { headers: { 'cache-control': cacheControl, ...headers }, body };
}

export function asking(cacheControl: string) {
  return { headers: { 'cache-control': cacheControl } };
}

export function pass(seconds: number) {
  vi.setSystemTime(Date.now() + seconds * 1000);
}

export function httpDate(secondsFromNow: number) {
  return new Date(Date.now() + secondsFromNow * 1000).toUTCString();
}

/** Holds a reply back until `open` is called. */
export function gate(step: Step) {
  let open = () => {};
  const opened = new Promise<Step>((resolve) => {
    open = () => resolve(step);
  });
  return { open, script: () => opened };
}

/** Stops the clock, and starts an origin that follows the scripts in turn. The last one repeats. */
export async function setUp(scripts: Script[], settings: HttpCacheSettings = {}) {
  vi.useFakeTimers({ toFake: ['Date'], now: Date.UTC(2030, 0, 1) });
  onTestFinished(() => void vi.useRealTimers());
  let count = 0;
  const server = await serve(async (_request, response, received) => {
    const script = scripts[Math.min(count++, scripts.length - 1)];
    const step = typeof script === 'function' ? await script(received) : script;
    if (step === 'drop') response.destroy();
    if (typeof step === 'string') return;
    // Node would read the date from the real clock.
    response.sendDate = false;
    // Without keep-alive, a dropped connection is not taken for an idle one and tried again.
    const headers = { date: httpDate(0), 'content-type': 'text/plain', connection: 'close', ...step.headers };
    response.writeHead(step.status ?? 200, headers).end(step.body);
  });
  const events = [];
  const layer = httpCache({ onEvent: (event) => events.push(event), ...settings });
  const clientOf = (...layers) => {
    const client = createClient({ baseUrl: server.url, stack: createStack(...layers), proxy: false });
    onTestFinished(() => client.close());
    return client;
  };
  const client = clientOf(layer);
  const source = async (options = {}, url = '/') => (await client.get(url, options)).source;
  return { server, requests: server.requests, events, layer, client, clientOf, source };
}
