import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { answerWith } from './answer.js';

/** Answers `/<ms>/<id>` with `{ id }` after that many milliseconds. */
const server = createServer(({ url = '' }, response) => {
  const [, ms, id] = url.split('/').map(Number);
  const answer = (): void => void response.setHeader('content-type', 'application/json').end(`{"id":${id}}`);
  if (ms) setTimeout(answer, ms);
  else answer();
});

answerWith(async () => {
  server.keepAliveTimeout = 60_000;
  await once(server.listen({ port: 0, host: '127.0.0.1', backlog: 2048 }), 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
});
