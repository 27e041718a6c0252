import { fetchAdapter, undiciAdapter } from '@scallion/core';
import { adapterSuite } from '@scallion/testing';
import { describe, test } from 'vitest';
import { makeCertificate } from '../../../core/test/certificates.js';

const ofFetch = { streaming: true, streamedUploads: true, decompression: true, keepAlive: true };
const all = { ...ofFetch, informational: true, tls: makeCertificate('suite'), close: true };

describe.for([
  ['undiciAdapter', () => undiciAdapter(), all],
  ['undiciAdapter with one connection, offering HTTP/2', () => undiciAdapter({ connections: 1, http2: true }), all],
  ['fetchAdapter', () => fetchAdapter(), ofFetch],
])('%s', ([, makeAdapter, abilities]) => {
  for (const { name, run } of adapterSuite(makeAdapter, abilities)) test(name, run);
});
