import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { inspect, promisify } from 'node:util';
import { ConfigError, createStack, setDefaults } from '@scallion/core';
import { errorMapping } from '@scallion/error-mapping';
import { logger } from '@scallion/instrumentation';
import { json } from '@scallion/json';
import { retry } from '@scallion/retry';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { makeCertificate } from '../../core/test/certificates.js';
import { rejection, serve } from '../../core/test/serve.js';
import { clientOf, deferred, serveRefusing, stopClock, tokensAt } from '../test/service.js';
import { clientCredentials, TokenError } from './index.js';

const CLIENT = { clientId: 'id', clientSecret: 'hush +é' };

/** `answer` gets the number of the request, and gives a body, or a status, a body and headers. */
async function setUp(answer, settings = {}, serverSettings = {}) {
  const endpoint = await serve(async (_request, response, received) => {
    const given = await answer(endpoint.requests.length, received);
    const [status, body, headers] = Array.isArray(given) ? given : [200, given];
    response.writeHead(status, { 'content-type': 'application/json', ...headers });
    response.end(typeof body === 'string' ? body : JSON.stringify(body));
  }, serverSettings);
  const service = await serveRefusing();
  const layer = clientCredentials({ tokenUrl: `${endpoint.url}/token?p=1`, ...CLIENT, ...settings });
  return { endpoint, service, layer, client: clientOf(service, layer) };
}

const issue = (fields?) => (count) => ({ access_token: `t${count}`, token_type: 'Bearer', ...fields });

describe('the token request', () => {
  it('is a form, with the id and secret form-encoded in Basic', async () => {
    const extraParams = { audience: 'a&b', resource: ['urn:x', 'urn:y'], unset: undefined };
    const { client, endpoint } = await setUp(issue(), { clientId: 'a:b', scope: ['read', 'write'], extraParams });
    await client.get('/');
    const [{ method, url, headers, body }] = endpoint.requests;
    expect([method, url, headers.accept]).toEqual(['POST', '/token?p=1', 'application/json']);
    expect(headers['content-type']).toContain('application/x-www-form-urlencoded');
    expect(headers.authorization).toBe(`Basic ${btoa('a%3Ab:hush+%2B%C3%A9')}`);
    expect(String(body)).toBe(
      'grant_type=client_credentials&scope=read+write&audience=a%26b&resource=urn%3Ax&resource=urn%3Ay',
    );
  });

  it("can carry the secret in its body, and takes none of the process's auth, query or stack", async () => {
    setDefaults({
      auth: { bearer: 'other' },
      query: { key: 1 },
      stack: createStack(() => Promise.reject(new Error())),
    });
    onTestFinished(() => setDefaults({}));
    const { service, layer, endpoint } = await setUp(issue(), { clientAuth: 'body' });
    setDefaults({});
    await clientOf(service, layer).get('/');
    const [{ url, headers, body }] = endpoint.requests;
    expect([url, headers.authorization]).toEqual(['/token?p=1', undefined]);
    expect(String(body)).toBe('grant_type=client_credentials&client_id=id&client_secret=hush+%2B%C3%A9');
  });

  it('has its own tls, headers and stack', async () => {
    const tls = makeCertificate('provider');
    const stack = createStack(errorMapping(), json(), retry({ methods: ['POST'], backoff: { base: 0 } }));
    const answer = (count) => (count === 1 ? [503, ''] : issue()(count));
    const own = await setUp(answer, { tls: { ca: tls.cert }, headers: { 'x-tenant': 'a' }, stack }, { tls });
    await own.client.get('/');
    expect([tokensAt(own.service), own.endpoint.requests[1].headers['x-tenant']]).toEqual([['t2'], 'a']);
    const { client } = await setUp(issue(), {}, { tls });
    expect(await rejection(client.get('/'))).toMatchObject({ code: 'TOKEN', reason: 'failed', cause: { code: 'TLS' } });
  });

  it.each([302, 307])('does not follow a %i', async (status) => {
    const other = await serve();
    const { client } = await setUp(() => [status, '', { location: other.url }], { clientAuth: 'body' });
    expect(await rejection(client.get('/'))).toMatchObject({ reason: 'refused', endpointStatus: status });
    expect(other.requests).toEqual([]);
  });

  it('is closed at the timeout', async () => {
    const { client, endpoint } = await setUp(() => deferred().promise, { timeout: 200 });
    expect(await rejection(client.get('/'))).toMatchObject({ code: 'TOKEN', reason: 'timeout' });
    await expect.poll(() => endpoint.openConnections, { timeout: 10_000 }).toBe(0);
  });
});

describe.each([
  ['no layers', () => undefined],
  ['errorMapping and json', () => createStack(errorMapping(), json())],
])('the answer, through %s', (_what, stack) => {
  it.each(['bearer', 'BEARER', undefined])('may have the token_type %s', async (type) => {
    const { client, service } = await setUp(issue({ token_type: type }), { stack: stack() });
    await client.get('/');
    expect(service.requests[0].headers.authorization).toBe('Bearer t1');
  });

  it.each([
    [
      [400, { error: 'invalid_scope', error_description: 'No\r\nway', error_uri: 'urn:why' }],
      {
        reason: 'refused',
        endpointStatus: 400,
        error: 'invalid_scope',
        errorDescription: 'No way',
        errorUri: 'urn:why',
      },
    ],
    [[200, { error: 'invalid_client' }], { reason: 'refused', error: 'invalid_client' }],
    [[502, '<html>'], { reason: 'refused', endpointStatus: 502, error: undefined }],
    [[200, 'null'], { reason: 'invalid' }],
    [[200, 'access_token=hush'], { reason: 'invalid' }],
    [[200, { access_token: 'hush', token_type: 'DPoP' }], { reason: 'invalid' }],
    [[200, { access_token: 'hush\n' }], { reason: 'invalid' }],
  ])('%j is a typed error', async (answer, expected) => {
    const error = await rejection((await setUp(() => answer, { stack: stack() })).client.get('/'));
    expect(error).toBeInstanceOf(TokenError);
    expect(error).toMatchObject({ ...expected, response: undefined });
    expect(inspect(error)).not.toContain('hush');
  });
});

