import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer as createHttp2Server } from 'node:http2';
import net from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { ConfigError, TlsError, undiciAdapter } from '@scallion/core';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { makeCertificate } from '../../../test/certificates.js';
import { dialling, lookupOf, serveTwins } from '../../../test/dialling.js';
import { listen } from '../../../test/listen.js';
import { serveProxy } from '../../../test/proxy.js';
import { rejection, serve } from '../../../test/serve.js';

const [ONE, TWO, DEAD] = ['127.0.0.1', '127.0.0.2', '127.0.0.3'];
const tls = makeCertificate('server');
const ca = tls.cert;
const portOf = ({ url }) => new URL(url).port;

/** Holds back the sockets to `address`, as a long way would, until each is let go. */
function holdBack(address: string) {
  const { connect } = net;
  const held: { socket: net.Socket; letGo(): void }[] = [];
  const dialled: string[] = [];
  const spy = vi.spyOn(net, 'connect').mockImplementation((options) => {
    dialled.push(options.host);
    if (options.host !== address) return connect(options);
    const socket = new net.Socket();
    held.push({ socket, letGo: () => socket.destroyed || socket.connect(options) });
    return socket;
  });
  onTestFinished(() => spy.mockRestore());
  return { held, dialled };
}

/** Answers with what the handshake came to, and closes. */
function serveHandshakes(options = {}) {
  return serve(
    ({ socket, headers }, response) => {
      const facts = {
        host: headers.host,
        name: socket.servername,
        isResumed: socket.isSessionReused(),
        cipher: socket.getCipher().name,
        client: socket.getPeerCertificate().subject?.CN,
      };
      response.setHeader('connection', 'close').end(JSON.stringify(facts));
    },
    { tls: { ...tls, ...options } },
  );
}
const factsOf = async (call) => JSON.parse((await call).text());

describe('a lookup', () => {
  test('may ignore `all`, and is not asked about an address', async () => {
    const { url, port } = await serveTwins();
    const lookup = vi.fn((_name, _options, done) => done(null, TWO, 4));
    const client = dialling({ lookup });
    expect([(await client.get(url)).text(), (await client.get(`http://${ONE}:${port}`)).text()]).toEqual([TWO, ONE]);
    expect(lookup).toHaveBeenCalledOnce();
  });

  test.each([
    ['fails', (_name, _options, done) => done(new Error('no luck')), 'CONNECTION', 'no luck'],
    ['rejects', () => Promise.reject(new Error('no luck')), 'CONNECTION', 'no luck'],
    ['finds nothing', lookupOf([]), 'CONNECTION', 'has no address'],
    ['answers with a name', lookupOf(['localhost']), 'CONFIG', 'IP addresses'],
    ['returns its answer', async () => [{ address: ONE, family: 4 }], 'CONFIG', 'callback'],
  ])('that %s is a typed error', async (_name, lookup, code, text) => {
    const { url } = await serveTwins();
    expect(await rejection(dialling({ lookup }).get(url))).toMatchObject({
      code,
      message: expect.stringContaining(text),
    });
  });

  test('that outlasts the timeout is named, and its answer is not dialled', async () => {
    const { dialled } = holdBack(ONE);
    const lookup = vi.fn();
    const error = await rejection(dialling({ lookup }).get('http://localhost', { timeout: { connect: 20 } }));
    expect(error.message).toContain('lookup of localhost');
    lookup.mock.calls[0][2](null, ONE, 4);
    await new Promise(setImmediate);
    expect(dialled).toEqual([]);
  });
});

describe('of several addresses', () => {
  test('a slow first one still connects after the second has failed', async () => {
    const { url } = await serveTwins();
    const { held, dialled } = holdBack(ONE);
    const call = dialling({ lookup: lookupOf([ONE, DEAD]) }).get(url);
    await vi.waitFor(() => expect(dialled).toEqual([ONE, DEAD]), 10_000);
    setTimeout(held[0].letGo, 750);
    expect((await call).text()).toBe(ONE);
  });

  test('the first to connect wins, and the others are closed', async () => {
    const { url } = await serveTwins();
    const { held } = holdBack(ONE);
    expect((await dialling({ lookup: lookupOf([ONE, TWO]) }).get(url)).text()).toBe(TWO);
    expect(held[0].socket.destroyed).toBe(true);
  });

  test('each is tried once, with the families in turn', async () => {
    const { url } = await serveTwins();
    const { dialled } = holdBack('');
    await dialling({ lookup: lookupOf([DEAD, DEAD, ONE, '::1']) }).get(url);
    expect(dialled).toEqual([DEAD, '::1', ONE]);
  });
});

