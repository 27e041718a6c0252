import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Readable } from 'node:stream';
import { answerWith } from '../harness/answer.js';
import { containerBlock, containerHeader } from './orders.js';

const block = containerBlock();

function* container(blocks: number): Generator<Buffer> {
  yield containerHeader();
  for (let count = 0; count < blocks; count++) yield block;
}

/** Answers `/<blocks>` with a container of that many blocks, as fast as it is read. */
const server = createServer(({ url = '' }, response) => {
  Readable.from(container(Number(url.slice(1)))).pipe(response.setHeader('content-type', 'avro/binary'));
});

answerWith(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
});