describe('renewal', () => {
  /** Calls until the service sees `token`. */
  const reach = (token, { client, service }) =>
    expect.poll(() => client.get('/').then(() => tokensAt(service).at(-1)), { timeout: 10_000 }).toBe(token);

  it.each([
    [3600, 3_540_000],
    ['3600', 3_540_000],
    [10, 5000],
  ])('of a token with expires_in %j starts after %i ms, and holds no call up', async (seconds, due) => {
    const [pass, gate, asked] = [stopClock(), deferred(), vi.fn((_ctx, next) => next())];
    const answer = async (count) => {
      if (count > 1) await gate.promise;
      return issue({ expires_in: seconds })(count);
    };
    const world = await setUp(answer, { stack: createStack(asked) });
    const counts = [];
    for (const ms of [0, due - 1, 1, 1]) {
      pass(ms);
      await world.client.get('/');
      counts.push(asked.mock.calls.length);
    }
    expect([counts, tokensAt(world.service)]).toEqual([[1, 1, 2, 2], Array(4).fill('t1')]);
    gate.resolve();
    await reach('t2', world);
  });

  it.each([undefined, null, 0, -1, 'soon'])('waits for a 401 where expires_in is %s', async (seconds) => {
    const pass = stopClock();
    const { client, service } = await setUp(issue({ expires_in: seconds }));
    await client.get('/');
    pass(1e10);
    await client.get('/');
    expect(tokensAt(service)).toEqual(['t1', 't1']);
  });

  it('that fails leaves the valid token in use, and is tried again after a pause', async () => {
    const pass = stopClock();
    const asked = vi.fn((_ctx, next) => next());
    const { client, service } = await setUp(issue({ expires_in: 3600 }), { stack: createStack(asked) });
    await client.get('/');
    asked.mockRejectedValue(new Error('down'));
    const counts = [];
    for (const ms of [3_540_000, 0, 14_999, 1, 0]) {
      pass(ms);
      await client.get('/');
      counts.push(asked.mock.calls.length);
    }
    expect([counts, tokensAt(service)]).toEqual([[2, 2, 2, 3, 3], Array(6).fill('t1')]);
    pass(45_000);
    expect(await rejection(client.get('/'))).toBeInstanceOf(TokenError);
  });
});

it.each(['basic', 'body'])(
  'prints no secret or token with %s, even where the endpoint quotes it',
  async (clientAuth) => {
    const lines = [];
    const write = (...parts) => lines.push(inspect(parts, { depth: null }));
    const log = logger({ logger: { debug: write, info: write, warn: write, error: write }, verbose: true });
    const stack = createStack(log);
    const issued = await setUp(() => ({ access_token: 'hush-token' }), { clientAuth, stack });
    const client = clientOf(issued.service, log, issued.layer);
    const response = await client.get('/');
    const quoting = await setUp(
      (_count, { headers, body }) => [
        401,
        { error: 'invalid_client', error_description: `${CLIENT.clientSecret} ${headers.authorization} ${body}` },
      ],
      { clientAuth },
    );
    const error = await rejection(clientOf(quoting.service, log, quoting.layer).get('/'));
    const shown = [issued.layer, client, client.stack, response, error];
    const printed = [...lines, inspect(shown, { depth: null, showHidden: true }), JSON.stringify(shown)].join('\n');
    expect(lines.join()).toContain('/token');
    expect(printed).toContain('invalid_client');
    expect(printed).not.toMatch(new RegExp(`hush|${btoa('id:hush+%')}`));
  },
);

it.each([
  ['token', '200'],
  ['hang', 'TIMEOUT'],
  ['never', 'TOKEN'],
])(
  'lets a script finish its call and exit: %s',
  async (kind, printed) => {
    const server = await serve(
      ({ url }, response) => url === '/hang' || response.end('{"access_token":"t","expires_in":3600}'),
    );
    const script = fileURLToPath(new URL('../test/script.ts', import.meta.url));
    const cwd = fileURLToPath(new URL('../../..', import.meta.url));
    const { stdout } = await promisify(execFile)(process.execPath, ['--import', 'tsx', script, server.url, kind], {
      cwd,
      env: { ...process.env, TSX_TSCONFIG_PATH: `${cwd}/packages/auth/test/tsconfig.json` },
      timeout: 50_000,
    });
    expect(stdout.trim()).toBe(printed);
  },
  60_000,
);

it.each([
  [{ tokenUrl: '/token' }, 'tokenUrl'],
  [{ tokenUrl: 'https://id:hush@id.example' }, 'tokenUrl'],
  [{ clientSecret: undefined }, 'clientSecret'],
  [{ extraParams: { client_secret: 'hush' } }, 'extraParams'],
  [{ clientAuth: 'jwt' }, 'clientAuth'],
  [{ tls: { cart: 'hush' } }, 'tls'],
  [{ secrets: 5, extraParams: { a: 'b' } }, 'secrets'],
  [{ redirects: 5 }, 'redirects'],
])('refuses the settings %j', (settings, name) => {
  const make = () => clientCredentials({ tokenUrl: 'https://id.example/token', ...CLIENT, ...settings });
  expect(make).toThrow(ConfigError);
  expect(make).toThrow(name);
  expect(make).not.toThrow('hush');
});
