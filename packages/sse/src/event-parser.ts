import { type HttpResponse, LineSplitter, TooLargeError } from '@scallion/core';
import { EncodingCheck } from './encoding-check.js';
import { latin1Until, textFrom } from './utf8.js';

/** One server-sent event. */
export interface ServerEvent<Data = string, Type extends string = string> {
  /** Its type: `'message'` where the server names none. */
  readonly event: Type;
  readonly data: Data;
  /** The last id that the server gave, in this event or an earlier one. Empty where there is none. */
  readonly id: string;
}

/** What outlives a connection. */
export interface StreamState {
  /** `undefined` until one is given. Empty once the server has reset it. */
  lastEventId: string | undefined;
  /** The server's `retry`, in milliseconds. */
  retry: number | undefined;
  /** How many events there have been. */
  count: number;
}

const COLON = 0x3a;
const SPACE = 0x20;
const LONGEST_NAME = 'retry'.length;

/**
 * Reads one response as the HTML standard's "Interpreting an event stream" says.
 * eventsource-parser 3.1 is not used: it holds back an event that ends a chunk with CR, loses an `id` that has no data,
 * and counts its limit in characters, between chunks only.
 */
export class EventParser {
  readonly #state: StreamState;
  readonly #lines: LineSplitter;
  readonly #encoding: EncodingCheck;
  #type = '';
  /** The type of the latest event, where that had no data. */
  #bareType = '';
  #data: string[] = [];
  /** It counts only once its event is complete, or a reconnection would skip that event. */
  #id: string | undefined;
  #bytes = 0;

  constructor(state: StreamState, maxItemBytes: number, response: HttpResponse) {
    this.#state = state;
    this.#encoding = new EncodingCheck(response);
    this.#lines = new LineSplitter({
      maxBytes: () => maxItemBytes - this.#bytes,
      exceeded: () =>
        new TooLargeError(`Event ${state.count + 1} is larger than maxItemBytes, ${maxItemBytes}`, { response }),
    });
  }

  /** The events that `chunk` completes. The state moves on only as they are taken. */
  *parse(chunk: Uint8Array): Generator<ServerEvent, void, undefined> {
    this.#encoding.checkStart(chunk);
    for (const line of this.#lines.split(chunk)) {
      if (line.length > 0) {
        this.#readField(line);
        continue;
      }
      const event = this.#dispatch();
      if (event !== undefined) yield event;
    }
  }

  /** What the response ended with that is no event by the standard: one that lacks its blank line, or its data. */
  leftover(): ServerEvent | undefined {
    this.#readField(this.#lines.rest());
    const hasData = this.#data.length > 0;
    const type = this.#type || (hasData ? 'message' : this.#bareType);
    if (type === '') return undefined;
    return { event: type, data: this.#data.join('\n'), id: this.#id ?? this.#state.lastEventId ?? '' };
  }

  #readField(line: Uint8Array): void {
    const colon = line.indexOf(COLON);
    const nameEnd = colon === -1 ? line.length : colon;
    if (nameEnd === 0 || nameEnd > LONGEST_NAME) return;
    const value = textFrom(line, line[nameEnd + 1] === SPACE ? nameEnd + 2 : nameEnd + 1);
    switch (latin1Until(line, nameEnd)) {
      case 'data':
        this.#data.push(value);
        break;
      case 'event':
        this.#type = value;
        break;
      case 'id':
        if (!value.includes('\0')) this.#id = value;
        break;
      case 'retry':
        if (/^\d+$/.test(value)) this.#state.retry = Number(value);
        return;
      default:
        return;
    }
    this.#encoding.noteField(line, value);
    this.#bytes += line.length;
  }

  #dispatch(): ServerEvent | undefined {
    const state = this.#state;
    const data = this.#data;
    const event = this.#type || 'message';
    this.#encoding.checkEvent(state.count + 1);
    if (data.length > 0) this.#bareType = '';
    else this.#bareType = this.#type || this.#bareType;
    state.lastEventId = this.#id ?? state.lastEventId;
    this.#type = '';
    this.#data = [];
    this.#bytes = 0;
    if (data.length === 0) return undefined;
    state.count++;
    return { event, data: data.join('\n'), id: state.lastEventId ?? '' };
  }
}
