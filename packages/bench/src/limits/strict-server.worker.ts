import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { answerWith } from '../harness/answer.js';

interface QuotaRule {
  readonly perSecond: number;
  readonly window: 'fixed' | 'sliding';
  readonly reset: 'fractions' | 'whole seconds' | 'epoch seconds';
}

interface SheddingRule {
  readonly capacity: number;
  readonly ms: number;
}

export type Rule = QuotaRule | SheddingRule;

function withQuota({ perSecond, window, reset }: QuotaRule): RequestListener {
  let counted: number[] = [];
  return (_, response) => {
    const now = Date.now();
    const from = window === 'sliding' ? now - 999 : now - (now % 1000);
    counted = counted.filter((at) => at >= from);
    const isAllowed = counted.length < perSecond;
    if (isAllowed) counted.push(now);
    const end = (window === 'sliding' ? (counted[0] ?? now) : from) + 1000;
    const resets = {
      fractions: (end - now) / 1000,
      'whole seconds': Math.ceil((end - now) / 1000),
      'epoch seconds': Math.ceil(end / 1000),
    };
    response.writeHead(isAllowed ? 200 : 429, {
      'x-ratelimit-limit': perSecond,
      'x-ratelimit-remaining': perSecond - counted.length,
      'x-ratelimit-reset': resets[reset],
    });
    // Unequal delays put the answers out of order.
    setTimeout(() => response.end(), 2 + ((counted.length * 7) % 10));
  };
}

function shedding({ capacity, ms }: SheddingRule): RequestListener {
  let running = 0;
  return (_, response) => {
    if (running >= capacity) return void response.writeHead(503).end();
    running++;
    setTimeout(() => {
      running--;
      response.end();
    }, ms);
  };
}

/** Starts a fresh server that keeps to a rule, and gives its origin. */
answerWith(async (rule: Rule) => {
  const server = createServer('capacity' in rule ? shedding(rule) : withQuota(rule));
  await once(server.listen({ port: 0, host: '127.0.0.1', backlog: 2048 }), 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
});
