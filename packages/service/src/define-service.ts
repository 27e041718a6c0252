import { type Client, ConfigError } from '@scallion/core';
import { callEndpoint } from './call.js';
import type { EndpointTable, Inferring } from './endpoint.js';
import { enqueuer } from './enqueue.js';
import type { ResultsOf, ServiceHandlers } from './handlers.js';
import { type AnyClient, isObject, readEndpoint, readHandlers } from './read-endpoint.js';
import type { Service } from './service.js';

/**
 * Turns a table of endpoints into an object of typed methods. The table is checked now, and a call's input before it
 * is sent. `handlers` serve each endpoint that has none of its own.
 *
 * @example
 * const users = defineService(client, {
 *   get: { url: '/users/{id}', response: User, onSuccess: ({ body }) => body },
 *   create: { method: 'POST', url: '/users', body: NewUser, response: User },
 * });
 * const user = await users.get({ params: { id: 7 } });
 */
export function defineService<Layers, Responses, const Rows, Given extends object = object>(
  client: Client<Layers>,
  endpoints: EndpointTable<NoInfer<Layers>, Responses, Rows>,
  handlers?: ServiceHandlers<NoInfer<Responses>> & Inferring<Given>,
): Service<Layers, Rows, ResultsOf<Given>> {
  if (typeof client?.with !== 'function' || !isObject(endpoints)) {
    throw new ConfigError('defineService() takes a client, and an object of endpoints by name');
  }
  const shared = handlers === undefined ? {} : readHandlers(handlers);
  const methods = Object.entries(endpoints).map(([name, row]) => {
    const endpoint = readEndpoint(client as AnyClient, name, row, shared);
    const method = (input: unknown = {}): Promise<unknown> => callEndpoint(endpoint, input);
    return [name, Object.freeze(Object.assign(method, { enqueue: enqueuer(endpoint) }))];
  });
  return Object.freeze(Object.fromEntries(methods));
}
