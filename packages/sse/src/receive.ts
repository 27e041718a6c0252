import { ConnectionError, DecodeError, type HttpResponse, type ItemSource } from '@scallion/core';
import { EventParser, type ServerEvent, type StreamState } from './event-parser.js';
import { isSendable, resumeHeaders } from './last-event-id.js';
import { isInterruption, isPassingRefusal, planReconnection } from './reconnect-policy.js';
import type { CheckedSettings } from './settings.js';

/** An event as it came, with what an error about it has to name. */
export interface Received {
  readonly event: ServerEvent;
  readonly ordinal: number;
  readonly response: HttpResponse;
}

export const EVENT_STREAM = 'text/event-stream';
const NO_CONTENT = 204;

/** The events of one connection or, with `reconnect`, of one after another, up to the one that meets `until`. */
export async function* receive(
  source: ItemSource,
  { lastEventId, maxItemBytes, reconnect, until }: CheckedSettings,
): AsyncGenerator<Received, void, undefined> {
  const state: StreamState = { lastEventId, retry: undefined, count: 0 };
  const isLast = typeof until === 'function' ? until : ({ data }: ServerEvent) => data === until;
  let response: HttpResponse | undefined;

  for (let attempts = 0; ; ) {
    const before = { ...state };
    let openedAt: number | undefined;
    let error: unknown;
    try {
      // A stored answer would bring the same events for ever.
      response = await source.open({
        ...resumeHeaders(state.lastEventId),
        ...(attempts > 0 && { 'cache-control': 'no-cache' }),
      });
      if (response.status === NO_CONTENT) return;
      checkType(response);
      openedAt = performance.now();
      const parser = new EventParser(state, maxItemBytes, response);
      for await (const chunk of response.stream) {
        for (const event of parser.parse(chunk)) {
          if (isLast(event)) return;
          yield { event, ordinal: state.count, response };
        }
      }
      if (until !== undefined && passes(parser.leftover(), isLast)) return;
    } catch (thrown) {
      const mayPass = isInterruption(thrown) || (attempts > 0 && isPassingRefusal(thrown));
      if (reconnect === undefined || !mayPass) throw thrown;
      error = thrown;
    }
    if (reconnect === undefined) {
      if (until === undefined) return;
      source.throwIfAborted();
      throw new ConnectionError('The stream ended before `until` was met, so it may be cut short', { response });
    }

    const madeProgress = state.count > before.count || state.lastEventId !== before.lastEventId;
    const openMs = openedAt === undefined ? undefined : performance.now() - openedAt;
    const next = planReconnection(reconnect, { error, madeProgress, openMs }, { attempts, retry: state.retry });
    if (next === undefined) throw error;
    if (!isSendable(state.lastEventId ?? '')) {
      throw new DecodeError('Cannot resume: the last event id holds a control character', { response, cause: error });
    }
    attempts = next.attempt;
    source.throwIfAborted();
    await reconnect.onReconnect?.(next);
    await source.wait(next.delay);
  }
}

/** The user's test expects whole events, and may well throw on a piece of one. */
function passes(leftover: ServerEvent | undefined, isLast: (event: ServerEvent) => boolean): boolean {
  try {
    return leftover !== undefined && isLast(leftover);
  } catch {
    return false;
  }
}

function checkType(response: HttpResponse): void {
  const { mediaType } = response;
  if (mediaType === EVENT_STREAM) return;
  const found = mediaType === '' ? 'has no content-type' : `is ${JSON.stringify(mediaType.slice(0, 100))}`;
  throw new DecodeError(`Expected ${EVENT_STREAM}, but the response ${found}`, { response });
}
