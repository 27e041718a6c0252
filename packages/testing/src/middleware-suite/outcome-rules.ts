import assert from 'node:assert/strict';
import { AbortError, ConnectionError, ScallionError, TimeoutError } from '@scallion/core';
import { assertSame, eventually, failureOf, promptly } from '../check.js';
import type { Rule } from './rig.js';
import { CALLER } from './service.js';

export const statusRules: Record<string, Rule> = {
  async 'an error status reaches the caller, as a response or in an error'(setUp) {
    for (const status of [404, 503]) {
      const { client, service } = await setUp();
      service.conduct = () => ({ status });
      const response = await client.get('/things').catch((error: unknown) => {
        assert.ok(error instanceof ScallionError && error.response, `A ${status} became ${error}, with no response`);
        return error.response;
      });
      assert.ok(response.status === status, `A ${status} became a ${response.status}`);
    }
  },
};

export const failureRules: Record<string, Rule> = {
  async 'a connection error is passed on, and still says whether the request was sent'(setUp) {
    for (const fault of ['refuse', 'reset'] as const) {
      const { client, service } = await setUp();
      service.conduct = () => ({ fault });
      const { sent } = await failureOf(client.get('/things'), ConnectionError);
      assertSame(`\`sent\` after a ${fault}`, sent, fault === 'reset');
    }
  },

  async 'an error that the layer does not know is passed on'(setUp) {
    const { client, service } = await setUp();
    service.conduct = () => ({ fault: new RangeError('A bug further in') });
    await failureOf(client.get('/things'), RangeError);
  },

  async 'the deadline is passed on, and ends the request'(setUp) {
    const { client, service } = await setUp();
    service.conduct = () => ({ fault: 'hang' });
    const { phase } = await failureOf(client.get('/things', { timeout: 100 }), TimeoutError);
    assertSame("The timeout's phase", phase, 'total');
    await eventually(() => service.open === 0, 'The request went on after the deadline');
  },
};

export const outcomeRules: Record<string, Rule> = {
  async "a request reaches the service, and the service's answer the caller"(setUp) {
    const { client, service, body } = await setUp();
    for (const call of [{ method: 'GET' }, { method: 'POST', body }]) {
      const { status, headers } = await client.request({ ...call, url: '/things', headers: { [CALLER]: 'ada' } });
      assert.ok(service.requests.length > 0, `The ${call.method} did not reach the service`);
      assertSame(`The answer to a ${call.method}`, [status, headers.get(CALLER)], [200, 'ada']);
    }
    assert.ok(service.requests.at(-1)?.bytes.length, 'The POST arrived without its body');
  },

  async 'an abort is passed on, and ends the request'(setUp) {
    const { client, service } = await setUp();
    const controller = new AbortController();
    service.conduct = () => ({ fault: 'hang' });
    const call = client.get('/things', { signal: controller.signal, timeout: false });
    call.catch(() => {});
    await eventually(() => service.open > 0, 'The request did not reach the service');
    controller.abort();
    await failureOf(promptly(call, 'The call went on after the abort'), AbortError);
    await eventually(() => service.open === 0, 'The request went on after the abort');
  },

  async 'a call that failed does not hold up the next'(setUp) {
    const { client, service, body } = await setUp();
    service.conduct = () => ({ fault: 'reset' });
    await Promise.allSettled([client.post('/things', { body })]);
    service.conduct = () => ({ fault: 'hang' });
    await Promise.allSettled([client.get('/things', { timeout: 100 })]);
    service.conduct = () => ({});
    await promptly(client.get('/things'), 'A call hangs after two that failed');
  },
};
