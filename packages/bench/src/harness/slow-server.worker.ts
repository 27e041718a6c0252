import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { answerWith } from './answer.js';
import { seeded } from './random.js';

const random = seeded(1);

/** Answers `/<ms>/<id>` with `{ id }` after that many milliseconds. At random, 5% of `/tail/<id>` take 200 ms, and the rest 5. */
const server = createServer(({ url = '' }, response) => {
  const [, delay, id] = url.split('/');
  const ms = delay === 'tail' ? (random() < 0.05 ? 200 : 5) : Number(delay);
  const answer = (): void => void response.setHeader('content-type', 'application/json').end(`{"id":${id}}`);
  if (ms) setTimeout(answer, ms);
  else answer();
});

answerWith(async () => {
  server.keepAliveTimeout = 60_000;
  await once(server.listen({ port: 0, host: '127.0.0.1', backlog: 2048 }), 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
});
