import { setTimeout as sleep } from 'node:timers/promises';
import { attempt, ConfigError, ConnectionError, createResponse, stateKey } from '@scallion/core';
import { middlewareSuite } from '@scallion/testing';
import { afterAll, describe, test } from 'vitest';
import { rejection } from '../../../core/test/serve.js';

const strays = [];
afterAll(() => {
  for (const timer of strays) clearTimeout(timer);
  process.removeAllListeners('suite-test');
});

const passOn = () => (_ctx, next) => next();
const before = (act) => () => async (ctx, next) => {
  await act(ctx);
  await next();
};
const after = (act) => () => async (ctx, next) => {
  await next();
  await act(ctx);
};
const onError = (act) => () => (ctx, next) => next().catch((error) => act(ctx, error, next));
const withBody = (ctx, body) => {
  ctx.response = createResponse({ status: ctx.response.status, headers: ctx.response.headers, body });
};
const collect = async (stream) => {
  const chunks = [];
  for await (const chunk of stream) chunks.push(Buffer.from(chunk));
  return Buffer.concat(chunks);
};

const fallback = onError((ctx) => {
  ctx.response = createResponse();
});
const hideStatus = after(({ response }) => {
  response.status = 200;
});
const bufferResponse = after(async (ctx) => withBody(ctx, await collect(ctx.response.stream)));

const detach = () => async (ctx, next) => {
  const fork = ctx.fork({ detached: true });
  await ctx.waitFor(next(fork));
  ctx.response = fork.response;
};

const copyOf = ({ status, headers, bytes }) => createResponse({ status, headers, body: Buffer.from(bytes) });
const wholeKey = ({ method, url, headers }) => `${method} ${url} ${headers.get('authorization')}`;
const share =
  (keyOf, copy = copyOf, takes = ({ method }) => method === 'GET') =>
  () => {
    const answers = new Map();
    return async (ctx, next) => {
      if (!takes(ctx.request)) return next();
      const key = keyOf(ctx.request);
      if (!answers.has(key))
        answers.set(
          key,
          next().then(() => copy(ctx.response)),
        );
      ctx.response = copy(await answers.get(key));
    };
  };

/** A lock that is released after a success only. */
const lock = (release) => () => {
  let free = Promise.resolve();
  return async (ctx, next) => {
    const turn = free;
    let done;
    free = new Promise((resolve) => {
      done = resolve;
    });
    await ctx.waitFor(turn);
    await next();
    release(ctx, done);
  };
};

const SEEN = stateKey('suite-test.seen');
const count = (ctx) => {
  ctx.state.set(SEEN, (ctx.state.get(SEEN) ?? 0) + 1);
  return ctx.state.get(SEEN);
};

