import { Resolver } from 'node:dns';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { makeCertificate } from '../../../test/certificates.js';
import { dialling, serveTwins } from '../../../test/dialling.js';
import { rejection, serve } from '../../../test/serve.js';
import { findCommand, startProcess } from '../../../test/server-process.js';

async function startPeer(name: string, skip, argumentsFor: (port: number, folder: string) => string[]) {
  const command = findCommand(name);
  if (command === undefined) skip(`${name} is not on the PATH`);
  const folder = mkdtempSync(join(tmpdir(), 'scallion-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const peer = await startProcess(command, (port) => argumentsFor(port, folder));
  onTestFinished(peer.stop);
  return { port: peer.port, folder };
}

test('tinyproxy gets `proxy-authorization`, and the origin behind it does not', async ({ skip }) => {
  const tls = makeCertificate('server');
  const server = await serve(undefined, { tls });
  const { port } = await startPeer('tinyproxy', skip, (port, folder) => {
    const lines = [`Port ${port}`, 'Listen 127.0.0.1', 'BasicAuth ann hunter2', 'LogLevel Critical'];
    writeFileSync(join(folder, 'conf'), `${lines.join('\n')}\n`);
    return ['-d', '-c', join(folder, 'conf')];
  });
  const client = dialling().with({ proxy: `http://127.0.0.1:${port}`, tls: { ca: tls.cert } });
  await client.get(server.url, { headers: { 'proxy-authorization': `Basic ${btoa('ann:hunter2')}` } });
  expect((await rejection(client.get(server.url))).message).toContain('refused the tunnel with 407');
  expect(server.requests.map(({ headers }) => 'proxy-authorization' in headers)).toEqual([false]);
});

test('a busy client follows a change in dnsmasq, and each call arrives once', async ({ skip }) => {
  const arrived: string[] = [];
  const twins = await serveTwins((request, response) => {
    arrived.push(request.url);
    request.resume().on('end', () => response.end(request.socket.localAddress));
  });
  const point = (folder: string, address: string) => writeFileSync(join(folder, 'hosts'), `${address} shop.test\n`);
  const dns = await startPeer('dnsmasq', skip, (port, folder) => {
    point(folder, '127.0.0.1');
    const alone = '--no-daemon --conf-file=/dev/null --no-resolv --no-hosts --bind-interfaces';
    return [...alone.split(' '), '--listen-address=127.0.0.1', `--port=${port}`, `--hostsdir=${folder}`];
  });
  const resolver = new Resolver();
  resolver.setServers([`127.0.0.1:${dns.port}`]);
  // dnsmasq knows no such name for the moment in which it reads the file again.
  const lookup = (name, options, done, triesLeft = 100) =>
    resolver.resolve4(name, (error, addresses) => {
      if (error && triesLeft > 0) setTimeout(lookup, 10, name, options, done, triesLeft - 1);
      else
        done(
          error,
          addresses?.map((address) => ({ address, family: 4 })),
        );
    });
  const client = dialling({ lookup, maxAge: 200 }).with({ baseUrl: `http://shop.test:${twins.port}` });

  const sent: string[] = [];
  const latest: string[] = [];
  let isBusy = true;
  const callers = Promise.all(
    ['get', 'post', 'post', 'post'].map(async (method, caller) => {
      while (isBusy) {
        const path = `/${sent.length}`;
        sent.push(path);
        latest[caller] = (await client[method](path, method === 'post' ? { body: 'order' } : {})).text();
      }
    }),
  );
  const allReach = (address: string) =>
    Promise.race([callers, vi.waitFor(() => expect(latest).toEqual(Array(4).fill(address)), 8000)]);
  try {
    await allReach('127.0.0.1');
    point(dns.folder, '127.0.0.2');
    await allReach('127.0.0.2');
  } finally {
    isBusy = false;
    await callers;
  }
  expect(arrived.sort()).toEqual(sent.sort());
});
