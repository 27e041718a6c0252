import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { answerWith } from '../harness/answer.js';

/** How a replica answers. With `diesAfter`, its process is killed on the request after so many. */
export interface Conduct {
  readonly ms: number;
  readonly status?: number;
  readonly diesAfter?: number;
}

export interface Report {
  readonly endpoint: string;
  /** Since the last question. */
  readonly requests: number;
}

let conduct: Conduct = { ms: 0 };
let requests = 0;
const server = createServer((_request, response) => {
  const { ms, status = 200, diesAfter = Number.POSITIVE_INFINITY } = conduct;
  if (++requests > diesAfter) process.kill(process.pid, 'SIGKILL');
  const answer = (): void => void response.writeHead(status, { 'content-type': 'application/json' }).end('{"id":1}');
  if (ms) setTimeout(answer, ms);
  else answer();
});
server.keepAliveTimeout = 60_000;

answerWith(async (next: Conduct): Promise<Report> => {
  if (!server.listening) await once(server.listen(0, '127.0.0.1'), 'listening');
  const report = { endpoint: `127.0.0.1:${(server.address() as AddressInfo).port}`, requests };
  [conduct, requests] = [next, 0];
  return report;
});
