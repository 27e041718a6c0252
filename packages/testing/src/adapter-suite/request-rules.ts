import assert from 'node:assert/strict';
import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { RequestBodyError } from '@scallion/core';
import { assertSame, eventually, failureOf } from '../check.js';
import { assertBytes, lastRequest, patterned, type Rule } from './rig.js';

export const requestRules: Record<string, Rule> = {
  async 'every method is sent, once'(serve) {
    const { client, server } = await serve();
    const methods = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS', 'PROPFIND'];
    for (const method of methods) await client.request({ method });
    const received = server.requests.map(({ method }) => method);
    assertSame('The methods received', received, methods);
  },

  async 'the path and query are sent byte for byte, without the fragment'(serve) {
    const { client, server } = await serve();
    for (const target of ['/a%2fb%2F?a&q=%28b%29&&s=x%20y+z', '//a//b/', '/caf%C3%A9;v=1?b=2&a[]=1&b=%ff']) {
      await client.get(new URL(`${server.url}${target}#part`));
      assertSame('The target received', lastRequest(server).url, target);
    }
  },

  async 'request headers are sent as they are'(serve) {
    const { client, server } = await serve();
    const given = {
      authorization: 'Bearer MiXed',
      cookie: 'a=1; b=2',
      accept: 'text/csv, */*;q=0.1',
      'user-agent': 'suite/1',
      'x-empty': '',
      'x-latin': 'caf\xe9',
    };
    await client.get('/', { headers: given });
    const { headers } = lastRequest(server);
    for (const [name, value] of Object.entries({ ...given, host: new URL(server.url).host })) {
      assertSame(`The header ${name}`, headers[name], value);
    }
  },

  async 'text and bytes are sent exactly, with their length'(serve) {
    const { client, server } = await serve();
    const bodies = ['Grüße 🧅', '', patterned(1_000_000), patterned(300).subarray(7, 207)];
    for (const method of ['POST', 'DELETE']) {
      for (const body of bodies) {
        if (method === 'DELETE' && body === '') continue;
        await client.request({ method, body, headers: { 'content-type': 'application/x-own' } });
        const { headers, body: received } = lastRequest(server);
        assertBytes(`The body of a ${method}`, received, body);
        assertSame('content-length', headers['content-length'], String(Buffer.byteLength(body)));
        assertSame('content-type', headers['content-type'], 'application/x-own');
      }
    }
  },

  async 'a request without a body is sent without one'(serve) {
    const { client, server } = await serve();
    for (const method of ['GET', 'POST']) {
      await client.request({ method });
      const { headers, body } = lastRequest(server);
      assertBytes(`The body of a ${method}`, body, '');
      assertSame(`The content-type of a ${method}`, headers['content-type'], undefined);
    }
  },

  async 'blobs, forms and streams are sent whole'(serve) {
    const { client, server } = await serve();
    const bytes = patterned(200_000);
    const blob = new Blob([new Uint8Array(bytes)]);
    const halves = () => Readable.from([bytes.subarray(0, 70_000), bytes.subarray(70_000)]);
    const kinds = { Blob: blob, 'Node stream': halves(), 'web stream': blob.stream(), function: halves };
    for (const [kind, body] of Object.entries(kinds)) {
      await client.put('/', { body });
      assertBytes(`A ${kind}`, lastRequest(server).body, bytes);
    }
    await client.delete('/', { body: halves() });
    assertBytes('A stream in a DELETE', lastRequest(server).body, bytes);
    await client.post('/', { form: { name: 'a b' } });
    assertBytes('A form', lastRequest(server).body, client.url('', { query: { name: 'a b' } }).search.slice(1));
    await client.post('/', { form: { file: blob } });
    const { headers, body } = lastRequest(server);
    assert.ok(body.includes(bytes), 'A multipart form arrived without its file');
    assertSame("A multipart form's content-length", headers['content-length'], String(body.length));
  },

  async 'a body that fails is not passed off as a whole one'(serve) {
    let [begun, closed, whole] = [0, 0, 0];
    const { client } = await serve(
      (request, response) => {
        if (request.method === 'GET') return void response.end();
        begun++;
        request.on('end', () => whole++).on('close', () => closed++);
        request.resume();
      },
      { readBody: false },
    );
    async function* body(): AsyncGenerator<string> {
      yield 'The start';
      // An adapter that buffers uploads has sent nothing yet, so there is no event to wait for.
      await sleep(100);
      throw new Error('The disk failed');
    }
    await failureOf(client.post('/', { body: body() }), RequestBodyError);
    // What the adapter sends all the same is ahead of this round trip, however busy the machine.
    await client.get('/');
    await sleep(100);
    await eventually(() => closed === begun, 'The request is still open');
    assert.ok(whole === 0, 'The server saw the body end as if it were whole');
  },
};
