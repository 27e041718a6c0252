import {
  type CallOptions,
  type Client,
  ConfigError,
  lazySchema,
  parseSettings,
  type SafeResult,
  type StackEntry,
} from '@scallion/core';
import * as z from 'zod';
import { isFailedCall, send } from './call.js';
import { checkInput, readInput, takeHandlers } from './check-input.js';
import type { Handlers } from './handlers.js';
import { type AnyClient, type AnyOptions, aFunction, type ReadyEndpoint } from './read-endpoint.js';

/** What `enqueue` needs of the queue that `createQueue` makes. */
export type QueueLike = {
  add(
    client: Client<unknown>,
    request: CallOptions<unknown>,
    options: { onComplete: (result: SafeResult) => unknown },
  ): Promise<unknown>;
};

type Enqueue = (queue: QueueLike, input?: unknown, options?: unknown) => Promise<unknown>;

const Options = lazySchema(
  () => z.strictObject({ onComplete: aFunction<(result: SafeResult & { handled: unknown }) => unknown>() }),
  () => ({}),
);

export function enqueuer(endpoint: ReadyEndpoint): Enqueue {
  const { label, method, url } = endpoint;
  // Made once, since a queue shares identical GETs only within one client.
  const client = checking(endpoint, endpoint.client);

  return (queue, input = {}, options = undefined) => {
    if (typeof queue?.add !== 'function') throw new ConfigError(`enqueue() of ${label} takes a queue first`);
    const [given, handlers] = takeHandlers(endpoint, readInput(endpoint, input));
    const request = { ...given, method, url };
    const ownHandler = options === undefined ? undefined : parseSettings('enqueue()', Options, options).onComplete;
    return queue.add(client, request, {
      async onComplete(result) {
        const handled = await handle(handlers, result);
        return ownHandler === undefined ? handled : ownHandler({ ...result, handled });
      },
    });
  };
}

/**
 * The client as a queue uses it, with the input checked inside `request`. A call thus takes its place in the queue at
 * once, even under an async schema, and bad input is one failed result among the others.
 */
function checking(endpoint: ReadyEndpoint, client: AnyClient): AnyClient {
  return {
    with: (options: AnyOptions) => checking(endpoint, client.with(options)),
    use: (...layers: StackEntry[]) => checking(endpoint, client.use(...layers)),
    request: async (request: AnyOptions) => send(endpoint, client, await checkInput(endpoint, request)),
  } as AnyClient;
}

async function handle({ onSuccess, onFailure }: Handlers, result: SafeResult): Promise<unknown> {
  if (result.ok) return onSuccess === undefined ? result.response : onSuccess(result.response);
  if (onFailure === undefined || !isFailedCall(result.error)) return undefined;
  try {
    return await onFailure(result.error);
  } catch (thrown) {
    // A rethrow declines to stand in. The result has that error already, and the queue would bury it in another.
    if (thrown === result.error) return undefined;
    throw thrown;
  }
}
