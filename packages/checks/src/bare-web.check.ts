import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createContext, runInContext } from 'node:vm';
import { deflateRawSync } from 'node:zlib';
import { build } from 'esbuild';
import { beforeAll, expect, test } from 'vitest';
import { root } from './workspace.js';

const WEB_GLOBALS =
  `AbortController AbortSignal Blob DOMException Event EventTarget File FormData Headers MessageChannel
  ReadableStream Request Response TextDecoder TextEncoder URL URLSearchParams atob btoa console performance queueMicrotask
  clearInterval clearTimeout`.split(/\s+/);
let bundle = '';

beforeAll(async () => {
  const stems = readdirSync(join(root, 'dist/web')).filter((name) => name.endsWith('.js') && name !== 'otel.js');
  const contents = `${stems.map((name, index) => `import * as m${index} from './dist/web/${name}';`).join('')}
    Object.assign(globalThis, ${stems.map((_name, index) => `m${index}`)});`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: root },
    bundle: true,
    platform: 'browser',
    write: false,
  });
  bundle = outputFiles.map(({ text }) => text).join('');
});

/** Runs a function's body beside every export, on an insecure origin that forbids `eval`. Timers are numbers. */
async function onTheWeb(body: string, given = {}) {
  const context = createContext(
    {
      ...Object.fromEntries(WEB_GLOBALS.map((name) => [name, Reflect.get(globalThis, name)])),
      setTimeout: (...args: [() => void, number]) => Number(setTimeout(...args)),
      setInterval: (...args: [() => void, number]) => Number(setInterval(...args)),
      crypto: { getRandomValues: (array: Uint8Array) => crypto.getRandomValues(array) },
      ...given,
    },
    { codeGeneration: { strings: false } },
  );
  runInContext(bundle, context);
  const prelude = `const stub = stubAdapter();
    const on = (...layers) => createClient({ baseUrl: 'https://shop.example', adapter: stub, stack: createStack(...layers) });`;
  return JSON.parse(JSON.stringify(await runInContext(`(async () => {${prelude}${body}})()`, context)));
}

test('the standard stack retries with one key, and caches', async () => {
  const [keys, source, statusText] = await onTheWeb(`
    stub.on('POST', '/orders', { body: { id: 1 } }).reply(503).reply(201, {});
    stub.on('GET', '/prices').reply(200, { price: 'é' }, { 'cache-control': 'max-age=60' });
    const stack = standard({ httpCache: { shared: false }, retry: { idempotencyKey: true } });
    const client = createClient({ baseUrl: 'https://shop.example', adapter: stub, stack });
    const { statusText } = await client.post('/orders', { body: { id: 1 } });
    await client.get('/prices');
    const { source } = await client.get('/prices');
    return [stub.requests.slice(0, 2).map(({ headers }) => headers.get('idempotency-key')), source, statusText];`);
  expect(keys[0]).toMatch(/^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/);
  expect([keys[1], source, statusText]).toEqual([keys[0], 'cache', 'Created']);
});

test('an entry that Node stored is found and read', async () => {
  const sample = JSON.parse(readFileSync(join(root, 'packages/cache/test/format-1.json'), 'utf8'));
  const get = (key: string) => sample[key] && new Uint8Array(Buffer.from(sample[key], 'base64'));
  const body = `Date.now = () => Date.UTC(2026, 11, 21) + 1000;
    const options = { cache: { key: 'moved', group: 'all' }, tls: { cert: 'cert', key: 'key' } };
    return [...(await on(cache({ store })).get('/moved', options)).bytes];`;
  expect(await onTheWeb(body, { store: { get, set() {}, add: () => true, delete() {} } })).toEqual([
    0, 255, 13, 10, 128,
  ]);
});

test.each([
  ['a browser', {}],
  ['workerd', { WebSocketPair: class {} }],
])('calls with a token keep their order in a line, in %s', async (_name, given) => {
  const body = `stub.on('GET', '/{id}').reply(200);
    const client = on(bearer({ token: async () => 't' }), limit({ concurrency: 1 }));
    await Promise.all([1, 2, 3].map((id) => client.get('/' + id)));
    return stub.requests.map(({ url, headers }) => url.pathname + headers.get('authorization'));`;
  expect(await onTheWeb(body, given)).toEqual(['/1Bearer t', '/2Bearer t', '/3Bearer t']);
});

