import { gzipSync } from 'node:zlib';
import { TooLargeError } from '@scallion/core';
import { assertSame, eventually, failureOf, promptly, readAll } from '../check.js';
import { assertBytes, patterned, type Rule } from './rig.js';

export const responseRules: Record<string, Rule> = {
  async 'every status is an answer, with its text and body'(serve) {
    const { client } = await serve(({ url = '' }, response) => response.writeHead(+url.slice(1), 'As Asked').end(url));
    for (const status of [200, 201, 299, 400, 401, 404, 429, 500, 503, 599]) {
      const response = await client.get(`/${status}`);
      assertSame(
        'The answer',
        [response.status, response.statusText, response.text()],
        [status, 'As Asked', `/${status}`],
      );
    }
  },

  async 'response headers are kept, with each set-cookie apart'(serve) {
    const cookies = ['a=1; Expires=Wed, 21 Oct 2099 07:28:00 GMT', 'b=2'];
    const { client } = await serve((_request, response) => {
      response.writeHead(200, { 'Set-Cookie': cookies, 'X-List': ['1', '2'], 'X-Empty': '', ETag: '"MiXed"' }).end();
    });
    const { headers } = await client.get('/');
    assertSame('set-cookie', headers.getSetCookie(), cookies);
    for (const [name, value] of Object.entries({ 'x-list': '1, 2', 'x-empty': '', etag: '"MiXed"' })) {
      assertSame(`The header ${name}`, headers.get(name), value);
    }
  },

  async 'a body arrives exactly, whether its length is given, chunked or ends with the connection'(serve) {
    const bytes = patterned(1_000_000);
    const { client } = await serve(({ url, socket }, response) => {
      if (url === '/length') response.end(bytes);
      else if (url === '/chunked') response.write(bytes, () => response.end());
      else socket.end(Buffer.concat([Buffer.from('HTTP/1.1 200 OK\r\nconnection: close\r\n\r\n'), bytes]));
    });
    for (const path of ['/length', '/chunked', '/close']) {
      assertBytes(path, (await client.get(path)).bytes, bytes);
      const { stream } = await client.get(path, { stream: true });
      assertBytes(`${path} as a stream`, await promptly(readAll(stream), 'The stream never ends'), bytes);
    }
  },

  async 'a redirect is handed back, not followed'(serve) {
    const { client } = await serve(({ url = '' }, response) => {
      response.writeHead(url === '/target' ? 200 : +url.slice(1), { location: '/target' }).end();
    });
    for (const status of [301, 302, 303, 307, 308]) {
      const response = await client.get(`/${status}`);
      assertSame('The answer', [response.status, response.headers.get('location')], [status, '/target']);
    }
  },

  async 'HEAD, 204 and 304 have no body, whatever their headers say'(serve) {
    const { client } = await serve(({ url = '' }, response) => {
      const length = url !== '/204' && { 'content-length': 100 };
      response.writeHead(+url.slice(1), { 'content-encoding': 'gzip', ...length }).end();
    });
    for (const [method, status] of [
      ['HEAD', 200],
      ['GET', 204],
      ['GET', 304],
    ] as const) {
      const response = await promptly(client.request({ method, url: `/${status}` }), 'It waits for a body');
      assertSame(`The status and size of a ${method}'s answer`, [response.status, response.bytes.length], [status, 0]);
    }
  },

  async 'gzip is either undone or not asked for'(serve) {
    const { client } = await serve(({ headers }, response) => {
      if (!headers['accept-encoding']?.includes('gzip')) response.end('plain');
      else response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync('plain'));
    });
    assertBytes('The body', (await client.get('/')).bytes, 'plain');
  },

  async 'a body is given up once it passes maxResponseBytes'(serve) {
    let isClosed = false;
    const { client } = await serve(({ socket }, response) => {
      socket.on('close', () => {
        isClosed = true;
      });
      response.write(patterned(100_000));
    });
    const call = client.get('/', { maxResponseBytes: 1000 });
    await failureOf(promptly(call, 'It waits for the rest of the body'), TooLargeError);
    await eventually(() => isClosed, 'The socket is still open');
  },

  async 'concurrent calls each get their own answer'(serve) {
    const { client } = await serve(({ url = '' }, response) => {
      response.setHeader('x-path', url).write(url);
      setTimeout(() => response.end(url), 40 - 2 * +url.slice(1));
    });
    const paths = Array.from({ length: 20 }, (_, index) => `/${index}`);
    const responses = await Promise.all(paths.map((path) => client.get(path)));
    for (const [index, path] of paths.entries()) {
      const response = responses[index];
      assertSame(`The answer to ${path}`, [response?.headers.get('x-path'), response?.text()], [path, path + path]);
    }
  },
};
