import { attempt, createResponse, defineMiddleware, HttpHeaders } from '@scallion/core';
import { expect, test } from 'vitest';
import { subject } from '../../test/subject.js';
import { generate } from '../generate.js';
import { explain } from '../report.js';
import { run } from '../run.js';
import { shrink } from '../shrink.js';
import { INVARIANT_NAMES } from './index.js';

const copy = ({ status, headers, bytes }) => createResponse({ status, headers: new HttpHeaders(headers), body: bytes });
const byUser = ({ url, headers }) => `${url} ${[...headers].filter(([name]) => name !== 'x-request-id')}`;

/** Answers every GET from the first 200 with its key. */
function keepForever(keyOf) {
  const kept = new Map();
  return async (ctx, next) => {
    if (ctx.request.method !== 'GET' || ctx.options.stream) return next();
    const key = keyOf(ctx.request);
    if (kept.has(key)) ctx.response = copy(kept.get(key));
    else await next();
    if (ctx.response.status === 200) kept.set(key, copy(ctx.response));
  };
}

/** For each: the invariant, what it must say, the `handle` of a layer that breaks it, and what its row claims. */
const BROKEN = [
  ['own-answer', /got the body/, () => keepForever(({ url }) => url.pathname)],
  ['own-cookie', /got the cookie of call/, () => keepForever(byUser)],
  [
    'one-version',
    /got the headers of version 0 and the body \{"v":0,.*"w":[1-9]/,
    // It resumes whatever file is there now.
    () => (ctx, next) => {
      ctx.aroundAdapter(async (request, call, adapter) => {
        const first = await adapter(request, call);
        if (first.status !== 200 || !first.isStreamed) return first;
        async function* body() {
          try {
            yield* first.stream;
          } catch {
            request.headers.set('range', 'bytes=8-');
            yield* (await adapter(request, call)).stream;
          }
        }
        return createResponse({ headers: first.headers, body: body() });
      });
      return next();
    },
  ],
  ['age', /ms old, where 0 is allowed/, () => keepForever(byUser)],
  ['revival', /had since got a 204 to its DELETE/, () => keepForever(byUser)],
  [
    'revival',
    /had since got a 4\d\d to its GET/,
    () => {
      const kept = new Map();
      return async (ctx, next) => {
        if (ctx.request.method !== 'GET' || ctx.options.stream) return next();
        const key = byUser(ctx.request);
        await next();
        if (ctx.response.status === 200) kept.set(key, copy(ctx.response));
        if (ctx.response.isServerError && kept.has(key)) ctx.response = copy(kept.get(key));
      };
    },
  ],
  ['fallback', /got a 50\d, though/, () => (_ctx, next) => next(), { standsInFor: () => 60_000 }],
  [
    'once',
    /charged 2 times/,
    () => async (ctx, next) => {
      if (!(await attempt(ctx.fork(), next)).ok) await next(ctx.fork());
    },
  ],
  [
    'live-token',
    /expired token/,
    ({ tokens }) => {
      const token = tokens.rotatingSource('service')({ signal: new AbortController().signal });
      token.catch(() => {});
      return async (ctx, next) => {
        ctx.request.headers.set('authorization', `Bearer ${(await ctx.waitFor(token)).token}`);
        await next();
      };
    },
  ],
  [
    'secrets',
    /a log line holds/,
    ({ ledger }) =>
      (ctx, next) => {
        ledger.printer('a log line')(ctx.request.url.href);
        return next();
      },
  ],
  ['secrets', /an error holds/, () => (ctx) => Promise.reject(new Error([...ctx.request.headers].join()))],
  ['settling', /failed with TypeError/, () => () => Promise.reject(new TypeError('a bug'))],
  [
    'settling',
    /never ended/,
    () => async (ctx, next) => {
      await next();
      const endless = { [Symbol.asyncIterator]: () => ({ next: () => new Promise(() => {}) }) };
      if (ctx.options.stream) ctx.response = createResponse({ body: endless });
    },
  ],
  [
    'circuit',
    /healthy service/,
    ({ product, ledger, clock }) =>
      product.circuitBreaker({
        failureThreshold: 1,
        isFailure: ({ response }) => response?.status === 404,
        onStateChange: () => ledger.circuitOpenings.push(clock.now),
      }),
  ],
  [
    'context',
    /the adapter of call \d+ ran in that of call/,
    () => {
      const jobs = [];
      return (_ctx, next) =>
        new Promise((resolve) => {
          if (jobs.push(() => resolve(next())) > 1) return;
          setTimeout(() => jobs.splice(0).map((job) => job()), 5);
        });
    },
  ],
  [
    'leftovers',
    /timeout of 3600000 ms is left/,
    () => (_ctx, next) => {
      setTimeout(() => {}, 3_600_000).unref();
      return next();
    },
  ],
  [
    'recovery',
    /after the trouble got TimeoutError/,
    () => {
      let turn = Promise.resolve();
      return async (ctx, next) => {
        const previous = turn;
        let release;
        turn = new Promise((resolve) => {
          release = resolve;
        });
        await ctx.waitFor(previous);
        await next();
        release();
      };
    },
  ],
];

/** A table whose one layer is in every stack. */
function withOnly(make, claims) {
  function build(_settings, world) {
    const made = make(world);
    return typeof made === 'function' ? defineMiddleware({ name: 'broken', handle: made }) : made;
  }
  return { ...subject, table: { broken: { pick: () => ({}), rarity: 0, build, ...claims } } };
}

async function firstSeedThatBreaks(broken, invariant, words) {
  for (let seed = 0; seed < 500; seed++) {
    const { violations } = await run(broken, generate(seed, broken.table));
    if (violations.some((found) => found.invariant === invariant && words.test(found.message))) return seed;
  }
}

test.each(BROKEN)('%s catches a broken layer: %s', async (invariant, words, make, claims) => {
  expect(await firstSeedThatBreaks(withOnly(make, claims), invariant, words)).toBeTypeOf('number');
});

test('every invariant has a broken layer', () => {
  expect(new Set(BROKEN.map(([invariant]) => invariant))).toEqual(new Set(INVARIANT_NAMES));
});

test('a failing seed is shrunk to what it needs, and printed with its stack and its command', async () => {
  const { table } = withOnly(() => keepForever(({ url }) => url.pathname));
  const broken = { ...subject, table: { monitor: { ...subject.table.monitor, rarity: 0 }, ...table } };
  const seed = await firstSeedThatBreaks(broken, 'own-answer', /got the body/);
  const { stack, operations, incidents } = await shrink(broken, generate(seed, broken.table), 'own-answer');

  expect(stack.map(({ layer }) => layer)).toEqual(['broken']);
  expect(operations.map(({ faults }) => faults)).toEqual([[], []]);
  expect(incidents).toEqual([]);
  expect(await explain(broken, seed, 'own-answer')).toMatch(
    new RegExp(
      `^Seed ${seed} breaks "own-answer".*outermost first:\\s+broken.*npm run simulate -- --seed ${seed} `,
      's',
    ),
  );
});
