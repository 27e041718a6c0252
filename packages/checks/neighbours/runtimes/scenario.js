import { createClient, createStack, fetchAdapter, redirects, toFetch, undiciAdapter } from 'scallion';
import { clientCredentials } from 'scallion/auth';
import { avro } from 'scallion/avro';
import { cache, dedupe, httpCache } from 'scallion/cache';
import { logger, monitor } from 'scallion/instrumentation';
import { json, ndjson } from 'scallion/json';
import { limit } from 'scallion/limit';
import { paginate } from 'scallion/paginate';
import { createQueue } from 'scallion/queue';
import { defineService } from 'scallion/service';
import { sse } from 'scallion/sse';
import { standard } from 'scallion/standard';
import { stubAdapter } from 'scallion/testing';

const BYTES = [0, 255, 13, 10, 200];
const file = () => new File([new Uint8Array(BYTES)], 'é.bin');

async function all(items) {
  const list = [];
  for await (const item of items) list.push(item);
  return list;
}

async function* pieces() {
  yield 'a';
  yield new Uint8Array([98]);
}

/** Clients as an application makes them, once, while its modules load. */
export function connect({ api, useFetch }) {
  const client = createClient({ baseUrl: api, stack: standard(), ...(useFetch && { adapter: fetchAdapter() }) });
  const auth = clientCredentials({ tokenUrl: `${api}/token`, clientId: 'a', clientSecret: 'é' });
  const shared = client.use(auth, dedupe(), limit({ concurrency: 1, rate: { calls: 2, per: 50 } }));
  return { client, shared };
}

/** A store on the server, so that one runtime reads what another wrote. */
function remoteStore(client) {
  const raw = client.with({ stack: createStack() });
  const set = async (key, body) => void (await raw.post('/store', { query: { key }, body }));
  const get = async (key) => {
    const { ok, bytes } = await raw.get('/store', { query: { key } });
    return ok ? bytes : undefined;
  };
  const add = async (key, value) => (await get(key)) === undefined && set(key, value).then(() => true);
  return {
    get,
    set,
    add,
    delete: async (key) => void (await raw.delete('/store', { query: { key } })),
    timeout: 10_000,
  };
}