describe('an endpoint', () => {
  test('is dialled, and has connections of its own', async () => {
    const { url, port, accepted } = await serveTwins();
    const adapter = undiciAdapter();
    for (const address of [ONE, TWO, ONE])
      expect((await dialling({}, `${address}:${port}`).get(url, { adapter })).text()).toBe(address);
    expect(accepted).toEqual([ONE, TWO]);
  });

  test("leaves `host` and the certificate's name to the URL", async () => {
    const client = dialling({}, `${ONE}:${portOf(await serveHandshakes())}`).with({ tls: { ca } });
    expect(await factsOf(client.get('https://localhost:1'))).toMatchObject({ host: 'localhost:1', name: 'localhost' });
    expect(await rejection(client.get(`https://${TWO}:1`))).toBeInstanceOf(TlsError);
  });

  test.each([undefined, tls])('is where a tunnel leads (%#)', async (serverTls) => {
    const [proxy, server] = [await serveProxy(), await serve(undefined, { tls: serverTls })];
    const endpoint = `[::1]:${portOf(server)}`;
    await dialling({}, endpoint).get(`${serverTls ? 'https' : 'http'}://localhost:1`, {
      proxy: proxy.url,
      tls: { ca },
    });
    expect(proxy.requests).toMatchObject([{ method: 'CONNECT', url: endpoint }]);
    expect(server.requests).toMatchObject([{ headers: { host: 'localhost:1' } }]);
  });

  test('cannot go with a Unix socket', async () => {
    const client = dialling({ socketPath: join(tmpdir(), 'scallion-absent.sock') }, `${ONE}:1`);
    expect(await rejection(client.get('http://localhost'))).toBeInstanceOf(ConfigError);
  });
});

describe('a tunnel', () => {
  test('takes `proxy-authorization` on its CONNECT only, and is not shared with other credentials', async () => {
    const [proxy, server] = [await serveProxy(), await serve(undefined, { tls })];
    const client = dialling().with({ proxy: proxy.url.replace('//', '//a:b@'), tls: { ca } });
    for (const value of ['ann', 'bob', 'ann', undefined])
      await client.post(server.url, { body: 'sent', headers: { 'proxy-authorization': value } });
    const seenBy = ({ requests }) => requests.map(({ headers }) => headers['proxy-authorization']);
    expect(seenBy(proxy)).toEqual(['ann', 'bob', `Basic ${btoa('a:b')}`]);
    expect(seenBy(server)).toEqual(Array(4).fill(undefined));
  });

  test('carries HTTP/2 without TLS', async () => {
    const proxy = await serveProxy();
    const { url } = await listen(createHttp2Server((request, response) => response.end(request.httpVersion)));
    expect((await dialling({ http2: 'always' }).get(url, { proxy: proxy.url })).text()).toBe('2.0');
    expect(proxy.requests).toMatchObject([{ method: 'CONNECT' }]);
  });
});

