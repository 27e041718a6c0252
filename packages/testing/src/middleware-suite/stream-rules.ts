import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { ConnectionError } from '@scallion/core';
import { assertSame, eventually, failureOf, promptly, readAll } from '../check.js';
import type { Rule } from './rig.js';

export const streamRules: Record<string, Rule> = {
  async 'a streamed response passes through unread, and whole each time'(setUp) {
    const { bytes } = await (await setUp()).client.get('/things');
    const { client, service } = await setUp();
    for (let turn = 0; turn < 2; turn++) {
      service.chunksRead = 0;
      const { stream } = await client.get('/things', { stream: true });
      // Gives away a layer that reads in the background.
      await sleep(10);
      assert.ok(service.chunksRead === 0, `${service.chunksRead} chunks were read before the caller asked for one`);
      assertSame('The streamed body', await promptly(readAll(stream), 'The stream never ends'), Buffer.from(bytes));
    }
  },

  async 'a streamed response that fails, fails its reader'(setUp) {
    const { client, service } = await setUp();
    service.conduct = () => ({ fault: 'cut short' });
    const { stream } = await client.get('/things', { stream: true });
    await failureOf(promptly(readAll(stream), 'The stream never ends'), ConnectionError);
  },

  async 'a streamed response that its reader leaves is ended, and holds up no other call'(setUp) {
    const { client, service } = await setUp();
    for await (const _ of (await client.get('/things', { stream: true })).stream) break;
    await eventually(() => service.open === 0, 'The response is still open');
    await promptly(client.get('/things'), 'The next call hangs');
  },

  async 'a streamed upload passes through unread'(setUp) {
    const { client, service } = await setUp();
    let isStarted = false;
    let wasReadEarly = false;
    async function* upload(): AsyncGenerator<string> {
      isStarted = true;
      yield* ['one, ', 'two'];
    }
    service.conduct = () => {
      wasReadEarly ||= isStarted;
      return {};
    };
    await client.put('/things', { body: upload() });
    assert.ok(!wasReadEarly, 'The upload was read before it reached the adapter');
    assert.ok(isStarted && service.requests[0]?.bytes.length, 'The upload did not arrive');
  },
};
