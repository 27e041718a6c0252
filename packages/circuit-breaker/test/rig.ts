import { type CircuitBreakerSettings, circuitBreaker, type StateChange } from '@scallion/circuit-breaker';
import { createClient, createStack, type Layer, type Middleware } from '@scallion/core';
import { onTestFinished, vi } from 'vitest';
import { serve } from '../../core/test/serve.js';

export function fakeClock() {
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => void vi.useRealTimers());
  return (ms: number) => void vi.setSystemTime(Date.now() + ms);
}

/** A breaker in front of a server that answers `/503` with a 503, and holds `/hold` until it is told. */
export async function rig(settings: CircuitBreakerSettings = {}, inner?: Middleware | Layer) {
  const tick = fakeClock();
  const held: ((status: number) => void)[] = [];
  const seen: string[] = [];
  const server = await serve((request, response) => {
    const answer = (status: number) => void response.writeHead(status).end();
    seen.push(request.url as string);
    if (request.url === '/hold') held.push(answer);
    else answer(Number(request.url?.slice(1, 4)));
  });
  const changes: StateChange[] = [];
  const breaker = circuitBreaker({ onStateChange: (change) => changes.push(change), ...settings });
  const stack = createStack(breaker, inner ?? ((_ctx, next) => next()));
  const client = createClient({ baseUrl: server.url, stack });
  const call = (path: number | string, options = {}) =>
    client.get(String(path), options).then(
      (response) => response.status,
      (error) => error.code ?? error.message,
    );
  return {
    breaker,
    client,
    changes,
    seen,
    tick,
    call,
    url: String(server.url),
    state: () => breaker.state(server.url),
    async calls(...statuses: number[]) {
      for (const status of statuses) await call(status);
    },
    async hold(options = {}) {
      const count = held.length;
      const result = call('hold', options);
      // vi.waitFor would move the fake clock.
      while (held.length === count) await new Promise((resolve) => setTimeout(resolve, 1));
      return {
        result,
        answer(status: number) {
          held[count]?.(status);
          return result;
        },
      };
    },
  };
}
