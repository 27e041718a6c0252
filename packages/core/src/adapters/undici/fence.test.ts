// Every address here is a loopback one, so that even a broken fence dials nothing else.
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { cache } from '@scallion/cache';
import { BlockedError, ConfigError, createStack, isServiceFailure, undiciAdapter } from '@scallion/core';
import { retry } from '@scallion/retry';
import { expect, test, vi } from 'vitest';
import { dialling, lookupOf, serveTwins } from '../../../test/dialling.js';
import { serveProxy } from '../../../test/proxy.js';
import { rejection } from '../../../test/serve.js';

const [ONE, TWO] = ['127.0.0.1', '127.0.0.2'];
const onlyTwo = (address) => address === TWO;

test.each(['public', (address) => address !== ONE && address !== '::1'])(
  'an address is refused however it is spelled (%#)',
  async (addresses) => {
    const { port, accepted } = await serveTwins();
    const settings = { addresses, lookup: lookupOf([ONE]) };
    const hosts = [ONE, `${ONE}.`, '127.1', '2130706433', '0x7f000001', '0177.0.0.1', 'localhost'];
    for (const host of [...hosts, '[::1]', '[0:0:0:0:0:0:0:1]', '[::ffff:127.0.0.1]']) {
      for (const scheme of ['http', 'https'])
        expect(await rejection(dialling(settings).get(`${scheme}://${host}:${port}`))).toBeInstanceOf(BlockedError);
      const toEndpoint = dialling(settings, `${host}:${port}`).get(`http://${TWO}:${port}`);
      expect(await rejection(toEndpoint)).toBeInstanceOf(BlockedError);
    }
    expect(accepted).toEqual([]);
  },
);

test('a Unix socket is not public', async () => {
  const client = dialling({ addresses: 'public', socketPath: join(tmpdir(), 'scallion-absent.sock') });
  expect(await rejection(client.get('http://localhost'))).toBeInstanceOf(BlockedError);
});

test('only the allowed addresses of an answer are dialled, even when those are dead', async () => {
  const { url, accepted } = await serveTwins();
  expect((await dialling({ addresses: onlyTwo, lookup: lookupOf([ONE, TWO]) }).get(url)).text()).toBe(TWO);
  const dead = dialling({ addresses: (address) => address !== ONE, lookup: lookupOf(['127.0.0.3', ONE]) });
  expect((await rejection(dead.get(url))).code).toBe('CONNECTION');
  expect(accepted).toEqual([TWO]);
});

test('the answer that is judged is the one that is dialled, for each connection', async () => {
  const { url, accepted } = await serveTwins((_request, response) => response.setHeader('connection', 'close').end());
  const lookup = lookupOf([TWO], [ONE]);
  const client = dialling({ addresses: onlyTwo, lookup });
  await client.get(url);
  expect(lookup).toHaveBeenCalledOnce();
  expect(await rejection(client.get(url))).toBeInstanceOf(BlockedError);
  expect(accepted).toEqual([TWO]);
});

test('each redirect is judged', async () => {
  const { port, accepted } = await serveTwins((_request, response) =>
    response.writeHead(302, { location: `http://${ONE}:${port}` }).end(),
  );
  expect(await rejection(dialling({ addresses: onlyTwo }).get(`http://${TWO}:${port}`))).toBeInstanceOf(BlockedError);
  expect(accepted).toEqual([TWO]);
});

test('a connection opened for one URL does not carry another that is refused', async () => {
  const paths: unknown[] = [];
  const { url } = await serveTwins((request, response) => response.end(`${paths.push(request.url)}`));
  const addresses = (_address, { pathname }) => pathname === '/open';
  const client = dialling({ addresses, lookup: lookupOf([ONE]), connections: 1 });
  const [, queued] = await Promise.all([client.get(`${url}/open`), rejection(client.get(`${url}/shut`))]);
  await client.get(`${url}/open`);
  expect([queued.code, (await rejection(client.get(`${url}/shut`))).code]).toEqual(['BLOCKED', 'BLOCKED']);
  expect(paths).toEqual(['/open', '/open']);
});

test('a URL that may not use the open connection gets one to the address that it may use', async () => {
  const { url, accepted } = await serveTwins();
  const client = dialling({
    addresses: (address, url) => url.pathname === `/${address}`,
    lookup: lookupOf([ONE, TWO]),
  });
  for (const address of [ONE, TWO, ONE, TWO]) expect((await client.get(`${url}/${address}`)).text()).toBe(address);
  expect(accepted).toEqual([ONE, TWO]);
});

test.each([async () => false, () => 'yes', () => JSON.parse('{')])(
  'a function that gives no verdict lets nothing through (%#)',
  async (addresses) => {
    const { url, accepted } = await serveTwins();
    expect(await rejection(dialling({ addresses, lookup: lookupOf([ONE]) }).get(url))).toBeInstanceOf(ConfigError);
    expect(accepted).toEqual([]);
  },
);

test("the environment's proxy is ignored, and a proxy's URL refused", async () => {
  const [proxy, { url }] = [await serveProxy(), await serveTwins()];
  vi.stubEnv('http_proxy', proxy.url);
  vi.stubEnv('no_proxy', 'none.test');
  const client = dialling({ addresses: () => true, lookup: lookupOf([TWO]) });
  expect((await client.get(url, { proxy: 'env' })).text()).toBe(TWO);
  expect(await rejection(client.get(url, { proxy: proxy.url }))).toBeInstanceOf(ConfigError);
  expect(proxy.sockets).toEqual([]);
});

test('a refusal is not retried, is no service failure, and gets no cached copy', async () => {
  const { url } = await serveTwins();
  let isAllowed = true;
  const stack = createStack()
    .use(cache({ ttl: 0 }))
    .use(retry());
  const client = dialling({ addresses: () => isAllowed, lookup: lookupOf([ONE]) }).with({ stack });
  await client.get(url);
  isAllowed = false;
  const error = await rejection(client.get(url));
  expect(error).toMatchObject({ code: 'BLOCKED', attempts: 1 });
  expect(isServiceFailure({ ok: false, error, response: undefined })).toBe(false);
});

test.each(['public', () => false])(
  'what an open adapter has cached is not served to a fenced one (%#)',
  async (addresses) => {
    const { port } = await serveTwins();
    const url = `http://${ONE}:${port}`;
    const client = dialling().with({ stack: createStack().use(cache({ ttl: 60_000 })) });
    await client.get(url);
    expect((await client.get(url)).source).toBe('cache');
    expect(await rejection(client.get(url, { adapter: undiciAdapter({ addresses }) }))).toBeInstanceOf(BlockedError);
  },
);
