import type { Client } from '../client/client-types.js';
import { CHOSEN_TIMEOUTS } from '../client/defaults-view.js';
import type { RequestOptions } from '../client/options.js';
import { oneOf, settingsOf } from '../errors/checks.js';
import { ConfigError, RedirectError } from '../errors/errors.js';
import { parseSettings } from '../errors/parse-settings.js';
import type { HttpResponse } from '../message/message.js';
import { isKnownAs } from '../stack/order.js';
import { FOLLOWED } from '../stack/redirects.js';
import { createStack, isStack, type NoLayers } from '../stack/stack.js';
import { everyStatus } from './every-status.js';
import { readArguments, toRejection } from './fetch-call.js';
import { gather } from './gather.js';
import { toWebResponse } from './web-response.js';

/** What `toFetch` takes. */
export interface ToFetchSettings {
  /**
   * `'auto'`, the default, buffers a body that is small and comes promptly, so that layers can store, share and retry it,
   * and streams any other. `false` buffers every body, and `true` resolves at the headers.
   *
   * Small is up to 1 MiB after decompression. Prompt is within 1 s of the headers, or 100 ms for a chunked or
   * compressed body. Event streams, NDJSON and JSON sequences are streamed at once. Only the client's `streamStatuses`
   * are ever streamed, under its `idle` timeout and its limit on unread streams.
   */
  stream?: boolean | 'auto';
}

/**
 * Makes a `fetch` that runs through a client's stack, for an SDK that takes one. Every status resolves, an abort rejects
 * with the signal's reason, and any other failure with a `TypeError` whose `cause` is the client's error.
 *
 * Only `http:` and `https:` work, and a relative string goes under the base URL. Headers are laid over the client's:
 * `accept` falls back to any type, and `host` is ignored. A stream as `body` needs `duplex: 'half'`. Layers see bodies
 * as text or bytes, and an `HttpError` that one throws resolves with its response. Unlike fetch's, a response's headers
 * can be changed, and a decompressed one has no `content-encoding` or `content-length`.
 *
 * @example
 * const graph = new GraphQLClient('https://graph.internal', { fetch: toFetch(client) });
 */
export function toFetch<Layers>(client: Client<Layers>, settings: ToFetchSettings = {}): typeof fetch {
  if (!isStack(client?.stack)) throw new ConfigError('toFetch() takes a client, from createClient()');
  const schema = settingsOf<ToFetchSettings>({ stream: oneOf(true, false, 'auto') });
  const { stream = 'auto' } = parseSettings('toFetch()', schema, settings);
  const base = client as unknown as Client;
  const usual = base.with({
    stack: createStack(everyStatus, base.stack, ...(stream === 'auto' ? [gather] : [])),
    headers: { accept: (base.defaults.headers as Record<string, string>).accept ?? '*/*' },
    // The caller of a fetch reads the status and the bytes for itself.
    ...skipping(base, 'codec', 'errorMapping'),
  });
  // This kind of cache takes no notice of `cache-control`.
  const uncached = usual.with(skipping(base, 'cache'));
  // A caller that passes a signal keeps the time itself, and may rightly wait for minutes.
  const patient = {
    total: false,
    idle: false,
    ...(base.defaults as { [CHOSEN_TIMEOUTS]?: object })[CHOSEN_TIMEOUTS],
  } as const;

  return async function fetch(input, init) {
    const call = await readArguments(usual, input, init);
    const { url, method, headers, body, signal, redirect } = call;
    const options: RequestOptions<NoLayers, URL> = { url, method, headers, body, signal, stream: stream === true };
    if (signal !== undefined) options.timeout = patient;
    if (redirect !== 'follow') options.redirects = false;
    let response: HttpResponse | undefined;
    try {
      response = await (call.wantsFresh ? uncached : usual).request(options);
      // A layer may have answered in spite of the abort.
      if (signal?.aborted) throw signal.reason;
      if (redirect === 'error' && FOLLOWED.has(response.status))
        throw new RedirectError("Got a redirect, and `redirect` is 'error'", { response });
      return toWebResponse(response, call);
    } catch (error) {
      response?.stream.cancel();
      throw toRejection(error, signal, 'fetch failed');
    }
  };
}

/** The options that turn off the layers of these kinds, whatever their names. */
function skipping({ stack }: Client, ...kinds: string[]): Record<never, false> {
  const layers = stack.layers.filter((layer) => kinds.some((kind) => isKnownAs(layer, kind)));
  return Object.fromEntries(layers.map(({ name }) => [name, false]));
}
