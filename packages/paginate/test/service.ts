import { createClient, createStack } from '@scallion/core';
import { json } from '@scallion/json';
import { serve } from '../../core/test/serve.js';

/** A local JSON service and a client for it. `answer` gets the URL and the request, and returns `{ body, status, …headers }`. */
export async function service(answer, options = {}) {
  const server = await serve((_request, response, received) => {
    const { body = [], status = 200, ...headers } = answer(new URL(received.url, server.url), received);
    response
      .writeHead(status, { 'content-type': 'application/json', ...headers })
      .end(Buffer.from(JSON.stringify(body)));
  });
  const client = createClient({ baseUrl: server.url, stack: createStack(json()), ...options });
  return { server, client, urls: () => server.requests.map(({ url }) => url) };
}

export const next = (url) => `<${url}>; rel="next"`;

/** What an iterator gave, and the error that ended it, if any. */
export async function drain(iterator) {
  const items = [];
  try {
    for await (const item of iterator) items.push(item);
    return { items };
  } catch (error) {
    return { items, error };
  }
}
