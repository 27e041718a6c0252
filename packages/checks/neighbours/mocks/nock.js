import { equal, match, ok, rejects } from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import { createClient, undiciAdapter } from 'scallion';
import { pieces, startServer, text } from './server.js';

const url = await startServer();
const proxy = await startServer();
const client = createClient({ baseUrl: url });
equal(await text(client.get('/')), 'real GET /');
const { default: nock } = await import('nock');

nock(url, { reqheaders: { 'x-a': '1' } })
  .get('/a?b=c')
  .reply(201, 'mock', { 'set-cookie': ['a=1', 'b=2'] });
equal(await text(createClient({ adapter: undiciAdapter() }).get(`${url}/a?b=c`)), 'real GET /a?b=c');
const response = await client.get('/a?b=c', { headers: { 'X-A': '1' } });
equal(`${response.status} ${response.text()} ${response.headers.getSetCookie()}`, '201 mock a=1,b=2');

nock(url).get('/', 'query').reply(200, 'a GET with a body');
equal(await text(client.get('/', { body: 'query' })), 'a GET with a body');
nock(url).post('/', 'ab').reply(200, 'a stream');
equal(await text(client.post('/', { body: pieces() })), 'a stream');
nock(url).get('/').reply(200, gzipSync('unzipped'), { 'content-encoding': 'gzip' });
equal(await text(client.get('/')), 'unzipped');
nock(url).get('/old').reply(302, '', { location: '/new' }).get('/new').reply(200, 'moved');
equal(await text(client.get('/old')), 'moved');
nock(url).get('/').reply(200, Buffer.alloc(1e6));
let length = 0;
for await (const chunk of (await client.get('/', { stream: true })).stream) length += chunk.length;
equal(length, 1e6);
nock(url.replace('http', 'https')).get('/').reply(200, 'secure');
equal(await text(client.get(url.replace('http', 'https'), { tls: { minVersion: 'TLSv1.3' } })), 'secure');

for (const [code, sent] of [
  ['ECONNRESET', true],
  ['ECONNREFUSED', false],
]) {
  nock(url)
    .post('/')
    .replyWithError(Object.assign(new Error(code), { code }));
  await rejects(client.post('/'), { name: 'ConnectionError', sent });
}
nock(url).get('/').delay(60_000).reply(200);
await rejects(client.get('/', { timeout: 100 }), { name: 'TimeoutError' });
nock.abortPendingRequests();

process.env.http_proxy = proxy;
process.env.no_proxy = process.env.NO_PROXY = '';
nock(url).post('/', 'ab').reply(200, 'before the proxy');
equal(await text(client.post('/', { body: pieces() })), 'before the proxy');
ok(nock.isDone());
nock.cleanAll();
equal(await text(createClient().post(url, { body: pieces() })), `real POST ${url}/ ab`);
process.env.no_proxy = '*';

equal(await text(client.post('/', { body: pieces() })), 'real POST / ab');
nock.disableNetConnect();
match(await client.get('/').catch(String), /Disallowed net connect/);
nock.restore();
equal(await text(client.get('/')), 'real GET /');
nock.activate();
nock(url).get('/').reply(200, 'again');
equal(await text(client.get('/')), 'again');
