import { once } from 'node:events';
import { createServer } from 'node:http';

/** A server that does not hold the process open, with the requests that it has had. */
export async function serve(handler) {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request);
    response.setHeader('content-type', 'application/json').setHeader('connection', 'close');
    request.resume().once('end', () => handler(request, response));
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  const { port } = server.address();
  return { port, url: `http://127.0.0.1:${port}`, requests };
}