/** What each step gave, or the code of its error. `other` is a second origin. */
export async function runScenario({ name, api, other }, { client, shared }) {
  const body = async (call) => (await call).body;
  const to = (url, options, status) => client.get('/redirect', { query: { to: url, status }, ...options });
  const coded = async (coding) => {
    const { body, headers } = await client.get('/coded', { query: { coding } });
    return [body.length, headers.get('content-encoding'), headers.get('content-length')];
  };
  const upload = async (options) => {
    const { text, headers } = await body(client.post('/echo', options));
    return [text, headers['content-length'] ?? null];
  };
  const sharedEntry = async (layer, id) => {
    const cached = client.use(layer);
    const response = await cached.get('/stored', { query: { id, é: 1 }, auth: { bearer: 'é' } });
    // A write does not hold up the answer.
    await new Promise((resolve) => setTimeout(resolve, 300));
    return [response.source, response.body];
  };
  const steps = {
    get: async () => (await body(client.get('/echo', { query: { id: name } }))).method,
    preflights: () => body(client.get('/hits', { query: { of: `preflight ${name}` } })),
    post: () => upload({ body: { a: 'é', big: 2n ** 64n } }),
    basicAuth: async () =>
      (await body(client.get('/echo', { auth: { username: 'é', password: 'b' } }))).headers.authorization,
    retry: async () => {
      const { body, attempts } = await client.get('/flaky', { query: { id: name } });
      return [body, attempts];
    },
    redirect: async () => {
      const { url, via } = await to('/echo');
      return [url.href.replace(api, ''), via.length];
    },
    redirectedForm: () =>
      body(client.post('/redirect', { query: { to: '/form', status: 307 }, form: { file: file() } })),
    authorizationAbroad: async () => {
      const { url, body } = await to(`${other}/echo`, { auth: { bearer: 'a' } });
      return [url.origin === other, 'authorization' in body.headers];
    },
    keyAbroad: async () => 'x-api-key' in (await body(to(`${other}/echo`, { headers: { 'x-api-key': 'a' } }))).headers,
    forwardedKey: async () =>
      (await body(to(`${other}/echo`, { headers: { 'x-api-key': 'a' }, forwardHeaders: ['x-api-key'] }))).headers[
        'x-api-key'
      ],
    sameOrigin: () => body(to(`${other}/echo`, { sameOrigin: true })),
    noRedirects: async () => (await to('/echo', { redirects: false, errorMapping: false })).status,
    oneRedirect: async () => (await to('/echo', { redirects: 1 })).status,
    hops: async () => {
      let hops = 0;
      const count = (_ctx, next) => {
        hops++;
        return next();
      };
      await to('/echo', { stack: createStack(redirects(), count) });
      return hops;
    },
    gzip: () => coded('gzip'),
    deflate: () => coded('deflate'),
    brotli: () => coded('br'),
    brokenGzip: () => body(client.get('/coded', { query: { coding: 'gzip', broken: 1 }, retry: false })),
    charset: () => body(client.get('/legacy')),
    form: () => body(client.post('/form', { form: { a: 'é', file: file(), blob: new Blob(['a']) } })),
    formData: () => {
      const form = new FormData();
      form.append('file', new Blob([new Uint8Array(BYTES)]), 'é.bin');
      return body(client.use((ctx, next) => ctx.request.body && next()).post('/form', { body: form }));
    },
    diskFile: async () => {
      if (globalThis.Bun === undefined) return 'not Bun';
      await Bun.write('disk.bin', new Uint8Array(BYTES));
      return (await body(client.post('/form', { form: { file: Bun.file('disk.bin') } }))).fields;
    },
    blob: () => upload({ body: new Blob(['é']) }),
    progress: async () => {
      const seen = [];
      const sent = await upload({
        body: 'é',
        onProgress: (step) => step.direction === 'upload' && seen.push(step.bytes),
      });
      return [...sent, seen];
    },
    streamUp: () => upload({ body: pieces() }),
    sizedStreamUp: () => upload({ body: pieces(), headers: { 'content-length': 2 } }),
    streamDown: async () => {
      const { stream } = await client.get('/open', { stream: true });
      for await (const chunk of stream) return new TextDecoder().decode(chunk);
    },
    abort: () => client.get('/silent', { signal: AbortSignal.timeout(50) }),
    timeout: () => client.get('/silent', { timeout: 50 }),
    reset: () => body(client.get('/reset', { retry: false })),
    cut: () => body(client.get('/cut', { retry: false })),
    wrongLength: () =>
      upload({ body: pieces(), headers: { 'content-length': 3 }, retry: false, circuitBreaker: false }),
    lines: async () => all(ndjson(client, { url: '/lines' })),
    cookie: async () => (await body(client.get('/echo', { headers: { cookie: 'a=b' } }))).headers.cookie,
    tls: async () => (await client.get('/echo', { tls: { minVersion: 'TLSv1.3' } })).status,
    undici: () => typeof undiciAdapter(),
    toFetch: async () => (await (await toFetch(client)(`${api}/redirect?to=/echo`)).json()).method,
    toFetchPost: async () =>
      (await (await toFetch(client)(new Request(`${api}/echo`, { method: 'POST', body: 'é' }))).json()).text,
    relative: async () => (await createClient({ baseUrl: '/', stack: standard() }).get('echo')).status,
    relativeCall: async () => (await createClient().get('/echo')).status,
    keyAtHome: async () => {
      const page = createClient({ baseUrl: '/', stack: standard(), headers: { 'x-api-key': 'a' }, retry: false });
      const home = await page.get('/redirect', { query: { to: '/echo' } });
      const abroad = await page.safe.get('/redirect', { query: { to: `${api}/echo?id=leak` } });
      return [home.body.headers['x-api-key'], abroad.error?.code, await body(client.get('/hits?of=echo+leak'))];
    },
    auth: async () => (await body(shared.get('/echo'))).headers.authorization,
    memoryCache: async () => {
      const cached = client.use(cache({ ttl: 60_000 }));
      return [(await cached.get('/echo')).source, (await cached.get('/echo')).source];
    },
    sharedCache: () => sharedEntry(cache({ ttl: 600_000, store: remoteStore(client) }), 'cache'),
    sharedHttpCache: () => sharedEntry(httpCache({ store: remoteStore(client) }), 'http'),
    queue: async () => {
      const queue = createQueue({ concurrency: 2 });
      for (const url of ['/echo', '/slow']) queue.add(client, { url }, { onComplete: ({ ok }) => ok });
      return (await queue.run()).map(({ handled }) => handled);
    },
    paginate: () => all(paginate(client, { url: '/pages' })),
    sse: async () => (await all(sse(client, { url: '/events' }))).map(({ data }) => data),
    service: async () => (await defineService(client, { find: { url: '/echo' } }).find()).status,
    avro: () => {
      const fields = [
        { name: 'id', type: 'long' },
        { name: 'name', type: 'string' },
      ];
      const stack = createStack(json(), avro({ schema: { type: 'record', name: 'User', fields } }));
      return body(
        client.post('/mirror', { stack, body: { id: 7, name: 'é' }, headers: { 'content-type': 'avro/binary' } }),
      );
    },
    stub: () => {
      const adapter = stubAdapter();
      adapter.on('GET', '/a').reply(200, { a: 'é' });
      return body(client.get('/a', { adapter }));
    },
    instrumentation: async () => {
      const seen = [];
      const log = () => seen.push('logged');
      const layers = [
        logger({ logger: { debug: log, info: log, warn: log, error: log } }),
        monitor(({ status }) => seen.push(status)),
      ];
      await client.get('/echo', { stack: createStack(...layers) });
      return [seen.includes('logged'), seen.includes(200)];
    },
  };
  const results = {};
  for (const [step, run] of Object.entries(steps)) {
    try {
      results[step] = await run();
    } catch (error) {
      results[step] = typeof error.code === 'string' ? error.code : String(error);
    }
  }
  return results;
}
