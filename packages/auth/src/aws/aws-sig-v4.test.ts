import { createHash } from 'node:crypto';
import { Readable } from 'node:stream';
import { inspect } from 'node:util';
import { cache, dedupe, httpCache } from '@scallion/cache';
import { createClient } from '@scallion/core';
import { retry } from '@scallion/retry';
import { standard } from '@scallion/standard';
import { Hash } from '@smithy/hash-node';
import { SignatureV4 } from '@smithy/signature-v4';
import fc from 'fast-check';
import { CookieJar } from 'tough-cookie';
import { describe, expect, it, vi } from 'vitest';
import { rejection, serve } from '../../../core/test/serve.js';
import { clientOf, stopClock } from '../../test/service.js';
import { awsSigV4, cookies } from '../index.js';
import * as nodeHashes from './hashes.js';
import * as webHashes from './hashes.web.js';

const KEY = { accessKeyId: 'AKIDTEST', secretAccessKey: 'hush/secret+key', sessionToken: 'hush-session' };
const region = 'eu-west-1';
const signer = (settings = {}) => awsSigV4({ region, service: 'execute-api', credentials: KEY, ...settings });
const serveOk = () => serve((_request, response) => response.writeHead(200, { 'cache-control': 'max-age=60' }).end());
const keysAt = (server) => server.requests.map(({ headers }) => /Credential=(\w+)/.exec(headers.authorization)?.[1]);

/** Has the AWS SDK sign what a server received, and expects the same signature. */
async function expectValid({ method, url, headers, body }, service = 'execute-api') {
  const [path, ...search] = url.split('?');
  const params = new URLSearchParams(`?${search.join('?')}`);
  const names = /SignedHeaders=([^,]+)/.exec(headers.authorization)[1].split(';');
  expect(names).toEqual(expect.arrayContaining(Object.keys(headers).filter((name) => /^(host$|x-amz-)/.test(name))));
  const isS3 = service === 's3';
  const sha256 = Hash.bind(null, 'sha256');
  const sdk = new SignatureV4({ region, service, credentials: KEY, sha256, uriEscapePath: !isS3, applyChecksum: isS3 });
  const request = {
    method,
    path,
    query: Object.fromEntries([...params.keys()].map((name) => [name, params.getAll(name)])),
    headers: Object.fromEntries(names.map((name) => [name, headers[name]])),
    body,
  };
  const signingDate = new Date(headers['x-amz-date'].replace(/(....)(..)(..T..)(..)/, '$1-$2-$3:$4:'));
  expect(headers.authorization).toBe((await sdk.sign(request, { signingDate })).headers.authorization);
}

