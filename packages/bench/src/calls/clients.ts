import http from 'node:http';
import { scallion } from './scallion-client.js';
import { QUERY, type SetUp } from './subject.js';
import { undiciDispatch, undiciInterceptors, undiciRequest } from './undici-clients.js';

const keepAlive = (): http.Agent => new http.Agent({ keepAlive: true });

/** Each imports its library itself, so that a process loads only the one that it measures. */
export const CLIENTS: Record<string, SetUp> = {
  'undici dispatch': undiciDispatch,
  Scallion: scallion,
  'undici.request': undiciRequest,
  'undici.request with interceptors': undiciInterceptors,
  async 'node:http'(origin) {
    const agent = keepAlive();
    return (id) =>
      new Promise((resolve, reject) => {
        const request = http.get(`${origin.http}/users/${id}?fields=name&page=2`, { agent }, (response) => {
          const chunks: Buffer[] = [];
          response.on('data', (chunk) => chunks.push(chunk));
          response.on('end', () => resolve(JSON.parse(String(Buffer.concat(chunks)))));
        });
        request.on('error', reject);
      });
  },
  async fetch(origin) {
    return async (id) => (await fetch(`${origin.http}/users/${id}?fields=name&page=2`)).json();
  },
  async ofetch(origin) {
    const client = (await import('ofetch')).ofetch.create({ baseURL: origin.http });
    return (id) => client(`/users/${id}`, { query: QUERY });
  },
  async axios(origin) {
    const client = (await import('axios')).default.create({ baseURL: origin.http, httpAgent: keepAlive() });
    return async (id) => (await client.get(`/users/${id}`, { params: QUERY })).data;
  },
  async got(origin) {
    const client = (await import('got')).default.extend({ prefixUrl: origin.http, agent: { http: keepAlive() } });
    return (id) => client.get(`users/${id}`, { searchParams: QUERY }).json();
  },
  async ky(origin) {
    const client = (await import('ky')).default;
    return (id) => client.get(`${origin.http}/users/${id}`, { searchParams: QUERY }).json();
  },
};
