import { type Client, createStack, defineMiddleware, HttpError, type Layer } from '@scallion/core';
import { queryCodec } from './query.js';
import type { StyleOf } from './settings.js';

const NOT_MODIFIED = 304;

/** The client for one path of the document: the whole stack, inside a layer that names the route. */
export function clientFor(client: Client, path: string, styleOf: StyleOf): Client {
  const mapsErrors = client.stack.layers.some(({ kinds }) => kinds.includes('errorMapping'));
  const layer: Layer = defineMiddleware({
    name: 'openApi',
    onCall({ request }) {
      request.route = path;
    },
    // Without this, an error's body would come back under the type of a 2xx body.
    after(_ctx, { outcome }) {
      if (mapsErrors || !outcome.ok || outcome.response.ok || outcome.response.status === NOT_MODIFIED) return;
      throw new HttpError(outcome.response);
    },
  });
  return client.with({ stack: createStack(layer, client.stack), queryCodec: queryCodec(styleOf) });
}
