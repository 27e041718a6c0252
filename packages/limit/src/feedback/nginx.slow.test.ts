import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createClient, createStack } from '@scallion/core';
import { limit } from '@scallion/limit';
import { describe, expect, onTestFinished, test } from 'vitest';
import { serve } from '../../../core/test/serve.js';
import { findCommand, startProcess } from '../../../core/test/server-process.js';

const nginx = findCommand('nginx');
if (!nginx) process.stderr.write('Skipping the tests on nginx, which is not on the PATH\n');

/** Starts nginx with `rules` before a service that takes 30 ms. Gives a way to count how many of a crowd it refuses. */
async function guarded(rules: string) {
  const service = await serve((_, response) => void setTimeout(() => response.end(), 30));
  const folder = mkdtempSync(join(tmpdir(), 'scallion-nginx-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((kind) => `${kind}_temp_path tmp;`);
  const server = await startProcess(nginx as string, (port) => {
    const config = `daemon off; master_process off; pid nginx.pid; events {}
      http {
        ${temporary.join(' ')} access_log off;
        limit_req_zone $server_port zone=rate:1m rate=10r/s; limit_req_status 429;
        limit_conn_zone $server_port zone=open:1m;
        server { listen 127.0.0.1:${port}; location / { ${rules} proxy_pass ${service.url}; } }
      }`;
    writeFileSync(join(folder, 'nginx.conf'), config);
    return ['-p', folder, '-c', 'nginx.conf', '-e', 'stderr'];
  });
  onTestFinished(() => server.stop());

  return async (calls: number, ...layers) => {
    const baseUrl = `http://127.0.0.1:${server.port}`;
    const client = createClient({ baseUrl, proxy: false, stack: createStack(...layers) });
    const answers = await Promise.all(Array.from({ length: calls }, () => client.get('/')));
    await client.close();
    expect(answers.filter(({ status }) => ![200, 429, 503].includes(status))).toEqual([]);
    return answers.filter(({ ok }) => !ok).length;
  };
}

describe.skipIf(!nginx)('before nginx', () => {
  test('adaptive concurrency finds what `limit_conn` allows', async () => {
    const refused = await guarded('limit_conn open 8;');
    expect(await refused(200, limit({ concurrency: { min: 1, max: 64 } }))).toBeLessThan(30);
    expect(await refused(200)).toBeGreaterThan(30);
  });

  test('`fromServer` waits when `limit_req` says so', async () => {
    const refused = await guarded('limit_req zone=rate burst=9 nodelay; add_header retry-after 1 always;');
    expect(await refused(30, limit({ fromServer: true, concurrency: 2 }))).toBeLessThanOrEqual(6);
    expect(await refused(60)).toBeGreaterThan(12);
  });
});
