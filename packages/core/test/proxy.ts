import http, { type IncomingMessage } from 'node:http';
import https, { type ServerOptions } from 'node:https';
import { connect } from 'node:net';
import { pipeline } from 'node:stream';
import { listen } from './listen.js';

/** A proxy that reaches 127.0.0.1 only. It answers plain requests itself, and tunnels unless told to `refuse`. */
export async function serveProxy({ tls, refuse }: { tls?: ServerOptions; refuse?: number } = {}) {
  const requests: IncomingMessage[] = [];
  const server: http.Server = tls === undefined ? http.createServer() : https.createServer(tls);
  server.on('request', (request, response) => {
    requests.push(request);
    response.end('from the proxy');
  });
  server.on('connect', (request, socket) => {
    requests.push(request);
    if (refuse !== undefined) return void socket.end(`HTTP/1.1 ${refuse} Refused\r\ncontent-length: 0\r\n\r\n`);
    socket.write('HTTP/1.1 200 OK\r\n\r\n');
    pipeline(socket, connect(Number(request.url?.split(':').at(-1)), '127.0.0.1'), socket, () => {});
  });
  return { ...(await listen(server, tls === undefined ? 'http' : 'https')), requests };
}
