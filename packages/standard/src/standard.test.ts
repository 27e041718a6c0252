import { before, ConfigError, createClient } from '@scallion/core';
import { standard } from '@scallion/standard';
import { afterEach, expect, it, vi } from 'vitest';
import { serve } from '../../core/test/serve.js';

const USUAL = ['errorMapping', 'json', 'retry', 'circuitBreaker'];

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

it('has the observers only when asked, and leaves out what is false', () => {
  expect(standard().names).toEqual(USUAL);
  expect(standard({ monitor() {}, logger: {} }).names).toEqual(['logger', 'monitor', ...USUAL]);
  expect(standard({ retry: false, monitor: false, json: true }).names).toEqual([
    'errorMapping',
    'json',
    'circuitBreaker',
  ]);
});

it('takes settings from JSON, and can be edited by name', async () => {
  const server = await serve((_request, response) => response.writeHead(503).end());
  const settings = JSON.parse(
    '{ "$schema": "x", "retry": { "limit": 3, "backoff": { "base": 1 } }, "errorMapping": { "allow": [503] } }',
  );
  const stack = standard(settings).insertAfter(
    'retry',
    before('mark', (request) => request.headers.append('x-mark', 'a')),
  );
  expect(await createClient({ stack }).get(server.url)).toMatchObject({ status: 503, attempts: 4 });
  expect(server.requests.map(({ headers }) => headers['x-mark'])).toEqual(['a', 'a', 'a', 'a']);
});

it.each([
  [{ retyr: {} }, /retyr/],
  [{ retry: { limt: 1 } }, /retry.*limt/],
  [{ retry: 3 }, /retry: expected/],
  [{ circuitBreaker: { resetTimeout: '10s' } }, /circuitBreaker.*resetTimeout/],
  [{ json: { name: 'other' } }, /json: .*replace\(\)/],
  [{ monitor: true }, /monitor: expected a function/],
  [null, /standard\(\)/],
])('names what is wrong with %j', (settings, message) => {
  expect(() => standard(settings)).toThrow(ConfigError);
  expect(() => standard(settings)).toThrow(message);
});

it('logs redacted headers under SCALLION_DEBUG=1, unless the logger is false', async () => {
  vi.stubEnv('SCALLION_DEBUG', '1');
  const info = vi.spyOn(console, 'info').mockImplementation(() => {});
  const server = await serve();
  await createClient({ stack: standard(), auth: { bearer: 'hunter2' } }).get(server.url, {
    headers: { 'x-shown': 'yes' },
  });
  const output = JSON.stringify(info.mock.calls);
  expect(output).toContain('x-shown');
  expect(output).not.toContain('hunter2');
  expect(standard({ logger: false }).names).toEqual(USUAL);
});
