import { expect, test } from 'vitest';
import { neighbourhood } from '../neighbourhood.js';

const project = await neighbourhood('runtimes');
const results: Record<string, unknown> = JSON.parse(await project.node('drive.js'));

const BYTES = [0, 255, 13, 10, 200];
const FILE = ['file', 'é.bin', BYTES];
const DECODED = [1000, null, null];

/** Node runs first and fills the shared store, so every other runtime must find its entries. */
const usual = {
  get: 'GET',
  preflights: 0,
  post: ['{"a":"é","big":18446744073709551616}', '37'],
  basicAuth: 'Basic w6k6Yg==',
  retry: ['recovered', 2],
  redirect: ['/echo', 1],
  redirectedForm: { fields: [FILE], hasLength: true },
  authorizationAbroad: [true, false],
  keyAbroad: false,
  forwardedKey: 'a',
  sameOrigin: 'REDIRECT',
  noRedirects: 302,
  oneRedirect: 200,
  hops: 2,
  gzip: DECODED,
  deflate: DECODED,
  brotli: DECODED,
  brokenGzip: 'DECODE',
  charset: '日本',
  form: { fields: [['a', 'é'], FILE, ['blob', 'blob', [97]]], hasLength: true },
  formData: { fields: [FILE], hasLength: true },
  diskFile: 'not Bun',
  blob: ['é', '2'],
  progress: ['é', '2', [2]],
  streamUp: ['ab', null],
  sizedStreamUp: ['ab', '2'],
  wrongLength: 'CONFIG',
  streamDown: 'first',
  lines: [{ a: 'é' }, 2],
  abort: 'ABORTED',
  timeout: 'TIMEOUT',
  reset: 'CONNECTION',
  cut: 'CONNECTION',
  cookie: 'a=b',
  tls: 200,
  undici: 'function',
  toFetch: 'GET',
  toFetchPost: 'é',
  relative: 'CONFIG',
  relativeCall: 'CONFIG',
  keyAtHome: 'CONFIG',
  auth: 'Bearer issued',
  memoryCache: ['network', 'cache'],
  sharedCache: ['cache', 1],
  sharedHttpCache: ['cache', 1],
  queue: [true, true],
  paginate: [1, 2],
  sse: ['é', 'b'],
  service: 200,
  avro: { id: 7, name: 'é' },
  stub: { a: 'é' },
  instrumentation: [true, true],
};
const onBun = { diskFile: [['file', 'disk.bin', BYTES]] };
const onTheWeb = { tls: 'CONFIG', undici: 'CONFIG' };
const onWorkerd = { ...onTheWeb, together: Array(5).fill('"late"'), afterLostWork: '["Bearer token2","answered"]' };

test.each(
  Object.entries({
    node: { sharedCache: ['network', 1], sharedHttpCache: ['network', 1] },
    bun: onBun,
    'bun with fetch': { ...onBun, tls: 'CONFIG' },
    deno: {},
    'deno with fetch': { tls: 'CONFIG' },
    workerd: onWorkerd,
    'workerd with nodejs_compat': onWorkerd,
    chromium: {
      ...onTheWeb,
      keyAbroad: 'REDIRECT',
      sameOrigin: 'CONFIG',
      noRedirects: 'CONFIG',
      oneRedirect: 'CONFIG',
      hops: 'CONFIG',
      brokenGzip: 'CONNECTION',
      streamUp: 'CONFIG',
      cookie: 'CONFIG',
      relative: 200,
      relativeCall: 200,
      keyAtHome: ['a', 'CONNECTION', 0],
      errors: [],
    },
  }),
)('%s differs only where the manual says so', (name, differences) => {
  expect(results[name]).toEqual({ ...usual, ...differences });
});
