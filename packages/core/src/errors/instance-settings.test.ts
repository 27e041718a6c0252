import { bearer } from '@scallion/auth';
import { createClient, createStack, defineMiddleware, parseSettings } from '@scallion/core';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { serve } from '../../test/serve.js';

async function headersWith(layer) {
  const server = await serve((_request, response) => response.end());
  await createClient({ baseUrl: server.url, stack: createStack(layer) }).get('');
  return server.requests[0].headers;
}

test('a definition that is an instance is `this` in its methods, inherited ones too', async () => {
  class Counted {
    calls = 0;
    onCall() {
      this.calls++;
    }
  }
  class Tenant extends Counted {
    #id = 'acme';
    header = 'x-tenant';
    get name() {
      return `tenant-${this.#id}`;
    }
    async handle(ctx, next) {
      ctx.request.headers.set(this.header, this.#id);
      await next();
    }
  }
  const tenant = new Tenant();
  const layer = defineMiddleware(tenant);
  expect(await headersWith(layer)).toMatchObject({ 'x-tenant': 'acme' });
  expect([layer.name, tenant.calls]).toEqual(['tenant-acme', 1]);
});

test("a layer's settings may be an instance", async () => {
  class Source {
    prefix = 'a';
    #token = 'b';
    token() {
      return this.prefix + this.#token;
    }
  }
  expect(await headersWith(bearer(new Source()))).toMatchObject({ authorization: 'Bearer ab' });
});

test('a typo in mere data, and a bad value in an instance, are refused', () => {
  class Data {
    limt = 1;
  }
  class Policy {
    limit = 'x';
    helper() {}
  }
  const schema = z.strictObject({ limit: z.number().optional() });
  expect(() => defineMiddleware({ name: 'a', handle() {}, befor() {} })).toThrow('befor');
  expect(() => parseSettings('a()', schema, new Data())).toThrow('limt');
  expect(() => parseSettings('a()', schema, new Policy())).toThrow('limit: ');
});

test('a schema that asks for an instance gets it', () => {
  class Tenant {
    id = 7;
    label() {}
  }
  const tenant = new Tenant();
  const toId = z.instanceof(Tenant).transform(({ id }) => id);
  expect(parseSettings('a()', z.instanceof(Tenant), tenant)).toBe(tenant);
  expect(parseSettings('a()', toId, tenant)).toBe(7);
});
