import { Console } from 'node:console';
import { ConfigError, createClient, createStack } from '@scallion/core';
import { errorMapping } from '@scallion/error-mapping';
import { logger } from '@scallion/instrumentation';
import pino from 'pino';
import { describe, expect, it } from 'vitest';
import winston from 'winston';
import { rejection } from '../../core/test/serve.js';
import { lineSink, logged } from '../test/logged.js';
import { misbehaviours, quickRetry, service } from '../test/service.js';

const readConsole = (line) => ({ message: line.split(' {"')[0], ...JSON.parse(line.slice(line.indexOf('{"'))) });
const toWinston = (stream) => winston.createLogger({ transports: new winston.transports.Stream({ stream }) });

describe.each([
  ['console', (stream) => new Console(stream), readConsole],
  ['pino', (stream) => pino({ messageKey: 'message' }, stream), JSON.parse],
  ['a child of pino', (stream) => pino({ messageKey: 'message' }, stream).child({ app: 'shop' }), JSON.parse],
  ['winston', toWinston, JSON.parse],
])('logger with %s', (_name, make, read) => {
  async function setUp(settings = {}, ...inner) {
    const server = await service();
    const { stream, lines } = lineSink();
    const stack = createStack(logger({ logger: make(stream), ...settings }), ...inner);
    return { server, lines, client: createClient({ baseUrl: server.url, stack, headers: { 'user-agent': 'shop/1' } }) };
  }

  it('writes one line at the start and one at the finish', async () => {
    const { server, lines, client } = await setUp({}, quickRetry());
    await client.get('/flaky/{id}', { params: { id: 1 }, context: { job: 7 } });
    const url = `${server.url}/flaky/1`;
    const head = { method: 'GET', url, route: '/flaky/{id}', userAgent: 'shop/1', context: { job: 7 } };
    const message = expect.stringMatching(/^GET \S+ 200 in \d+ ms$/);
    expect(lines.map((line) => read(line))).toMatchObject([
      { ...head, message: `GET ${url} started` },
      { ...head, message, status: 200, ms: expect.any(Number), attempts: 3, source: 'network' },
    ]);
  });

  it('keeps its fields when the URL looks like a format string', async () => {
    const { server, lines, client } = await setUp();
    const url = `${server.url}/%c3%a9/%s%d%j%o%%`;
    await client.get(new URL(url));
    expect(lines.map((line) => read(line).url)).toEqual([url, url]);
  });

  it('lets no text forge a line or drive a terminal', async () => {
    const text = 'a\r\nINFO forged\u001b[2J\u0085\u2028\u202e';
    const refuse = (_ctx, next) => next().then(() => Promise.reject(Object.assign(new Error(text), { code: text })));
    const { lines, client } = await setUp({ verbose: true, bodies: true }, refuse);
    await rejection(client.post('/echo', { body: text, context: { [text]: text } }));
    expect(lines).toEqual([expect.stringContaining('forged'), expect.stringContaining('forged')]);
    expect(lines.join('')).not.toMatch(/[\p{Cc}\u2028\u202e]/u);
  });
});

describe('logger', () => {
  it.each([
    ['/users', 'info'],
    ['/status/404', 'warn'],
    ['/status/500', 'error'],
    ['/reset', 'error'],
  ])('finishes %s at the level %s, with or without errorMapping', async (path, level) => {
    const { records, client } = await logged({}, errorMapping());
    await client.safe.get(path);
    await client.safe.get(path, { errorMapping: false });
    expect(records.map((record) => record.level)).toEqual(['info', level, 'info', level]);
  });

  it('writes two records for a call from inside retry too', async () => {
    const messages = [];
    const stack = createStack(quickRetry(), logger({ logger: { info: (message) => messages.push(message) } }));
    await createClient({ baseUrl: (await service()).url, stack }).safe.get('/reset');
    expect(messages).toEqual([expect.stringMatching(/started$/), expect.stringMatching(/failed with CONNECTION/)]);
  });

  it('shows headers and bodies only to the call that asks', async () => {
    const { records, client } = await logged();
    await client.post('/echo', { body: 'hello' });
    expect(JSON.stringify(records.splice(0))).not.toMatch(/hello|Headers/);
    await client.post('/echo', { body: 'hello', logger: { verbose: true } });
    expect(JSON.stringify(records.splice(0))).not.toMatch(/hello/);
    await client.post('/echo', { body: 'hello', logger: { bodies: true, maxBodyLength: 4 } });
    expect(records).toMatchObject([{ requestBody: 'hell…' }, { responseBody: 'hell…' }]);
  });

  it('redacts URLs, headers and context', async () => {
    const { server, records, client } = await logged({ verbose: true });
    await client.get(`${server.url.replace('//', '//ann:hunter2@')}/moved?api_key=hunter2&page=2`, {
      headers: { cookie: 'a=hunter2', 'x-pin': 'hunter2', 'x-tenant': 'acme' },
      secrets: ['x-pin'],
      context: { user: { password: 'hunter2' } },
      redirects: false,
    });
    expect(JSON.stringify(records)).not.toContain('hunter2');
    expect(records[1]).toMatchObject({
      url: `${server.url}/moved?api_key=REDACTED&page=2`,
      requestHeaders: { authorization: 'REDACTED', cookie: 'REDACTED', 'x-pin': 'REDACTED', 'x-tenant': 'acme' },
      responseHeaders: { location: '/users/1?token=REDACTED' },
      context: { user: { password: 'REDACTED' } },
    });
  });

  it("gives an error's message without its secrets", async () => {
    const refuse = () => Promise.reject(new Error('No answer from /login?token=hunter2'));
    const { records, client } = await logged({}, refuse);
    await rejection(client.get('/users'));
    expect(records[1].error).toBe('No answer from /login?token=REDACTED');

    const plain = await logged();
    const error = await rejection(plain.client.get('/reset?token=hunter2'));
    expect(plain.records[1].error).toBe(error.message);
  });

  it('keeps a big number in the context exact, and survives a cycle', async () => {
    const { records, client } = await logged();
    const cycle = {};
    cycle.self = cycle;
    const context = { id: 2n ** 53n + 1n, share: 0.12345678901234568, text: 'a "9007199254740993"' };
    await client.get('/users', { context });
    await client.get('/users', { context: cycle });
    expect(records[1].context).toEqual({ ...context, id: '9007199254740993' });
    expect(records[3].context).toBe('[unprintable]');
  });

  it.each(Object.entries(misbehaviours))('leaves the outcome alone when the logger %s', async (_how, write) => {
    const { client } = await logged({ logger: { info: write, error: write } });
    expect((await client.get('/users')).status).toBe(200);
    expect((await rejection(client.get('/reset'))).code).toBe('CONNECTION');
  });

  it.each([{ logger: {} }, { verbose: 'yes' }, { maxBodyLength: 0 }, { level: 'info' }])('refuses %j', (settings) => {
    expect(() => logger(settings)).toThrow(ConfigError);
    expect(() => logger(settings)).toThrow(Object.keys(settings)[0]);
  });
});