/** What the layer does wrong, part of the rule's name, part of the complaint, and the layer. */
const faults = [
  [
    'drops the body',
    'reaches the service',
    'without its body',
    before(({ request }) => Reflect.set(request, 'body', undefined)),
  ],
  ['never calls next', 'reaches the service', 'neither set ctx.response', () => async () => {}],
  ['hides a status', 'error status', '404 became a 200', hideStatus],
  ['throws a bare error for a status', 'error status', 'no response', after(() => Promise.reject(new Error('Bad')))],
  ['swallows errors', 'connection error', 'but it succeeded', fallback],
  ['loses `sent`', 'connection error', '`sent`', onError(() => Promise.reject(new ConnectionError('Failed')))],
  ['wraps errors', 'does not know', 'Expected RangeError', onError(() => Promise.reject(new Error('Wrapped')))],
  ['swallows the deadline', 'deadline', 'Expected TimeoutError', fallback],
  ['swallows an abort', 'an abort is', 'Expected AbortError', fallback],
  ['keeps the request from an abort', 'an abort is', 'request went on', detach],
  ['keeps a lock after a failure', 'that failed', 'hangs', lock((_ctx, done) => done())],
  [
    'signs once for each call',
    'under retry',
    'x-signature',
    before((ctx) => count(ctx) === 1 && ctx.request.headers.set('x-signature', 'a')),
  ],
  [
    'adds to a header on each run',
    'under retry',
    'x-trail',
    before((ctx) => ctx.request.headers.set('x-trail', Array(count(ctx)).fill('a').join())),
  ],
  [
    'keeps a fork in the state of the call',
    'under hedge',
    'same response',
    () => async (ctx, next) => {
      await next();
      if (!ctx.state.has(SEEN)) ctx.state.set(SEEN, ctx.response);
      ctx.response = ctx.state.get(SEEN);
    },
  ],
  [
    'repeats a POST',
    'idempotency key',
    '2 times',
    () => async (ctx, next) => (await attempt(ctx.fork(), next)).ok || next(ctx.fork()),
  ],
  ['keys without the query', "each other's", 'page=2', share(({ url }) => url.pathname)],
  ['keys without credentials', "each other's", '/me', share(({ url }) => url.href)],
  ['shares POSTs', "each other's", '/orders', share(wholeKey, copyOf, () => true)],
  [
    'keeps the call in a variable of its own',
    "each other's",
    'Among concurrent',
    () => {
      let caller;
      return async (ctx, next) => {
        caller = ctx.request.url.href;
        await next();
        ctx.response.body = caller;
      };
    },
  ],
  ['hands out one response', 'no other sees', 'concurrent caller', share(wholeKey, (response) => response)],
  [
    'hands out the same bytes',
    'no other sees',
    'bytes',
    share(wholeKey, ({ headers, bytes }) => createResponse({ headers, body: bytes })),
  ],
  ["shares the first caller's abort", 'identical call', 'AbortError', share(wholeKey)],
  ['buffers a stream', 'whole each time', 'before the caller asked', bufferResponse],
  [
    'reads a stream in the background',
    'whole each time',
    'before the caller asked',
    after(({ response }) => void collect(response.stream)),
  ],
  ['stores a stream as empty', 'whole each time', 'The streamed body', share(wholeKey)],
  [
    "swallows a stream's failure",
    'fails its reader',
    'but it succeeded',
    after((ctx) => {
      const { stream } = ctx.response;
      async function* quiet() {
        yield await collect(stream).catch(() => '');
      }
      withBody(ctx, quiet());
    }),
  ],
  [
    'frees a slot only at the end of a stream',
    'its reader leaves',
    'next call hangs',
    lock((ctx, done) => {
      const { stream } = ctx.response;
      async function* watched() {
        yield* stream;
        done();
      }
      withBody(ctx, watched());
    }),
  ],
  [
    'buffers an upload',
    'upload',
    'read before',
    before(async ({ request }) => Reflect.set(request, 'body', await collect(request.body))),
  ],
  ['changes `context`', 'left as they were', 'stamped', before(({ options }) => options.context.trail.push('stamped'))],
  [
    'changes the timeouts',
    'left as they were',
    '1234',
    before(({ options }) => Reflect.set(options.timeout, 'connect', 1234)),
  ],
  [
    'changes an instance in a body',
    'left as they were',
    'stamped',
    before(({ request }) => request.body?.customer?.tags.push('stamped')),
  ],
  [
    'starts a timer that holds the process',
    'no timer',
    'keeps the process alive',
    before(() => strays.push(setInterval(() => {}, 60_000))),
  ],
  [
    'races a sleep that it never ends',
    'no timer',
    'outlived',
    () => (_ctx, next) => Promise.race([next(), sleep(30_000, 0, { ref: false })]),
  ],
  [
    'clears its timer after a success only',
    'no timer',
    'outlived',
    () => async (_ctx, next) => {
      const timer = setTimeout(() => {}, 60_000);
      strays.push(timer);
      await next();
      clearTimeout(timer);
    },
  ],
  [
    'leaves a listener on ctx.signal',
    'no listener',
    'ctx.signal',
    before(({ signal }) => signal.addEventListener('abort', () => {})),
  ],
  ['leaves a listener on process', 'no listener', 'suite-test', before(() => process.on('suite-test', () => {}))],
];

const find = (checks, rule) => checks.find(({ name }) => name.includes(rule));
const runAll = (checks) => Promise.all(checks.map(({ run }) => run()));

describe.concurrent('middlewareSuite', () => {
  test.for(faults)('fails a layer that %s', async ([, rule, complaint, makeLayer], { expect }) => {
    const { name, run } = find(middlewareSuite(makeLayer), rule);
    const { code, message } = await rejection(run());
    const start = `Broken rule: ${name}. `;
    expect([code, message.slice(0, start.length)]).toEqual(['ERR_ASSERTION', start]);
    expect(message.slice(start.length)).toContain(complaint);
  });

  test('has a broken layer here for every rule', ({ expect }) => {
    const checks = middlewareSuite(passOn);
    expect(new Set(faults.map(([, rule]) => find(checks, rule)))).toEqual(new Set(checks));
  });

  test.for([
    ['does nothing', passOn, {}],
    ['maps statuses', hideStatus, { mapsStatuses: true }],
    ['needs whole bodies', bufferResponse, { needsWholeBodies: true }],
    [
      'answers failures',
      onError((ctx, error) =>
        error.code === 'ABORTED' ? Promise.reject(error) : Reflect.set(ctx, 'response', createResponse()),
      ),
      { answersFailures: true },
    ],
    [
      'has one timer of its own that lets the process exit',
      () => {
        strays.push(setInterval(() => {}, 60_000).unref());
        return passOn();
      },
      {},
    ],
    [
      'needs something of the call and of the reply',
      after(({ response }) => response.headers.get('x-seal') === 'acme' || Promise.reject(new Error('No seal'))),
      {
        client: { headers: { 'x-tenant': 'acme' } },
        amendReply: (reply, { headers }) => reply.headers.set('x-seal', headers.get('x-tenant')),
      },
    ],
  ])('passes a layer that %s, with the settings for that', async ([, makeLayer, settings], { expect }) => {
    await expect(runAll(middlewareSuite(makeLayer, settings))).resolves.not.toHaveLength(0);
  });

  test('refuses an unknown setting, and a layer in place of its factory', ({ expect }) => {
    expect(() => middlewareSuite(passOn, { streams: false })).toThrow(/streams/);
    expect(() => middlewareSuite(passOn())).toThrow(ConfigError);
  });
});
