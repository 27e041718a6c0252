import { createSecureServer, type Http2ServerResponse } from 'node:http2';
import { createServer, type Socket } from 'node:net';
import { createClient, fetchAdapter, undiciAdapter } from '@scallion/core';
import { Agent } from 'undici';
import { makeCertificate } from './certificates.js';
import { listen } from './listen.js';

export const certificate = makeCertificate('server');

/** A client for each way of speaking HTTP/1.1. */
export const http1Clients = Object.entries({
  undiciAdapter: createClient({ proxy: false }),
  dispatcher: createClient({ adapter: undiciAdapter({ dispatcher: new Agent() }) }),
  fetchAdapter: createClient({ adapter: fetchAdapter() }),
});

/** A response of `status`, with these header lines and the length of `body`. */
export function rawResponse(status: number, lines: string[] = [], body = '') {
  return [`HTTP/1.1 ${status} X`, ...lines, `content-length: ${body.length}`, '', body].join('\r\n');
}

/** A server that answers each request's head, by its path, with bytes of its own. It keeps the heads. */
export async function serveByPath(answer: (path: string, socket: Socket) => unknown) {
  const heads: string[] = [];
  const server = createServer({ noDelay: true }, (socket) =>
    socket.on('data', (data) => {
      const [head, path] = /^[A-Z]+ (\S+) HTTP.*?\r\n\r\n/s.exec(String(data)) ?? [];
      if (head === undefined || path === undefined) return;
      heads.push(head);
      answer(path, socket);
    }),
  );
  return { ...(await listen(server)), heads };
}

/** An HTTP/2 server, and a client whose base URL it is. */
export async function http2Client(answer: (path: string, response: Http2ServerResponse) => unknown) {
  const server = createSecureServer(certificate, (request, response) => answer(request.url, response));
  const { url: baseUrl } = await listen(server, 'https');
  return createClient({
    baseUrl,
    adapter: undiciAdapter({ http2: true }),
    tls: { ca: certificate.cert },
    proxy: false,
  });
}
