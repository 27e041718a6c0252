import { deepEqual, equal } from 'node:assert/strict';
import { cachedDataVersionTag } from 'node:v8';
import { startServer, text } from './server.js';

const url = await startServer();
// From Node 22 on, a look at a class such as `Response` loads Node's `fetch`, which sets globals of its own.
const look = (key) =>
  /^[A-Z][a-z]/.test(key.toString().replace('Symbol', '')) ? {} : Object.getOwnPropertyDescriptor(globalThis, key);
const describe = () => Object.fromEntries(Reflect.ownKeys(globalThis).map((key) => [key, look(key)]));
const before = describe();
// It is a digest of V8's flags.
const flags = cachedDataVersionTag();
const { createClient } = await import('scallion');
const { standard } = await import('scallion/standard');
equal(await text(createClient({ stack: standard() }).post(url, { body: 'a' })), 'real POST / a');

equal(cachedDataVersionTag(), flags);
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
