import { inspect } from 'node:util';
import { createClient } from '@scallion/core';
import { defineService } from '@scallion/service';
import { standard } from '@scallion/standard';
import { stubAdapter } from '@scallion/testing';
import { expect, it } from 'vitest';
import { z } from 'zod/v3';
import { rejection, serve } from '../../core/test/serve.js';

const printed = (value) => `${JSON.stringify(value)} ${inspect(value, { depth: null })}`;
const typed = (type, body) => ({ body, headers: { 'content-type': type } });

/** Calls a service that refuses with `reply`, and returns all that was logged, monitored and thrown. */
async function observe(url, options, [type, reply] = ['application/json', '{"code":"E42"}']) {
  const server = await serve((request, response) =>
    response.writeHead(400, { 'content-type': type, 'content-location': request.url }).end(reply),
  );
  const records = [];
  const keep = (...record) => records.push(record);
  const stack = standard({ logger: { logger: { info: keep }, bodies: true, verbose: true }, monitor: keep });
  const error = await rejection(createClient({ baseUrl: server.url, stack }).post(url, options));
  await expect.poll(() => records.length).toBe(3);
  return printed([records, error, error.request, error.response]);
}

const multipart = new FormData();
multipart.set('code', 'HUSH');

it.each([
  ['a path parameter', '/bot{token}/getMe', { params: { token: '1:HUSH' } }],
  ['a matrix parameter', '/cart;jsessionid=HUSH', {}],
  ['a query', '/back?code=HUSH', { query: { SAMLRequest: 'HUSH' } }],
  ['a form', '/', { form: { code: 'HUSH', code_verifier: 'HUSH', client_assertion: 'HUSH', SAMLResponse: 'HUSH' } }],
  ['a multipart form', '/', { body: multipart }],
  ['JSON in a form', '/', { form: { payload: '{"token":"HUSH"}' } }],
  ['a token request, known by its fields', '/', { body: { code: 'HUSH', grant_type: 'x', assertion: 'HUSH' } }],
  ['a token request, known by its path', '/oauth/token', { body: { code: 'HUSH', device_code: 'HUSH' } }],
  ['GraphQL', '/', { body: { query: '{ login(password: "HUSH") }' } }],
  [
    'XML',
    '/',
    typed('text/xml', '<a token="HUSH"><w:Password t="x">HUSH</w:Password><Assertion><b>HUSH</b></Assertion></a>'),
  ],
  ['YAML', '/', typed('application/yaml', 'user: ann\npassword: a HUSH\n')],
])("a secret in %s is printed nowhere, and the error body's code is", async (_name, url, options) => {
  const text = await observe(url, options);
  expect(text).not.toContain('HUSH');
  expect(text).toContain('E42');
});

it.each([
  ['an ordinary JSON body', { body: { code: 'E42' } }, ['text/plain', '']],
  ['XML after a secret', typed('text/xml', '<a><token>x</token><key/><b>E42</b></a>'), ['text/plain', '']],
  ['an error as a form', {}, ['application/x-www-form-urlencoded', 'error=bad&code=E42']],
  ['an error that names the client', {}, ['application/json', '{"client_id":"a","code":"E42"}']],
])('the rest of %s stays readable', async (_name, options, reply) => {
  expect(await observe('/', options, reply)).toContain('E42');
});

it("an endpoint's input checks quote no secret", async () => {
  const only = z.enum(['a']);
  const { send } = defineService(
    createClient({ baseUrl: 'https://a.test', adapter: stubAdapter(), secrets: ['pin'] }),
    {
      send: {
        url: '/{token}',
        params: z.object({ token: only }),
        query: z.object({ code: only }),
        body: z.object({ pin: only, code: only }),
      },
    },
  );
  const error = await rejection(
    send({ params: { token: 'HUSH' }, query: { code: 'HUSH' }, body: { pin: 'HUSH', code: 'E42' } }),
  );
  const messages = error.issues.map(({ message }) => message).join();
  expect(printed(error) + messages).not.toContain('HUSH');
  expect(messages).toContain('E42');
});

it("a stub's misses quote no secret", async () => {
  const adapter = stubAdapter();
  adapter.on('GET', '/botHUSH/me', { query: { code: 'a', t: 'a' } }).reply(200);
  const client = createClient({ baseUrl: 'https://a.test', adapter });
  const params = { token: 'HUSH' };
  const wrongPath = await rejection(client.get('/bot{token}/you', { params }));
  const wrongQuery = await rejection(client.get('/bot{token}/me?code=HUSH&t={token}', { params }));
  const unused = await rejection((async () => adapter.verify())());
  expect(wrongPath.message).toContain('the path is /botREDACTED/you');
  expect(printed([wrongPath, wrongQuery, unused, adapter.requests])).not.toContain('HUSH');
});
