import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import type { Random } from '../harness/random.js';

/** The chance of each fault, for one request. */
const FAULTS = { reset: 0.01, stall: 0.003, truncate: 0.01, drip: 0.005, unavailable: 0.02, restart: 0.0005 };
type Fault = keyof typeof FAULTS;

const DOWNTIME_MS = 10;
const PADDING = 'x'.repeat(500);

/** Answers with the request's URL and user, when it answers at all. */
export class ChaosServer {
  readonly faults = Object.fromEntries(Object.keys(FAULTS).map((fault) => [fault, 0])) as Record<Fault, number>;
  /** How often each `POST /orders/<id>` has arrived. */
  readonly posts: Uint8Array;
  readonly #random: Random;
  readonly #server: Server = createServer((request, response) => this.#serve(request, response));
  #port = 0;
  #restarting: Promise<void> | undefined;

  constructor(random: Random, calls: number) {
    this.#random = random;
    this.posts = new Uint8Array(calls);
    // So that a connection which the client forgets is still there to be counted.
    this.#server.keepAliveTimeout = 600_000;
  }

  async start(): Promise<string> {
    await once(this.#server.listen({ port: this.#port, host: '127.0.0.1', backlog: 2048 }), 'listening');
    this.#port = (this.#server.address() as AddressInfo).port;
    return `http://127.0.0.1:${this.#port}`;
  }

  connections(): Promise<number> {
    return promisify(this.#server.getConnections).call(this.#server);
  }

  async stop(): Promise<void> {
    await this.#restarting;
    await this.#close();
  }

  #serve({ method, url = '', headers, socket }: IncomingMessage, response: ServerResponse): void {
    const id = Number(url.split('/')[2]);
    if (method === 'POST') this.posts[id] = (this.posts[id] ?? 0) + 1;
    const body = JSON.stringify({ url, user: headers.authorization, padding: PADDING });
    const fault = this.#drawFault();
    response.writeHead(fault === 'unavailable' ? 503 : 200, {
      'content-type': 'application/json',
      'content-length': body.length,
      'cache-control': 'public, max-age=1, stale-while-revalidate=1',
    });
    if (fault === 'reset') socket.resetAndDestroy();
    else if (fault === 'truncate') response.write(body.slice(0, 100), () => socket.destroy());
    else if (fault === 'drip') drip(response, body);
    else if (fault === 'restart') this.#restarting ??= this.#restart();
    else if (fault !== 'stall') response.end(body);
  }

  #drawFault(): Fault | undefined {
    let roll = this.#random();
    for (const [name, chance] of Object.entries(FAULTS)) {
      roll -= chance;
      if (roll >= 0) continue;
      const fault = name as Fault;
      this.faults[fault]++;
      return fault;
    }
    return undefined;
  }

  async #restart(): Promise<void> {
    await this.#close();
    await sleep(DOWNTIME_MS);
    await this.start();
    this.#restarting = undefined;
  }

  async #close(): Promise<void> {
    this.#server.close().closeAllConnections();
    await once(this.#server, 'close');
  }
}

function drip(response: ServerResponse, body: string): void {
  let sent = 0;
  const timer = setInterval(() => {
    response.write(body.slice(sent, sent + 50));
    sent += 50;
    if (sent < body.length) return;
    clearInterval(timer);
    response.end();
  }, 5);
  response.once('close', () => clearInterval(timer));
}
