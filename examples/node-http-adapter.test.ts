import { ConfigError, createClient } from '@scallion/core';
import { adapterSuite } from '@scallion/testing';
import { expect, test } from 'vitest';
import { makeCertificate } from '../packages/core/test/certificates.js';
import { serve } from '../packages/core/test/serve.js';
import { nodeHttpAdapter } from './node-http-adapter.js';

const checks = adapterSuite(nodeHttpAdapter, {
  streaming: true,
  streamedUploads: true,
  keepAlive: true,
  informational: true,
  tls: makeCertificate('example'),
  close: true,
});
for (const { name, run } of checks) test(name, run);

test('a proxy is refused, not ignored', async () => {
  const server = await serve();
  const client = createClient({ adapter: nodeHttpAdapter(), proxy: server.url });
  await expect(client.get(server.url)).rejects.toThrow(ConfigError);
  expect(server.connections).toBe(0);
});