it.for(['execute-api', 's3'])("agrees with the AWS SDK's signer on generated requests to %s", async (service) => {
  const server = await serveOk();
  const client = clientOf(server, signer({ service }));
  const text = fc.string({ unit: fc.constantFrom(..."aB1-_.~ +%&=/?:@!*'(),;$[]|é日😀"), maxLength: 6 });
  const spelled = fc.oneof(text.map(encodeURIComponent), fc.stringMatching(/^[a-c!*()+,:=@$]{0,4}$/));
  const requests = fc.record({
    method: fc.constantFrom('POST', 'PUT', 'DELETE'),
    segments: fc.array(spelled, { maxLength: 4 }),
    query: fc.array(fc.tuple(fc.oneof(text, fc.constantFrom('a', 'a-', 'a1')), text), { maxLength: 5 }),
    headers: fc.dictionary(fc.constantFrom('X-Amz-Meta-A', 'x-b', 'x-b-c'), fc.stringMatching(/^[a-c ,"\t]{0,9}$/)),
    body: fc.oneof(fc.constant(undefined), text, fc.uint8Array()),
  });
  const property = fc.asyncProperty(requests, async ({ method, segments, query, headers, body }) => {
    const url = new URL(`${server.url}/${segments.join('/')}?${new URLSearchParams(query)}`);
    await client.request({ method, url, headers: { ...headers }, body });
    const got = server.requests.at(-1);
    await expectValid(got, service);
    expect(decodeURIComponent(got.url.split('?')[0])).toBe(decodeURIComponent(url.pathname));
    expect([...new URL(server.url + got.url).searchParams]).toEqual(query);
    if (service !== 's3') return;
    expect(got.headers['x-amz-content-sha256']).toBe(createHash('sha256').update(got.body).digest('hex'));
  });
  await fc.assert(property, { seed: 4, numRuns: 200 });
});

it('hashes alike on the web', () => {
  for (const data of ['', 'é日', Uint8Array.of(0, 255)]) {
    expect([...webHashes.sha256(data)]).toEqual([...nodeHashes.sha256(data)]);
    expect([...webHashes.hmac(data, 'é')]).toEqual([...nodeHashes.hmac(data, 'é')]);
  }
});

it.for([
  ['a value', () => ({ body: { name: 'Ada' } })],
  ['a form', () => ({ form: { name: 'Ada L' } })],
  ['a multipart form', () => ({ form: { file: new Blob(['Ada']) } })],
  ['a stream', () => ({ body: Readable.from(['A', 'd', 'a']) })],
  ['a body function', () => ({ body: () => Readable.from(['Ada']) })],
  ['a body with progress', () => ({ body: 'Ada', onProgress() {} })],
])('signs the bytes of %s', async ([, options]) => {
  const server = await serveOk();
  await createClient({ baseUrl: server.url, stack: standard().use(signer()) }).post('/', options());
  expect(String(server.requests[0].body)).toContain('Ada');
  await expectValid(server.requests[0]);
});

it('refuses a stream that is too long to hold', async () => {
  const server = await serveOk();
  const body = Readable.from(Array(65).fill(new Uint8Array(2 ** 20)));
  expect((await rejection(clientOf(server, signer()).post('/', { body }))).message).toMatch(/at most 64 MiB/);
  expect(server.requests).toEqual([]);
});

it('leaves a stream to S3 unsigned, and spells its key as S3 does', async () => {
  const server = await serveOk();
  await clientOf(server, signer({ service: 's3' })).put('/a//b+c (1)%7e', { body: Readable.from(['Ada']) });
  const [got] = server.requests;
  expect([got.url, got.headers['x-amz-content-sha256']]).toEqual(['/a//b%2Bc%20%281%29~', 'UNSIGNED-PAYLOAD']);
  await expectValid(got, 's3');
});

it.for([
  ['//', '//'],
  ['//may//', '//may//'],
  ['/may report/', '/may%20report/'],
  ['/日', '/%E6%97%A5'],
])('sends the path %s to S3 and signs it as it is, escaped once', async ([path, sent]) => {
  const server = await serveOk();
  await clientOf(server, signer({ service: 's3' })).get(new URL(server.url + path));
  expect(server.requests[0].url).toBe(sent);
  await expectValid(server.requests[0], 's3');
});

it.for(['outside', 'inside'])('signs each attempt and hop afresh, %s retry and cookies', async (side) => {
  const advance = stopClock();
  const server = await serve((_request, response) => {
    advance(1000);
    response.writeHead([503, 307, 200][server.requests.length - 1], { location: '/next', 'set-cookie': 'a=1' }).end();
  });
  const others = [retry({ backoff: { base: 1 } }), cookies({ jar: new CookieJar() })];
  await clientOf(server, ...(side === 'outside' ? [signer(), ...others] : [...others, signer()])).get('/');
  expect(new Set(server.requests.map(({ headers }) => headers['x-amz-date'])).size).toBe(3);
  for (const got of server.requests) await expectValid(got);
  expect(inspect(server.requests.map(({ headers }) => headers))).not.toContain('scallion-credential');
});

it('signs nothing for another origin, or after a redirect has been there', async () => {
  const home = await serve(({ url }, response) =>
    response.writeHead(url === '/' ? 302 : 200, { location: abroad.url }).end(),
  );
  const abroad = await serve((_request, response) => response.writeHead(302, { location: `${home.url}/back` }).end());
  const client = clientOf(home, signer());
  await client.get('/');
  await client.get(abroad.url);
  expect(keysAt(home)).toEqual(['AKIDTEST', undefined, undefined]);
  expect(inspect(abroad.requests.map(({ headers }) => headers))).not.toMatch(/x-amz|authorization|credential/);
});

it('leaves alone a request that has its own authorization or signature', async () => {
  const server = await serveOk();
  await clientOf(server, signer()).get('/', { auth: { bearer: 'own' } });
  await clientOf(server, signer()).get('/?X-Amz-Signature=1');
  expect(server.requests.map(({ headers }) => headers.authorization)).toEqual(['Bearer own', undefined]);
});

describe('a provider', () => {
  function counting(life) {
    let count = 0;
    return vi.fn(async () => ({ ...KEY, accessKeyId: `K${++count}`, expiration: life && new Date(Date.now() + life) }));
  }

  it('is asked once for many calls, and again before the key expires', async () => {
    const advance = stopClock();
    const server = await serveOk();
    const credentials = counting(3_600_000);
    const client = clientOf(server, signer({ credentials }));
    await Promise.all([client.get('/'), client.get('/')]);
    advance(3_400_000);
    await client.get('/');
    await client.get('/');
    advance(3_590_000);
    await client.get('/');
    expect(keysAt(server)).toEqual(['K1', 'K1', expect.any(String), 'K2', 'K3']);
    expect(credentials).toHaveBeenCalledTimes(3);
  });

  it('is asked again once AWS has refused the key itself', async () => {
    const server = await serve(({ url }, response) => response.writeHead(403).end(`<Code>${url.slice(1)}</Code>`));
    const client = clientOf(server, signer({ credentials: counting() }));
    for (const code of ['AccessDenied', 'ExpiredToken', 'AccessDenied']) await client.get(`/${code}`);
    expect(keysAt(server)).toEqual(['K1', 'K1', 'K2']);
  });

  it.for([
    ['failed', () => Promise.reject(new Error('down'))],
    ['invalid', () => ({ ...KEY, secretAccessKey: 'hush\n' })],
    ['invalid', () => ({ ...KEY, expiration: 'soon' })],
    ['timeout', () => new Promise(() => {})],
  ])('fails the call as %s, with nothing sent and no secret shown', async ([reason, credentials]) => {
    const server = await serveOk();
    const error = await rejection(clientOf(server, signer({ credentials, timeout: 20 })).get('/'));
    expect(error).toMatchObject({ code: 'TOKEN', reason });
    expect(inspect(error)).not.toContain('hush');
    expect(server.requests).toEqual([]);
  });
});

describe.for(['outside', 'inside'])('%s a cache', (side) => {
  const around = (layer, shared) => (side === 'outside' ? [layer, shared] : [shared, layer]);

  it.for([() => cache({ ttl: 60_000 }), () => httpCache(), () => dedupe({ remember: true })])(
    'each layer gets its own hits and no others (%#)',
    async (makeCache) => {
      const server = await serveOk();
      const shared = makeCache();
      const signed = ['A', 'B'].map((accessKeyId) => around(signer({ credentials: { ...KEY, accessKeyId } }), shared));
      const clients = [[shared], ...signed].map((layers) => clientOf(server, ...layers));
      for (const client of [...clients, ...clients]) await client.get('/');
      expect(keysAt(server)).toEqual([undefined, 'A', 'B']);
    },
  );

  it('a stored answer stands in when the connection fails', async () => {
    const server = await serve((_request, response) =>
      server.requests.length > 1 ? response.destroy() : response.end(),
    );
    const client = clientOf(server, ...around(signer(), cache({ strategy: 'last-resort' })));
    await client.get('/');
    expect((await client.get('/')).source).toBe('stale');
  });
});

it.for([
  [{ region: 'eu/west' }, /region/],
  [{ credentials: { accessKeyId: 'AKID' } }, /secretAccessKey/],
  [{ credentials: undefined }, /credentials/],
])('refuses the settings %j', ([settings, message]) => {
  expect(() => signer(settings)).toThrow(message);
});
