import { spawn, spawnSync } from 'node:child_process';
import { createSocket } from 'node:dgram';
import { Resolver } from 'node:dns/promises';
import { once } from 'node:events';
import { balance, dnsEndpoints } from '@scallion/balance';
import { ConfigError, createClient, createStack } from '@scallion/core';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { serve } from '../test/rig.js';
import { systemResolver } from './system-resolver.web.js';

const DNSMASQ = ['dnsmasq', '/usr/sbin/dnsmasq'].find((command) => spawnSync(command, ['--version']).status === 0);
if (DNSMASQ === undefined) console.warn('Skipping the DNS tests: dnsmasq is not installed');
const PORT_IS_TAKEN = 2;

/** It has no upstream, and reads none of the machine's files. */
async function startDns(...records) {
  const socket = createSocket('udp4').bind(0, '127.0.0.1');
  await once(socket, 'listening');
  const { port } = socket.address();
  await once(socket.close(), 'close');
  const alone = '--no-daemon --conf-file=/dev/null --no-resolv --no-hosts --bind-interfaces --listen-address=127.0.0.1';
  const flags = [...alone.split(' '), `--port=${port}`, '--host-record=up.test,127.0.0.1', ...records];
  const child = spawn(DNSMASQ, flags, { stdio: 'ignore' });
  const exited = once(child, 'exit');
  const stop = () => child.kill() && exited;
  onTestFinished(stop);
  const servers = [`127.0.0.1:${port}`];
  await vi.waitFor(() => child.exitCode ?? dnsEndpoints('up.test', { port: 1, servers })(), 10_000);
  // It listens on TCP too, where the port may be taken.
  return child.exitCode === PORT_IS_TAKEN ? startDns(...records) : { servers, stop };
}

describe.skipIf(DNSMASQ === undefined)('against dnsmasq', () => {
  it('A and AAAA records become endpoints, from named servers or a resolver', async () => {
    const { servers } = await startDns('--host-record=users.test,127.0.0.2,::1', '--host-record=users.test,127.0.0.3');
    const found = await dnsEndpoints('users.test', { port: 80, servers })();
    expect(found.sort()).toEqual(['127.0.0.2:80', '127.0.0.3:80', '[::1]:80']);
    const resolver = new Resolver();
    resolver.setServers(servers);
    expect(await dnsEndpoints('users.test', { port: 80, family: 6, resolver })()).toEqual(['[::1]:80']);
    await expect(dnsEndpoints('none.test', { port: 80, servers })()).rejects.toThrow(/none\.test/);
  });

  it('SRV priorities decide who serves, and the list outlives the DNS server', async () => {
    const { servers: replicas, endpoints } = await serve(undefined, undefined);
    const records = endpoints.map((each, at) => `--srv-host=_u._tcp.test,up.test,${each.split(':')[1]},${10 + at}`);
    const { servers, stop } = await startDns(...records, '--srv-host=_u._tcp.test,gone.test,1,0');
    const onEvent = vi.fn();
    const layer = balance({ endpoints: dnsEndpoints('_u._tcp.test', { srv: true, servers }), refresh: 1, onEvent });
    const client = createClient({ baseUrl: 'http://127.0.0.1:2', proxy: false, stack: createStack(layer) });
    for (let count = 0; count < 5; count++) await client.get('/');
    await Promise.all([stop(), replicas[0].close()]);
    expect(replicas[1].requests).toHaveLength(0);
    await vi.waitFor(async () => {
      await client.get('/');
      expect(onEvent).toHaveBeenCalledWith(expect.objectContaining({ type: 'discoveryFailed' }));
    }, 10_000);
    expect((await client.get('/')).request.endpoint).toBe(endpoints[1]);
  });
});

it('a query that fails keeps its last addresses, and one that finds none drops them', async () => {
  const fault = (code) => Object.assign(new Error(code), { code });
  const resolve4 = vi.fn().mockResolvedValueOnce(['127.0.0.1']).mockRejectedValueOnce(fault('ETIMEOUT'));
  resolve4.mockRejectedValue(fault('ENODATA'));
  const find = dnsEndpoints('a.test', {
    port: 1,
    resolver: { resolve4, resolve6: async () => ['::1'], resolveSrv() {} },
  });
  expect([await find(), await find(), await find()].map(({ length }) => length)).toEqual([2, 2, 1]);
});

it('bad settings are refused at once, and so is DNS on the web', () => {
  for (const settings of [undefined, {}, { port: 0 }, { port: 1, srv: true }, { port: 1, servers: ['dns.test'] }]) {
    expect(() => dnsEndpoints('a.test', settings)).toThrow(ConfigError);
  }
  expect(() => dnsEndpoints('https://a.test', { port: 1 })).toThrow(ConfigError);
  expect(() => systemResolver(undefined)).toThrow(ConfigError);
});
