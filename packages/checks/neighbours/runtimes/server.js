import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { brotliCompressSync, deflateSync, gzipSync } from 'node:zlib';

const CODERS = { gzip: gzipSync, 'x-gzip': gzipSync, deflate: deflateSync, br: brotliCompressSync };

/** The service that every runtime calls. `files` are served as they are, and `entries` is a store that they share. */
export async function serve(files = new Map()) {
  const hits = new Map();
  const entries = new Map();
  const server = createServer(async (request, response) => {
    const { method, headers } = request;
    const { pathname, searchParams: query } = new URL(request.url, 'http://localhost');
    const body = await buffer(request).catch(() => Buffer.alloc(0));
    const count = (name) => hits.set(name, (hits.get(name) ?? 0) + 1).get(name);
    const send = (status, type, content, more) => {
      response.writeHead(status, { 'content-type': type, 'content-length': Buffer.byteLength(content), ...more });
      response.end(content);
    };
    const json = (value, more) => send(200, 'application/json', JSON.stringify(value), more);
    response.setHeader('access-control-allow-origin', '*');
    if (method === 'OPTIONS') {
      count(`preflight ${query.get('id')}`);
      const asked = headers['access-control-request-headers'] ?? '';
      return response
        .writeHead(204, { 'access-control-allow-headers': asked, 'access-control-allow-methods': '*' })
        .end();
    }
    if (files.has(pathname)) return send(200, pathname === '/' ? 'text/html' : 'text/javascript', files.get(pathname));
    switch (pathname) {
      case '/echo':
        return json({ method, headers, text: body.toString(), hits: count(`echo ${query.get('id')}`) });
      case '/hits':
        return json(hits.get(query.get('of')) ?? 0);
      case '/form': {
        const form = await new Response(body, { headers }).formData();
        const read = async ([name, value]) =>
          typeof value === 'string'
            ? [name, value]
            : [name, value.name, [...new Uint8Array(await value.arrayBuffer())]];
        return json({ fields: await Promise.all([...form].map(read)), hasLength: 'content-length' in headers });
      }
      case '/flaky':
        return count(query.get('id')) === 1 ? send(503, 'text/plain', '') : json('recovered');
      case '/redirect':
        return send(Number(query.get('status') ?? 302), 'text/plain', '', { location: query.get('to') });
      case '/coded': {
        const coding = query.get('coding');
        const coded = query.has('broken') ? 'not compressed at all' : CODERS[coding]('ab'.repeat(500));
        return send(200, 'text/plain', coded, { 'content-encoding': coding });
      }
      case '/legacy':
        return send(200, 'text/plain; charset=shift_jis', Buffer.from([0x93, 0xfa, 0x96, 0x7b]));
      case '/open':
        response.writeHead(200, { 'content-type': 'application/octet-stream' });
        return response.write('first');
      case '/silent':
        return undefined;
      case '/silent-once':
        return count(`silent ${query.get('id')}`) > 1 && json('answered');
      case '/cut':
        response.writeHead(200, { 'content-type': 'application/octet-stream', 'content-length': 100 });
        return response.write('part', () => request.socket.end());
      case '/reset':
        return request.socket.destroy();
      case '/slow':
        return setTimeout(json, 100, 'late');
      case '/token':
        return setTimeout(json, 100, { access_token: 'issued', token_type: 'Bearer', expires_in: 600 });
      case '/pages':
        return json([Number(query.get('page') ?? 1)], {
          'access-control-expose-headers': 'link',
          ...(!query.has('page') && { link: '</pages?page=2>; rel="next"' }),
        });
      case '/events':
        return send(200, 'text/event-stream', 'data: é\n\ndata: b\n\n');
      case '/lines':
        return send(200, 'application/x-ndjson', '{"a":"é"}\n2\n');
      case '/mirror':
        return send(200, headers['content-type'], body);
      case '/stored':
        return json(count(`stored ${query.get('id')}`), { 'cache-control': 'public, max-age=600' });
      case '/store': {
        const key = query.get('key');
        if (method === 'POST') entries.set(key, body);
        if (method === 'DELETE') entries.delete(key);
        return send(entries.has(key) ? 200 : 404, 'application/octet-stream', entries.get(key) ?? '');
      }
      default:
        return send(404, 'text/plain', '');
    }
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return `http://127.0.0.1:${server.address().port}`;
}
