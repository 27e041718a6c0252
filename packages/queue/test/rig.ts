import { setTimeout as sleep } from 'node:timers/promises';
import { createClient, createStack } from '@scallion/core';
import { serve } from '../../core/test/serve.js';

/** A client on `layers`, and a service with `/hang`, `/wait/<ms>` and `/once/<status>` that answers `{ n, url, user }`. */
export async function rig(...layers) {
  const seen = { urls: [], open: 0, peak: 0 };
  const server = await serve(async ({ url, headers }, response) => {
    const [, kind, value] = url.split('/');
    const status = kind === 'once' && !seen.urls.includes(url) ? Number(value) : 200;
    const n = seen.urls.push(url);
    seen.peak = Math.max(seen.peak, ++seen.open);
    response.on('close', () => seen.open--);
    if (kind === 'hang') return;
    if (kind === 'wait') await sleep(Number(value));
    response.writeHead(status, { 'content-type': 'application/json' });
    response.end(JSON.stringify({ n, url, user: headers.authorization }));
  });
  return { client: createClient({ baseUrl: server.url, stack: createStack(...layers) }), seen };
}
