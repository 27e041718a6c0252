import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { makeCertificate } from '../../../test/certificates.js';
import { dialling } from '../../../test/dialling.js';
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