test("a shared rate's key is the one that Node makes", async () => {
  const body = `stub.on('GET', '/').reply(200);
    const keys = [];
    const run = async (_script, _count, key) => (keys.push(key), [1, 0, 0, 0]);
    const redis = { eval: run, evalsha: run, getBuffer() {} };
    await on(limit({ name: 'é', key: () => 'k', rate: { calls: 5, per: 1000 }, redis })).get('/');
    return keys[0];`;
  const hash = createHash('sha256').update('["é",1000,"k"]').digest('base64url');
  expect(await onTheWeb(body)).toBe(`scallion:limit:${hash}`);
});

test('events, lines and pages are read', async () => {
  const body = `const all = async (items) => { const found = []; for await (const item of items) found.push(item); return found; };
    stub.on('GET', '/events').reply(200, 'id: é\\ndata: ü\\n\\n', { 'content-type': 'text/event-stream' });
    stub.on('GET', '/lines').reply(200, '"é"\\n2\\n', { 'content-type': 'application/x-ndjson' });
    stub.on('GET', '/pages').reply(200, [1], { link: '</pages?page=2>; rel=next' }).reply(200, [2]);
    const client = on(json());
    return [
      await all(sse(client, { method: 'GET', url: '/events' }, { reconnect: false })),
      await all(ndjson(client, { method: 'GET', url: '/lines' })),
      await all(paginate(client, { method: 'GET', url: '/pages' }, { strategy: byLink() })),
    ];`;
  expect(await onTheWeb(body)).toEqual([[{ event: 'message', data: 'ü', id: 'é' }], ['é', 2], [1, 2]]);
});

test('Avro is written and read, and a deflated block is bounded', async () => {
  const body = `const fields = [{ name: 'name', type: ['null', 'string'] }, { name: 'price', type: { type: 'bytes', logicalType: 'decimal', precision: 5, scale: 2 } }];
    const headers = { 'content-type': 'avro/binary' };
    stub.on('POST', '/').reply(({ bytes }) => ({ body: bytes, headers }));
    stub.on('GET', '/').reply(200, container, headers);
    const client = on(avro({ schema: { type: 'record', name: 'Item', fields }, framing: 'container' }));
    return [
      (await client.post('/', { headers, body: [{ name: 'é', price: '1.50' }] })).body,
      (await on(avro()).get('/')).body,
      await on(avro({ limits: { maxDecompressedBytes: 10 } })).get('/').catch((error) => error.name),
    ];`;
  const counted = (bytes: string | Buffer) => Buffer.concat([Buffer.of(2 * bytes.length), Buffer.from(bytes)]);
  const header = ['avro.schema', '"string"', 'avro.codec', 'deflate'].map(counted);
  const sync = Buffer.alloc(16, 7);
  // Python's writers leave three bytes of a checksum after the data.
  const block = counted(Buffer.concat([deflateRawSync(counted('a'.repeat(40))), Buffer.alloc(3)]));
  const container = Buffer.concat([
    Buffer.from('Obj\x01\x04'),
    ...header,
    Buffer.of(0),
    sync,
    Buffer.of(2),
    block,
    sync,
  ]);
  expect(await onTheWeb(body, { container })).toEqual([
    [{ name: 'é', price: '1.50' }],
    ['a'.repeat(40)],
    'TooLargeError',
  ]);
});

test('the kits that need Node say so', async () => {
  const body = `const kits = [startServer, adapterSuite, middlewareSuite, storeSuite, recorder];
    return Promise.all(kits.map((kit) => (async () => kit())().catch((error) => error.name)));`;
  expect(await onTheWeb(body)).toEqual(Array(5).fill('ConfigError'));
});

test('invalid JSON is an error that says where, and quotes nothing', async () => {
  const body = `const headers = { 'content-type': 'application/json' };
    const answering = (body) => on(json()).with({ adapter: async () => createResponse({ headers, body }) });
    const faultOf = (body) => answering(body).get('/').catch(({ code, message }) => [code, message]);
    return Promise.all(['{"hush" 1}', 'hush', '<hush>'].map(faultOf));`;
  const faults = await onTheWeb(body);
  expect(faults).toEqual(
    ['Invalid JSON at position 8', 'Invalid JSON', 'HTML'].map((text) => ['DECODE', expect.stringContaining(text)]),
  );
  expect(JSON.stringify(faults)).not.toContain('hush');
});

test("a form of the form-data package's Node build is refused, and nothing is sent", async () => {
  const body = `const form = { getBoundary: () => 'b', _streams: [] };
    return [await on().post('/', { body: form }).catch((error) => error.message), stub.requests.length];`;
  expect(await onTheWeb(body)).toEqual([expect.stringContaining('Here, use `FormData`'), 0]);
});
