import assert from 'node:assert/strict';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TLSSocket } from 'node:tls';
import { TlsError } from '@scallion/core';
import { assertSame, failureOf } from '../check.js';
import type { Rule } from './rig.js';
import type { Certificate } from './settings.js';

export function tlsRules({ cert, key }: Certificate): Record<string, Rule> {
  return {
    async 'an unknown certificate is a TlsError that was not sent'(serve) {
      const { client } = await serve(undefined, { tls: { cert, key } });
      assertSame('`sent`', (await failureOf(client.post('/', { body: 'order' }), TlsError)).sent, false);
    },

    async '`ca`, `caFile` and `rejectUnauthorized` apply to their own call, and to no later one'(serve) {
      const { client } = await serve(undefined, { tls: { cert, key } });
      const folder = await mkdtemp(join(tmpdir(), 'scallion-'));
      const caFile = join(folder, 'ca.pem');
      try {
        await writeFile(caFile, cert);
        for (const tls of [{ ca: cert }, { caFile }, { rejectUnauthorized: false }]) {
          await client.get('/', { tls });
          await failureOf(client.get('/'), TlsError);
        }
      } finally {
        await rm(folder, { recursive: true });
      }
    },

    async 'a client certificate is shown by its own call, and by no later one'(serve) {
      const { client } = await serve(({ socket }, response) => response.end(String((socket as TLSSocket).authorized)), {
        tls: { cert, key, ca: cert, requestCert: true, rejectUnauthorized: false },
      });
      const isShown = async (own?: Certificate) =>
        (await client.get('/', { tls: { ca: cert, ...own } })).text() === 'true';
      assert.ok(await isShown({ cert, key }), 'The certificate was not shown');
      assert.ok(!(await isShown()), 'A call without a certificate went out under one');
    },

    async '`minVersion` refuses an older server'(serve) {
      const { client } = await serve(undefined, { tls: { cert, key, maxVersion: 'TLSv1.2' } });
      await client.get('/', { tls: { ca: cert } });
      await failureOf(client.get('/', { tls: { ca: cert, minVersion: 'TLSv1.3' } }), TlsError);
    },
  };
}
