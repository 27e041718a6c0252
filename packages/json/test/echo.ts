import { createClient, createStack } from '@scallion/core';
import { type JsonSettings, json } from '@scallion/json';
import { serve } from '../../core/test/serve.js';

/** A client with `json()`, whose `read` has a local server answer with the given body. */
export async function echo(settings?: JsonSettings) {
  const server = await serve((_request, response, { headers, body }) => {
    response.writeHead(Number(headers['x-status'] ?? 200), { 'content-type': headers['content-type'] ?? '' }).end(body);
  });
  const client = createClient({ baseUrl: server.url, stack: createStack(json(settings)) });
  const read = async (body: string | Uint8Array, type = 'application/json', status = 200) =>
    (await client.post('/', { body, headers: { 'content-type': type, 'x-status': String(status) } })).body;
  return { server, client, read };
}
