import { equal, match, rejects } from 'node:assert/strict';
import { createClient } from 'scallion';
import { MockAgent, setGlobalDispatcher } from 'undici';
import { startServer, text } from './server.js';

const url = await startServer();
const client = createClient({ baseUrl: url });
equal(await text(client.get('/')), 'real GET /');

const mock = new MockAgent();
setGlobalDispatcher(mock);
const origin = mock.get(url);
origin
  .intercept({ path: '/a?b=c', method: 'POST', body: 'hi', headers: { 'x-a': '1' } })
  .reply(200, ({ headers }) => `mock ${headers['x-a']}`);
equal(await text(client.post('/a?b=c', { body: 'hi', headers: { 'X-A': '1' } })), 'mock 1');
origin.intercept({ path: '/', method: 'POST' }).replyWithError(new Error('reset'));
await rejects(client.post('/'), { name: 'ConnectionError', sent: true });
equal(await text(client.get('/other')), 'real GET /other');

mock.disableNetConnect();
match(await client.get('/').catch(String), /net.connect disabled/);
mock.deactivate();
equal(await text(client.get('/')), 'real GET /');
mock.activate();

await import('nock');
origin.intercept({ path: '/' }).reply(200, 'behind nock');
equal(await text(client.get('/')), 'behind nock');
await mock.close();
equal(await text(client.get('/')), 'real GET /');
