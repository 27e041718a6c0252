import { deepEqual, equal } from 'node:assert/strict';
import { startServer, text } from './server.js';

const url = await startServer();
const describe = () => Object.getOwnPropertyDescriptors(globalThis);
// On Node 22 and later, reading the descriptors loads Node's `fetch`, which sets globals of its own.
describe();
const before = describe();
const { createClient } = await import('scallion');
const { standard } = await import('scallion/standard');
equal(await text(createClient({ stack: standard() }).post(url, { body: 'a' })), 'real POST / a');

const after = describe();
deepEqual(Reflect.ownKeys(after), Reflect.ownKeys(before));
// Node turns a lazy global into a value when it is first read.
for (const key of Reflect.ownKeys(before)) if ('value' in before[key]) equal(after[key].value, before[key].value);
const unused = /^NativeModule (?:http2|tls|zlib)$/;
if (process.version.startsWith('v20.')) {
  deepEqual(
    process.moduleLoadList.filter((name) => unused.test(name)),
    [],
  );
}
equal(await text(fetch(url, { method: 'POST', body: 'hi', headers: { 'content-length': '2' } })), 'real POST / hi');
