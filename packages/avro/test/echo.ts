import { type AvroOptions, type AvroSettings, avro } from '@scallion/avro';
import { createClient, createStack } from '@scallion/core';
import { rejection, serve } from '../../core/test/serve.js';

export const AVRO = { 'content-type': 'avro/binary' };

/** A client with `avro()`, whose server answers with the body and type that it was sent. */
export async function echo(settings?: AvroSettings) {
  const server = await serve((_request, response, { headers, body }) => {
    response.writeHead(Number(headers['x-status'] ?? 200), { 'content-type': headers['content-type'] ?? '' }).end(body);
  });
  const client = createClient({ baseUrl: server.url, stack: createStack(avro(settings)) });
  const send = (body: unknown, options: AvroOptions = {}) => client.post('/', { body, headers: AVRO, avro: options });
  const read = async (body: unknown, options?: AvroOptions) => (await send(body, options)).body;
  const refusal = (body: unknown, options?: AvroOptions) => rejection(send(body, options));
  return { server, client, send, read, refusal };
}
