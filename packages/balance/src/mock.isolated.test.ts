import { createRequire } from 'node:module';
import { balance } from '@scallion/balance';
import { createClient, createStack } from '@scallion/core';
import { retry } from '@scallion/retry';
import { expect, it } from 'vitest';
import { serve } from '../test/rig.js';

// Core's copy, since this package has none.
const { getGlobalDispatcher, MockAgent, setGlobalDispatcher } = createRequire(new URL('../../core/', import.meta.url))(
  'undici',
);

it('a mock answers by the URL for every replica, and they are dialled again once it is gone', async () => {
  const { servers, endpoints } = await serve((_request, response) => response.end('real'));
  const baseUrl = 'http://127.0.0.1:2';
  const stack = createStack(retry({ delay: () => 0 }), balance({ endpoints }));
  const client = createClient({ baseUrl, proxy: false, stack });
  const [usual, mock] = [getGlobalDispatcher(), new MockAgent()];
  mock.disableNetConnect();
  mock.get(baseUrl).intercept({ path: '/' }).reply(503);
  mock.get(baseUrl).intercept({ path: '/' }).reply(200, 'mocked');
  setGlobalDispatcher(mock);
  try {
    const response = await client.get('/');
    expect([response.text(), response.attempts]).toEqual(['mocked', 2]);
    await expect(client.get('/unmocked')).rejects.toThrow(/Mock dispatch not matched/);
    expect(servers[0].requests).toEqual([]);
  } finally {
    setGlobalDispatcher(usual);
  }
  expect((await client.get('/')).text()).toBe('real');
});
