import { createClient } from '@scallion/core';
import { stubAdapter } from '@scallion/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { rejection } from '../../core/test/serve.js';

function setUp() {
  const stubs = stubAdapter();
  const client = createClient({ baseUrl: 'https://api.test', adapter: stubs });
  return { stubs, stub: stubs.on('*', '/'), client };
}

function fakeClock() {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
}

test('replies are used in order, across equal stubs too, and the last repeats', async () => {
  const { stubs, stub, client } = setUp();
  stub.reply(503).reply(502);
  stubs.on('*', '/').reply(200);
  const status = async () => (await client.get('/')).status;
  expect(await status()).toBe(503);
  expect(stubs.verify).toThrow('used 1 of its 2 replies');
  expect([await status(), await status(), await status()]).toEqual([502, 200, 200]);
  expect(stubs.verify).not.toThrow();
});

test('each reply is fresh bytes, as from the wire', async () => {
  const { stub, client } = setUp();
  const value = { id: 9007199254740993n };
  stub.reply(200, value);
  value.id = 0n;
  const first = await client.get('/');
  first.bytes.fill(0);
  first.headers.delete('content-type');
  const second = await client.get('/');
  expect(second).toMatchObject({ isDecoded: false, mediaType: 'application/json', statusText: 'OK' });
  expect(second.text()).toBe('{"id":9007199254740993}');
  expect((await client.head('/')).bytes).toHaveLength(0);
});

test('chunks arrive one by one, and can be cut short', async () => {
  const { stub, client } = setUp();
  stub.reply({ chunks: ['a', 'b'], cutShort: true });
  const seen: string[] = [];
  const error = await rejection(client.get('/', { onBody: (chunk) => seen.push(String(chunk)) }));
  expect([seen, error.code]).toEqual([['a', 'b'], 'CONNECTION']);
});

test('a refused request was not sent, a reset one was, and a timeout has its phase', async () => {
  const { stub, client } = setUp();
  stub.fail('refused').fail('reset').timeout('connect');
  await expect(client.get('/')).rejects.toMatchObject({ code: 'CONNECTION', sent: false });
  await expect(client.get('/')).rejects.toMatchObject({ code: 'CONNECTION', sent: true });
  await expect(client.get('/')).rejects.toMatchObject({ code: 'TIMEOUT', phase: 'connect' });
});

test('a delay holds the reply back', async () => {
  fakeClock();
  const { stub, client } = setUp();
  stub.reply({ delay: 500 });
  const done = vi.fn();
  client.get('/').then(done);
  await vi.advanceTimersByTimeAsync(499);
  expect(done).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(1);
  expect(done).toHaveBeenCalled();
});

test.each(['delay', 'chunkDelay', 'hang'])('a %s meets the idle timeout and leaves no timer', async (kind) => {
  fakeClock();
  const { stub, client } = setUp();
  if (kind === 'hang') stub.hang();
  else stub.reply({ body: 'late', [kind]: 9000 });
  const failure = rejection(client.get('/', { timeout: { idle: 50 } }));
  await vi.advanceTimersByTimeAsync(50);
  expect((await failure).phase).toBe('idle');
  expect(vi.getTimerCount()).toBe(0);
});
