import { cache, httpCache } from '@scallion/cache';
import { createClient, createStack } from '@scallion/core';

export const WRITTEN_AT = Date.UTC(2026, 11, 21);

/** The calls that wrote the sample, each of which it must answer. */
export function sampleCalls(store, adapter) {
  const on = (layer) => createClient({ baseUrl: 'https://shop.example', adapter, stack: createStack(layer) });
  const [plain, http] = [on(cache({ store })), on(httpCache({ store, shared: false }))];
  return [
    () => plain.get('/prices?q=é', { auth: { bearer: 'ann' }, headers: { 'x-tenant': 'a' } }),
    () => plain.get('/moved', { cache: { key: 'moved', group: 'all' }, tls: { cert: 'cert', key: 'key' } }),
    () => http.get('/prices', { auth: { bearer: 'ann' }, headers: { 'accept-language': 'fr', 'x-size': 'l' } }),
  ];
}

export const SAMPLE_RESPONSE = {
  status: 203,
  statusText: 'Non-Authoritative Information',
  headers: [
    ['cache-control', 'max-age=60'],
    ['vary', 'accept-language, x-size'],
    ['set-cookie', 'a=1'],
    ['set-cookie', 'b=2'],
    ['x-note', 'café'],
  ],
  body: Buffer.from([0, 255, 13, 10, 128]),
};
