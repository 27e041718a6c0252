import { once } from 'node:events';

/** Answers `real <method> <target> <body>`, and leaves the process free to end. */
export async function startServer() {
  const server = process.getBuiltinModule('node:http').createServer(async (request, response) => {
    const body = Buffer.concat(await request.toArray());
    response.end(`real ${request.method} ${request.url} ${body}`.trim());
  });
  server.on('connection', (socket) => socket.unref());
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  return `http://127.0.0.1:${server.address().port}`;
}

export const text = async (call) => (await call).text();

export async function* pieces() {
  yield Buffer.from('a');
  yield Buffer.from('b');
}
