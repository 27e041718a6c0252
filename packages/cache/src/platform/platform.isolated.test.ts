import { STATUS_CODES } from 'node:http';
import { runInNewContext } from 'node:vm';
import { cache } from '@scallion/cache';
import { createClient, createResponse, createStack } from '@scallion/core';
import fc from 'fast-check';
import { afterEach, expect, it, vi } from 'vitest';
import sample from '../../test/format-1.json';
import { SAMPLE_RESPONSE, sampleCalls, WRITTEN_AT } from '../../test/format-calls.js';
import { mapStore, stopClock } from '../../test/rig.js';
import * as nodeBytes from './bytes.js';
import * as webBytes from './bytes.web.js';
import * as nodeHashes from './hashes.js';
import * as webHashes from './hashes.web.js';

const seeded = { seed: 13, numRuns: 200 };
const units = fc.array(fc.integer({ min: 0, max: 0xffff })).map((codes) => String.fromCharCode(...codes));
const offline = () => Promise.reject(new Error('The entry was not found'));

afterEach(() => vi.unstubAllGlobals());

it('hashes and encodes any text alike on Node and the web', () => {
  const isAlike = (text) => {
    for (const encoding of ['hex', 'base64url'] as const)
      expect(webHashes.sha256(text, encoding)).toBe(nodeHashes.sha256(text, encoding));
    expect([...webBytes.encodeUtf8(text)]).toEqual([...nodeBytes.encodeUtf8(text)]);
  };
  fc.assert(fc.property(units, isAlike), { ...seeded, examples: [['\ud800'], ['']] });
  for (let length = 0; length < 300; length++) isAlike('x'.repeat(length));
  isAlike('é'.repeat(100_000));
});

it('checks and decodes any bytes alike on Node and the web', () => {
  const isAlike = (bytes) => {
    expect(webHashes.crc32(bytes)).toBe(nodeHashes.crc32(bytes));
    expect(webBytes.decodeUtf8(bytes)).toBe(nodeBytes.decodeUtf8(bytes));
  };
  const examples = [[Uint8Array.of(0xef, 0xbb, 0xbf, 65)]] as never;
  fc.assert(fc.property(fc.uint8Array({ maxLength: 2000, size: 'max' }), isAlike), { ...seeded, examples });
});

it('finds format 1 under its keys with the web variants, and writes it back byte for byte', async () => {
  vi.resetModules();
  vi.doMock('./bytes.js', () => webBytes);
  vi.doMock('./hashes.js', () => webHashes);
  const web = await import('../../test/format-calls.js');
  const format = await import('../storage/format.js');
  const nodeFormat = await (async () => {
    vi.doUnmock('./bytes.js');
    vi.doUnmock('./hashes.js');
    vi.resetModules();
    return import('../storage/format.js');
  })();
  const stored = new Map(
    Object.entries(sample).map(([key, text]) => [key, new Uint8Array(Buffer.from(text, 'base64'))]),
  );
  stopClock();
  vi.setSystemTime(WRITTEN_AT + 1000);
  for (const call of web.sampleCalls(mapStore(stored), offline)) {
    expect([...(await call()).bytes]).toEqual([...SAMPLE_RESPONSE.body]);
  }
  for (const [key, value] of stored) {
    const again = (of) =>
      key.startsWith('index') ? of.encodeIndex(of.decodeIndex(value)) : of.encodeEntry(of.decodeEntry(value));
    expect(Buffer.isBuffer(again(format))).toBe(false);
    expect([...again(format)]).toEqual([...again(nodeFormat)]);
  }
});

it("reads a store whose values are another realm's bytes", async () => {
  stopClock();
  vi.setSystemTime(WRITTEN_AT + 1000);
  const Foreign = runInNewContext('Uint8Array');
  const stored = Object.entries(sample).map(([key, text]) => [key, new Foreign(Buffer.from(text, 'base64'))] as const);
  for (const call of sampleCalls(mapStore(new Map(stored)), offline)) {
    expect((await call()).bytes).toEqual(SAMPLE_RESPONSE.body);
  }
});

it('caches where there is no crypto.randomUUID', async () => {
  vi.stubGlobal('crypto', { getRandomValues: crypto.getRandomValues.bind(crypto) });
  const client = createClient({ adapter: async () => createResponse({ status: 200 }), stack: createStack(cache()) });
  await client.get('https://shop.example/');
  await vi.waitFor(async () => expect((await client.get('https://shop.example/')).source).toBe('cache'));
});

it('understands the statuses that Node names, and no others', async () => {
  const { findObstacle } = await import('../http/storability.js');
  const headers = new Headers() as never;
  const freshness = {
    directives: { mustUnderstand: true, noCacheFields: [], privateFields: [] },
    isExplicit: true,
  } as never;
  for (let status = 200; status < 600; status++) {
    const obstacle = findObstacle(headers, { status, headers } as never, freshness, false) ?? '';
    expect([status, obstacle.includes('unknown')]).toEqual([status, !(status in STATUS_CODES)]);
  }
});
