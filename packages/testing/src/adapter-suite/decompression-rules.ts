import { randomBytes } from 'node:crypto';
import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import { DecodeError, TooLargeError } from '@scallion/core';
import { assertSame, failureOf, promptly, readAll } from '../check.js';
import type { ServerHandler } from '../local-server.js';
import { assertBytes, patterned, type Rule } from './rig.js';

const CODINGS = [
  ['gzip', 'gzip', gzipSync],
  ['deflate', 'deflate', deflateSync],
  ['deflate without its wrapper', 'deflate', deflateRawSync],
  ['brotli', 'br', brotliCompressSync],
] as const;

export const decompressionRules: Record<string, Rule> = {
  async 'gzip, deflate and brotli are undone, and the headers that described them are dropped'(serve) {
    const plain = patterned(100_000);
    for (const [label, coding, compress] of CODINGS) {
      const { client } = await serve(coded(coding, compress(plain)));
      for (const stream of [false, true]) {
        const response = await client.get('/', { stream });
        assertBytes(label, await promptly(readAll(response.stream), 'The stream never ends'), plain);
        const left = ['content-encoding', 'content-length'].filter((name) => response.headers.has(name));
        assertSame(`The headers left after ${label}`, left, []);
      }
    }
  },

  async 'an unknown coding is left as it is'(serve) {
    const { client } = await serve(coded('rot13', Buffer.from('nop')));
    const response = await client.get('/');
    assertSame('The coding and body', [response.headers.get('content-encoding'), response.text()], ['rot13', 'nop']);
  },

  async 'a corrupt compressed body is a DecodeError, and an empty one is empty'(serve) {
    const corrupt = await serve(coded('gzip', Buffer.from('This is not gzip at all')));
    await failureOf(corrupt.client.get('/'), DecodeError);
    const empty = await serve(coded('gzip', Buffer.of()));
    assertBytes('The empty body', (await empty.client.get('/')).bytes, '');
  },

  async 'maxResponseBytes stops a compressed body as it expands'(serve) {
    // About 1 MB on the wire: under the limit, yet more than an adapter should collect before it starts to expand.
    const compressed = gzipSync(
      Buffer.concat(Array.from({ length: 1000 }, () => Buffer.alloc(16_000, randomBytes(1000)))),
    );
    const { client } = await serve((_request, response) => {
      response.writeHead(200, { 'content-encoding': 'gzip' }).write(compressed);
    });
    const call = client.get('/', { maxResponseBytes: 4_000_000 });
    await failureOf(promptly(call, 'It waits for the rest of the body'), TooLargeError);
  },
};

function coded(coding: string, body: Uint8Array): ServerHandler {
  const headers = { 'content-encoding': coding, 'content-length': body.length };
  return (_request, response) => response.writeHead(200, headers).end(body);
}
