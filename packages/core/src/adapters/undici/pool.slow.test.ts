import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createClient, undiciAdapter } from '@scallion/core';
import { expect, onTestFinished, test } from 'vitest';
import { serve } from '../../../test/serve.js';
import { findCommand, startProcess } from '../../../test/server-process.js';

test.for([undefined, 1])(
  'POSTs through tinyproxy each arrive once (connections: %s)',
  async (connections, { skip }) => {
    const command = findCommand('tinyproxy');
    if (command === undefined) skip('tinyproxy is not on the PATH');
    const folder = mkdtempSync(join(tmpdir(), 'scallion-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const proxy = await startProcess(command, (port) => {
      writeFileSync(join(folder, 'conf'), `Port ${port}\nListen 127.0.0.1\nLogLevel Critical\n`);
      return ['-d', '-c', join(folder, 'conf')];
    });
    onTestFinished(proxy.stop);
    const seen: string[] = [];
    const server = await serve((request, response) => seen.push(request.url) && response.end('done'));
    const adapter = undiciAdapter({ connections });
    const client = createClient({ baseUrl: server.url, adapter, proxy: `http://127.0.0.1:${proxy.port}` });
    const paths = Array.from({ length: 20 }, (_, at) => `/${at}`);
    for (const path of paths.slice(0, 15))
      expect((await client.post(path, { body: 'a' })).connection.port).toBe(proxy.port);
    await Promise.all(paths.slice(15).map((path) => client.post(path, { body: 'a' })));
    expect(seen.sort()).toEqual(paths.sort());
  },
);
