import { joinBytes } from '../message/bytes.js';
import { declaredLength } from '../message/headers.js';
import type { HttpResponse, ResponseStream } from '../message/message.js';
import { withContent } from '../message/response.js';
import { BodyStream } from '../message/response-stream.js';
import type { Context } from '../stack/context.js';
import type { Layer } from '../stack/layer.js';
import { takingStreams } from '../stack/pipeline.js';

type Step = IteratorResult<Uint8Array>;

const MAX_BYTES = 1_048_576;
/** A body that declares its length is complete at the server, and worth waiting for. Any other may be a live feed. */
const DECLARED_WAIT_MS = 1000;
const UNDECLARED_WAIT_MS = 100;
const FEED = /^(?:text\/event-stream|multipart\/x-mixed-replace|application\/(?:(?:x-)?ndjson|jsonl|json-seq))$/;

/**
 * The innermost layer. It gets bodies as streams, and buffers those that turn out small and prompt. The call does not ask
 * for a stream, so the layers outside store, share and retry as usual, and pass on a stream where they meet one.
 */
export const gather: Layer = /* @__PURE__ */ takingStreams({
  name: 'toFetch.gather',
  async handle(ctx, next) {
    await next();
    if (ctx.response.isStreamed) ctx.response = await readAhead(ctx, ctx.response);
  },
});

async function readAhead(ctx: Context, response: HttpResponse): Promise<HttpResponse> {
  const limit = Math.min(MAX_BYTES, ctx.options.maxResponseBytes);
  const declared = declaredLength(response.headers);
  if (declared === undefined ? FEED.test(response.mediaType) : declared > limit) return response;

  let timer: NodeJS.Timeout | undefined;
  const timeUp = new Promise<undefined>((resolve) => {
    // A busy process runs its timers before it looks at its sockets, so they get one more turn.
    const lookAgain = (): void => {
      timer = setTimeout(resolve, 1, undefined);
    };
    timer = setTimeout(lookAgain, declared === undefined ? UNDECLARED_WAIT_MS : DECLARED_WAIT_MS);
  });
  const source = response.stream[Symbol.asyncIterator]();
  const chunks: Uint8Array[] = [];
  let length = 0;
  try {
    for (;;) {
      const reading = source.next();
      const step = await Promise.race([reading, timeUp]);
      if (step?.done) return withContent(response, joinBytes(chunks, length));
      if (step === undefined || length + step.value.length > limit)
        return withContent(response, resume(chunks, reading, response.stream));
      chunks.push(step.value);
      length += step.value.length;
    }
  } finally {
    clearTimeout(timer);
  }
}

/** What has been read, then the read that is under way, then the rest. */
function resume(chunks: Uint8Array[], reading: Promise<Step>, rest: ResponseStream): BodyStream {
  const reads = [...chunks.map((value) => Promise.resolve<Step>({ done: false, value })), reading];
  const source = rest[Symbol.asyncIterator]();
  return new BodyStream({ next: () => reads.shift() ?? source.next(), return: async () => rest.cancel() });
}
