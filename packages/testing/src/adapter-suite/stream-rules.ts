import assert from 'node:assert/strict';
import type { ServerResponse } from 'node:http';
import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { assertSame, eventually, promptly, readAll } from '../check.js';
import { assertBytes, type Rule } from './rig.js';

const CHUNK = Buffer.alloc(64 * 1024);
/** Far more than the buffers of two sockets hold. */
const FLOOD_BYTES = 128 * 1024 * 1024;

export const streamingRules: Record<string, Rule> = {
  async 'a streamed response is handed over as it arrives'(serve) {
    let held: ServerResponse | undefined;
    const { client } = await serve((_request, response) => {
      held = response;
      response.flushHeaders();
    });
    const { stream } = await promptly(client.get('/', { stream: true }), 'The response waits for its body');
    held?.write('1');
    const first = await promptly(stream[Symbol.asyncIterator]().next(), 'The first chunk waits for the rest');
    held?.end('2');
    const rest = await promptly(readAll(stream), 'The stream never ends');
    assertBytes('The body', Buffer.concat([first.value ?? Buffer.of(), rest]), '12');
  },

  async 'a reader that pauses holds the server back'(serve) {
    const flood = new Flood();
    const { client } = await serve((_request, response) => Readable.from(flood).pipe(response));
    const { stream } = await client.get('/', { stream: true });
    const first = await promptly(stream[Symbol.asyncIterator]().next(), 'No chunk arrives');
    await flood.assertStalls();
    const rest = await promptly(readAll(stream), 'The stream does not go on after a pause');
    assertSame('The number of bytes read', first.value.length + rest.length, flood.bytes);
  },

  async 'a stream that is given up, read or not, closes its socket'(serve) {
    let closed = 0;
    const { client } = await serve(({ socket }, response) => {
      socket.on('close', () => closed++);
      response.write('The start');
    });
    for (const isRead of [true, false]) {
      closed = 0;
      const { stream } = await promptly(client.get('/', { stream: true }), 'The response waits for its body');
      if (isRead) await promptly(stream[Symbol.asyncIterator]().next(), 'No chunk arrives');
      stream.cancel();
      await eventually(
        () => closed > 0,
        `The socket of a stream that was ${isRead ? 'read' : 'not read'} is still open`,
      );
    }
  },
};

export const uploadRules: Record<string, Rule> = {
  async 'a streamed upload is sent as it is made'(serve) {
    let received = '';
    const { client } = await serve(
      (request, response) =>
        request
          .on('data', (chunk) => {
            received += chunk;
          })
          .on('end', () => response.end()),
      { readBody: false },
    );
    async function* body(): AsyncGenerator<string> {
      yield '1';
      await eventually(() => received === '1', 'The first chunk waits for the rest');
      yield '2';
    }
    await client.put('/', { body: body() });
    assertSame('The body received', received, '12');
  },

  async 'a server that pauses holds the upload back'(serve) {
    const flood = new Flood();
    let resume: (() => void) | undefined;
    const { client } = await serve(
      (request, response) => {
        resume = () => request.on('end', () => response.end()).resume();
      },
      { readBody: false },
    );
    const call = client.put('/', { body: Readable.from(flood) });
    call.catch(() => {});
    await eventually(() => resume !== undefined, 'The request did not reach the server');
    await flood.assertStalls();
    resume?.();
    await promptly(call, 'The upload does not go on after a pause');
  },
};

/** A body that gives chunks as fast as they are taken. */
class Flood implements Iterable<Uint8Array> {
  bytes = 0;
  #isStopped = false;

  *[Symbol.iterator](): Iterator<Uint8Array> {
    while (!this.#isStopped && this.bytes < FLOOD_BYTES) {
      this.bytes += CHUNK.length;
      yield CHUNK;
    }
  }

  /** Waits until no more is taken, and ends the body there. */
  async assertStalls(): Promise<void> {
    for (let quietPolls = 0; quietPolls < 10; ) {
      const before = this.bytes;
      await sleep(10);
      quietPolls = this.bytes === before ? quietPolls + 1 : 0;
    }
    this.#isStopped = true;
    assert.ok(this.bytes < FLOOD_BYTES, `All ${FLOOD_BYTES >> 20} MiB were taken while nobody was reading`);
  }
}
