import { bearer } from '@scallion/auth';
import { after, createClient, createResponse, HttpError } from '@scallion/core';
import { NotFoundError, RedirectionError } from '@scallion/error-mapping';
import { defineService } from '@scallion/service';
import { standard } from '@scallion/standard';
import { stubAdapter } from '@scallion/testing';
import { expect, it } from 'vitest';
import { z } from 'zod';
import { rejection, serve } from '../../core/test/serve.js';

async function answering(status, stack = standard()) {
  const server = await serve((_request, response) => response.writeHead(status, { location: '/' }).end());
  return createClient({ baseUrl: server.url, stack });
}

it.each([0, false])('says how to get the 3xx back with `redirects: %s`', async (redirects) => {
  const client = await answering(302);
  const error = await rejection(client.get('', { redirects }));
  expect(error).toBeInstanceOf(RedirectionError);
  expect(error.message).toMatch(/^HTTP 302 Found.*errorMapping: \{ allow: \[302\] \}/);
  expect((await client.get('', { redirects, errorMapping: { allow: [302] } })).status).toBe(302);
});

it('maps an allowed status that a schema or an endpoint cannot take', async () => {
  class Missing extends HttpError {}
  const client = (await answering(404)).with({ errorMapping: { allow: [404] } });
  const schema = z.object({});
  const map = (response) => new Missing(response);
  const { read } = defineService(client, { read: { url: '/' } });
  expect(await rejection(client.get('', { schema }))).toBeInstanceOf(NotFoundError);
  expect(await rejection(client.get('', { schema, errorMapping: { map } }))).toBeInstanceOf(Missing);
  expect(await rejection(read())).toBeInstanceOf(NotFoundError);
  expect(await rejection(read({ stream: true }))).toBeInstanceOf(NotFoundError);
});

it('lets an outer layer answer an allowed status before the schema sees it', async () => {
  const orEmpty = after('orEmpty', (_response, ctx) => {
    ctx.response = createResponse({ body: [] });
  });
  const client = await answering(
    404,
    standard({ errorMapping: { allow: [404] } }).insertBefore('errorMapping', orEmpty),
  );
  expect((await client.get('', { schema: z.array(z.string()) })).body).toEqual([]);
});

it('advises moving `bearer` outward, and leaves the other layers in their order', () => {
  const [stack, layer] = [standard({ cache: true }), bearer({ token: () => 't' })];
  const { names } = stack.insertBefore('cache', layer);
  expect(() => stack.use(layer)).toThrow(`insertBefore('cache', …). This order works: ${names.join(', ')}`);
});

it('keeps `this` for settings that are instances', async () => {
  class Policy {
    seen = [];
    allow = [404];
    map(response) {
      this.seen.push(response.status);
    }
  }
  class Preset {
    #statuses = [];
    errorMapping = new Policy();
    get statuses() {
      return this.#statuses;
    }
    monitor({ status }) {
      this.#statuses.push(status);
    }
  }
  const preset = new Preset();
  await rejection((await answering(400, standard(preset))).get(''));
  await expect.poll(() => [preset.errorMapping.seen, preset.statuses]).toEqual([[400], [400]]);
});

it('has three ways to keep the stubbed failures of one test from the next', async () => {
  const make = (circuitBreaker) => standard({ retry: false, circuitBreaker });
  const adapter = stubAdapter();
  adapter.on('GET', '/').reply(500);
  const codeOf = async (stack, options) =>
    (await rejection(createClient({ adapter, stack }).get('https://a.test/', options))).code;
  const shared = make({ failureThreshold: 1 });
  expect([await codeOf(shared), await codeOf(shared)]).toEqual(['HTTP', 'CIRCUIT_OPEN']);
  expect(await codeOf(shared, { circuitBreaker: false })).toBe('HTTP');
  expect(await codeOf(make({ failureThreshold: 1 }))).toBe('HTTP');
  shared.layers.find(({ name }) => name === 'circuitBreaker').reset();
  expect(await codeOf(shared)).toBe('HTTP');
});
