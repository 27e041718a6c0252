import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fetchAdapter, undiciAdapter } from '@scallion/core';
import { adapterSuite, recorder } from '@scallion/testing';
import { afterAll, describe, test } from 'vitest';
import { makeCertificate } from '../../../core/test/certificates.js';

const ofFetch = { streaming: true, streamedUploads: true, decompression: true, keepAlive: true };
const all = { ...ofFetch, informational: true, tls: makeCertificate('suite'), close: true };
// It reads an upload whole before it sends it, since an entry needs all of the body however early the server answers.
const ofRecorder = { ...all, streamedUploads: false };

const folder = mkdtempSync(join(tmpdir(), 'suite-'));
afterAll(() => rmSync(folder, { recursive: true }));

describe.for([
  ['undiciAdapter', () => undiciAdapter(), all],
  ['undiciAdapter with one connection, offering HTTP/2', () => undiciAdapter({ connections: 1, http2: true }), all],
  ['fetchAdapter', () => fetchAdapter(), ofFetch],
  ['recorder, while it records', () => recorder({ file: join(folder, 'calls.har'), mode: 'record' }), ofRecorder],
])('%s', ([, makeAdapter, abilities]) => {
  for (const { name, run } of adapterSuite(makeAdapter, abilities)) test(name, run);
});
