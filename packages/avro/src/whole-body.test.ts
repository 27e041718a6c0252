import { avro } from '@scallion/avro';
import { createClient, createStack } from '@scallion/core';
import avsc from 'avsc';
import { expect, it } from 'vitest';
import { serve } from '../../core/test/serve.js';

const headers = { 'content-type': 'avro/binary' };

async function echo(schema) {
  const server = await serve((_request, response, { body }) => {
    response.writeHead(200, headers).end(body);
  });
  return { server, client: createClient({ baseUrl: server.url, stack: createStack(avro({ schema })) }) };
}

it('encodes a string as a value, and sends bytes as they are', async () => {
  const { client, server } = await echo('string');
  expect((await client.post('/', { headers, body: 'hi' })).bytes).toEqual(Buffer.from([4, 0x68, 0x69]));
  expect((await client.post('/', { headers, body: Buffer.from([2, 0x68]) })).body).toBe('h');
  await expect(client.post('/', { headers, body: '12', avro: { schema: 'long' } })).rejects.toThrow(/cannot encode/);
  expect(server.requests).toHaveLength(2);
});

it("refuses avsc's Type, which has dropped its logical types", () => {
  expect(() => avro({ schema: avsc.Type.forSchema('long') })).toThrow(/as JSON or its text/);
});
