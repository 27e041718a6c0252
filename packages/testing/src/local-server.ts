import { once } from 'node:events';
import http, { type IncomingHttpHeaders, type IncomingMessage, type ServerResponse } from 'node:http';
import https, { type ServerOptions } from 'node:https';
import type { AddressInfo, Socket } from 'node:net';

/** A request as the local server got it. */
export interface ReceivedRequest {
  readonly method: string;
  /** The path and query, as they were on the wire. */
  readonly url: string;
  readonly headers: IncomingHttpHeaders;
  /** Empty with `readBody: false`. */
  readonly body: Buffer;
}

/** Answers a request, as a `node:http` listener does. What it throws becomes a 500. */
export type ServerHandler = (request: IncomingMessage, response: ServerResponse, received: ReceivedRequest) => unknown;

/** What `startServer` takes. */
export interface ServerSettings {
  /** Serves HTTPS, with these options of `node:https`. */
  tls?: ServerOptions;
  /** Reads the whole body before the handler runs. Default: `true`. */
  readBody?: boolean;
}

/** A real HTTP server on a free port of 127.0.0.1. */
export interface LocalServer {
  /** Its origin, such as `http://127.0.0.1:40123`. */
  readonly url: string;
  readonly requests: readonly ReceivedRequest[];
  /** How many connections it has accepted. */
  readonly connections: number;
  /** How many of those are still open. */
  readonly openConnections: number;
  /** Stops it, and drops its connections. */
  close(): Promise<void>;
}

/**
 * Starts a server that records its requests. Without a handler it answers each with an empty 200.
 *
 * @example
 * const server = await startServer((_request, response) => response.writeHead(503).end());
 */
export async function startServer(
  handler: ServerHandler = (_request, response) => response.end(),
  { tls, readBody = true }: ServerSettings = {},
): Promise<LocalServer> {
  const requests: ReceivedRequest[] = [];
  const sockets = new Set<Socket>();
  let connections = 0;

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    try {
      const { method = '', url = '', headers } = request;
      const received = { method, url, headers, body: Buffer.concat(readBody ? await request.toArray() : []) };
      requests.push(received);
      await handler(request, response, received);
    } catch (error) {
      if (response.headersSent) response.destroy();
      else response.writeHead(500, { 'content-type': 'text/plain' }).end(String(error));
    }
  }

  const server = tls === undefined ? http.createServer(answer) : https.createServer(tls, answer);
  server.on('connection', (socket: Socket) => {
    connections++;
    sockets.add(socket.once('close', () => sockets.delete(socket)));
  });
  await once(server.listen({ port: 0, host: '127.0.0.1', backlog: 4096 }), 'listening');

  return {
    url: `${tls === undefined ? 'http' : 'https'}://127.0.0.1:${(server.address() as AddressInfo).port}`,
    requests,
    get connections() {
      return connections;
    },
    get openConnections() {
      return sockets.size;
    },
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        for (const socket of sockets) socket.destroy();
      }),
  };
}
