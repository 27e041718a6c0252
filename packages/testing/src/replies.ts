import {
  type AdapterCall,
  type AdapterRequest,
  ConnectionError,
  createResponse,
  type HeadersInput,
  type HttpResponse,
  lazySchema,
  MAX_TIMER_MS,
  parseSettings,
  TimeoutError,
  type TimeoutPhase,
} from '@scallion/core';
import * as z from 'zod';
import { joinBytes, STATUS_CODES } from './platform.js';
import type { RecordedRequest } from './recorded-request.js';

/** A reply in full. */
export interface StubReply {
  /** Default: 200. */
  status?: number;
  headers?: HeadersInput;
  /** Text, bytes, or a value, which is sent as JSON. */
  body?: unknown;
  /** The body piece by piece, in place of `body`. */
  chunks?: readonly (string | Uint8Array)[];
  /** Milliseconds before the headers. Default: 0. */
  delay?: number;
  /** Milliseconds before each chunk. Default: 0. */
  chunkDelay?: number;
  /** Resets the connection after the last chunk, where the body should have ended. Default: `false`. */
  cutShort?: boolean;
}

/** Makes a reply for a request. `params` holds the values of the variables in the stub's URL. */
export type ReplyFunction = (
  request: RecordedRequest,
  params: Readonly<Record<string, string>>,
) => StubReply | Promise<StubReply>;

/** A request that has found its stub. */
interface Turn {
  readonly request: AdapterRequest;
  readonly call: AdapterCall;
  readonly recorded: RecordedRequest;
  readonly params: Readonly<Record<string, string>>;
}

export type Answer = (turn: Turn) => Promise<HttpResponse>;

const isStream = (body: unknown): boolean => Symbol.asyncIterator in Object(body);
const aDelay = () => z.number().min(0).max(MAX_TIMER_MS).default(0);
const Reply = lazySchema(() =>
  z
    .strictObject({
      status: z.int().min(200).max(999).default(200),
      headers: z.custom<HeadersInput>((headers) => typeof headers === 'object' && headers !== null).optional(),
      body: z
        .unknown()
        .refine((body) => !isStream(body), 'a stream cannot be repeated; use `chunks`')
        .optional(),
      chunks: z
        .array(
          z.union([
            z.string(),
            z.custom<Uint8Array>((value) => Object.prototype.toString.call(value) === '[object Uint8Array]'),
          ]),
        )
        .optional(),
      delay: aDelay(),
      chunkDelay: aDelay(),
      cutShort: z.boolean().default(false),
    })
    .refine(({ body, chunks }) => body === undefined || chunks === undefined, 'give `body` or `chunks`, not both'),
);
const Failure = lazySchema(() => z.strictObject({ kind: z.enum(['refused', 'reset']), delay: aDelay() }));
const Timeout = lazySchema(() => z.strictObject({ phase: z.enum(['total', 'attempt', 'connect', 'idle']) }));

export function replyWith(reply: StubReply): Answer {
  const { status, headers: given, body, chunks, delay, chunkDelay, cutShort } = parseSettings('a reply', Reply, reply);
  // Encoded now, so that a bad reply fails where it is written and a later change to its value has no effect.
  const { headers, bytes } = createResponse({ status, headers: given, body });
  const pieces = (chunks ?? [bytes]).map((piece) => joinBytes([piece]));
  const isBodiless = status === 204 || status === 304;
  const isStreamed = chunks !== undefined || chunkDelay > 0 || cutShort;
  if (!isBodiless && !isStreamed && !headers.has('content-length')) headers.set('content-length', `${bytes.length}`);
  const head = { status, statusText: STATUS_CODES[status] ?? '', headers };

  async function* stream({ request, call }: Turn): AsyncGenerator<Uint8Array> {
    for (const piece of pieces) {
      await wait(chunkDelay, call);
      if (piece.length > 0) yield joinBytes([piece]);
    }
    if (cutShort) throw connectionError('reset', request, createResponse({ ...head, request }));
  }

  return async (turn) => {
    turn.call.touch();
    await wait(delay, turn.call);
    if (isBodiless || turn.request.method === 'HEAD') return createResponse(head);
    return createResponse({ ...head, body: isStreamed ? stream(turn) : joinBytes(pieces) });
  };
}

export function replyFrom(make: ReplyFunction): Answer {
  return async (turn) => {
    turn.call.touch();
    return replyWith(await make(turn.recorded, turn.params))(turn);
  };
}

export function failWith(settings: object): Answer {
  const { kind, delay } = parseSettings('fail()', Failure, settings);
  return async ({ request, call }) => {
    if (kind === 'reset') call.touch();
    await wait(delay, call);
    throw connectionError(kind, request);
  };
}

export function timeOut(phase: TimeoutPhase): Answer {
  parseSettings('timeout()', Timeout, { phase });
  return ({ request }) => Promise.reject(new TimeoutError(`The ${phase} timeout passed`, { request, phase }));
}

export const neverAnswer: Answer = ({ call }) => {
  call.touch();
  return new Promise((_resolve, reject) => call.onAbort(reject));
};

function connectionError(kind: 'refused' | 'reset', request: AdapterRequest, response?: HttpResponse): ConnectionError {
  const sent = kind === 'reset';
  const code = sent ? 'ECONNRESET' : 'ECONNREFUSED';
  const cause = Object.assign(new Error(`simulated ${code}`), { code });
  const what = `${sent ? 'The connection failed' : 'Could not connect'}: ${cause.message}`;
  return new ConnectionError(what, { request, response, cause, sent });
}

async function wait(ms: number, call: AdapterCall): Promise<void> {
  if (ms === 0) return;
  await new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, ms);
    call.onAbort((reason) => {
      clearTimeout(timer);
      reject(reason);
    });
  });
}