describe('TLS', () => {
  test.each(['TLSv1.2', 'TLSv1.3'])('resumes a %s session after the last connection closed', async (maxVersion) => {
    const server = await serveHandshakes({ maxVersion });
    const adapter = undiciAdapter();
    const client = dialling().with({ adapter, tls: { ca } });
    expect((await factsOf(client.get(server.url))).isResumed).toBe(false);
    await adapter.close();
    expect((await factsOf(client.get(server.url))).isResumed).toBe(true);
  });

  test('resumes no session for another name or other trust', async () => {
    const { url } = await serveHandshakes();
    const client = dialling();
    for (const trust of [{ ca }, { rejectUnauthorized: false }]) await client.get(url, { tls: trust });
    expect(await rejection(client.get(url))).toBeInstanceOf(TlsError);
    expect(await rejection(client.get(url, { tls: { ca }, headers: { host: 'a.test' } }))).toBeInstanceOf(TlsError);
  });

  test("does not fall back to HTTP/1.1 under `http2: 'always'`", async () => {
    for (const options of [{}, { ALPNProtocols: [] }]) {
      const server = await serveHandshakes(options);
      expect(await rejection(dialling({ http2: 'always' }).get(server.url, { tls: { ca } }))).toBeInstanceOf(TlsError);
      expect(server.requests).toEqual([]);
    }
  });

  test('names the server without a trailing dot, which the lookup keeps', async () => {
    const port = portOf(await serveHandshakes());
    const lookup = lookupOf([ONE]);
    const facts = await factsOf(dialling({ lookup }).get(`https://localhost.:${port}`, { tls: { ca } }));
    expect([facts.name, lookup.mock.calls[0][0]]).toEqual(['localhost', 'localhost.']);
  });

  test.each([
    ['TLSv1.2', 'ECDHE-ECDSA-CHACHA20-POLY1305'],
    ['TLSv1.3', 'TLS_CHACHA20_POLY1305_SHA256'],
  ])('offers only `ciphers` in %s', async (maxVersion, ciphers) => {
    const { url } = await serveHandshakes({ maxVersion });
    expect((await factsOf(dialling().get(url, { tls: { ca, ciphers } }))).cipher).toBe(ciphers);
    expect(await rejection(dialling().get(url, { tls: { ca, ciphers: 'NONSENSE' } }))).toBeInstanceOf(ConfigError);
  });
});

describe('a .p12 file', () => {
  const asking = { requestCert: true, rejectUnauthorized: false };
  const bob = makeCertificate('bob');
  const alice = { pfx: toPfx(makeCertificate('alice'), 'hunter2'), passphrase: 'hunter2' };

  function toPfx({ key, cert }, passphrase: string) {
    const folder = mkdtempSync(join(tmpdir(), 'scallion-'));
    writeFileSync(join(folder, 'pem'), key + cert);
    execFileSync('openssl', `pkcs12 -export -in pem -out p12 -passout pass:${passphrase}`.split(' '), { cwd: folder });
    const pfx = new Uint8Array(readFileSync(join(folder, 'p12')));
    rmSync(folder, { recursive: true });
    return pfx;
  }

  test("is shown to the base URL's origin only, and is not printed", async () => {
    const [home, other] = [await serveHandshakes(asking), await serveHandshakes(asking)];
    const client = dialling().with({ baseUrl: home.url, tls: { ca, ...alice } });
    expect((await factsOf(client.get('/'))).client).toBe('alice');
    expect((await factsOf(client.get(other.url))).client).toBeUndefined();
    expect(inspect([client, client.defaults], { depth: null })).not.toMatch(/pfx|hunter2/);
  });

  test('is withheld after a redirect to another origin', async () => {
    const { url: location } = await serveHandshakes(asking);
    const { url } = await serve((_request, response) => response.writeHead(302, { location }).end(), { tls });
    expect((await factsOf(dialling().get(url, { tls: { ca, ...alice } }))).client).toBeUndefined();
  });

  test("takes the place of a client's PEM certificate, and gives way to a call's", async () => {
    const { url } = await serveHandshakes(asking);
    const shown = (ofClient, ofCall) =>
      factsOf(
        dialling()
          .with({ tls: { ca, ...ofClient } })
          .get(url, { tls: ofCall }),
      );
    expect([(await shown(bob, alice)).client, (await shown(alice, bob)).client]).toEqual(['alice', 'bob']);
  });

  test.each([
    [{ ...alice, passphrase: 'wrong' }, '`passphrase`'],
    [{ ...alice, ...bob }, 'takes the place'],
    [{ pfx: 'alice.p12' }, 'the bytes'],
    [{ pfx: new Uint8Array() }, '`tls`'],
  ])('that cannot be used is a ConfigError (%#)', async (bad, text) => {
    const error = await rejection(dialling().get((await serveHandshakes()).url, { tls: bad }));
    expect(error).toMatchObject({ code: 'CONFIG', message: expect.stringContaining(text) });
  });
});
