import { type Adapter, createClient, createResponse, createStack, type HttpResponseInit } from '@scallion/core';
import { type RetrySettings, retry } from '@scallion/retry';
import { serve } from '../../core/test/serve.js';

export const quick = { backoff: { base: 0 } };

/** A local server that answers with each status in turn, and then keeps to the last. */
export function serveStatuses(...statuses: number[]) {
  let count = 0;
  return serve((_request, response) => {
    const status = statuses[Math.min(count++, statuses.length - 1)] ?? 200;
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify({ count }));
  });
}

export function clientOf(server: { url: string }, settings: RetrySettings = {}) {
  return createClient({ baseUrl: server.url, stack: createStack(retry({ ...quick, ...settings })) });
}

/** A client without a wire, for fake clocks. `times` holds when each attempt was made. */
export function offline(settings: RetrySettings, reply: () => HttpResponseInit = () => ({ status: 503 })) {
  const times: number[] = [];
  const adapter: Adapter = async () => {
    times.push(Date.now());
    return createResponse(reply());
  };
  return { times, client: createClient({ baseUrl: 'http://a.test', adapter, stack: createStack(retry(settings)) }) };
}
