import { type HeadersInput, lazySchema, parseSettings, redactUrl, type TimeoutPhase } from '@scallion/core';
import * as z from 'zod';
import { type Condition, compileConditions, type StubConditions } from './conditions.js';
import type { RecordedRequest } from './recorded-request.js';
import {
  type Answer,
  failWith,
  neverAnswer,
  type ReplyFunction,
  replyFrom,
  replyWith,
  type StubReply,
  timeOut,
} from './replies.js';
import { compileUrl, type UrlPattern } from './url-pattern.js';

/** The replies to one kind of request. Each method adds one. They are used in order, and the last repeats. */
export interface Stub {
  /** `body` is text, bytes, or a value, which is sent as JSON. */
  reply(status: number, body?: unknown, headers?: HeadersInput): Stub;
  reply(reply: StubReply | ReplyFunction): Stub;
  /** A `ConnectionError`, after `delay` ms (default: 0). A `'refused'` request was not sent; a `'reset'` one was. */
  fail(kind: 'refused' | 'reset', settings?: { delay?: number }): Stub;
  /** A `TimeoutError`, at once. Default: `'attempt'`. */
  timeout(phase?: TimeoutPhase): Stub;
  /** No answer, until one of the call's own timeouts or an abort ends the wait. */
  hang(): Stub;
  /** The requests that it has answered. */
  readonly requests: readonly RecordedRequest[];
}

const Target = lazySchema(() =>
  z.strictObject({
    method: z.string().regex(/^[\w!#$%&'*+.^`|~-]+$/, 'expected an HTTP method, or * for any'),
    url: z.union(
      [
        z.string(),
        z.custom<URL>((value) => Object.prototype.toString.call(value) === '[object URL]'),
        z.custom<RegExp>((value) => Object.prototype.toString.call(value) === '[object RegExp]'),
      ],
      'expected a string, a URL or a RegExp',
    ),
  }),
);

/** A stub as the adapter sees it. */
export class Expectation implements Stub {
  readonly method: string;
  readonly url: UrlPattern;
  readonly conditions: readonly Condition[];
  readonly requests: RecordedRequest[] = [];
  readonly answers: Answer[] = [];

  constructor(method: string, url: string | URL | RegExp, conditions: StubConditions) {
    parseSettings('a stub', Target, { method, url });
    this.method = method.toUpperCase();
    this.url = compileUrl(url);
    this.conditions = compileConditions(conditions, this.url.search);
  }

  reply(first: number | StubReply | ReplyFunction, body?: unknown, headers?: HeadersInput): this {
    if (typeof first === 'function') return this.#add(replyFrom(first));
    return this.#add(replyWith(typeof first === 'object' ? first : { status: first, body, headers }));
  }

  fail(kind: 'refused' | 'reset', settings?: { delay?: number }): this {
    return this.#add(failWith({ ...settings, kind }));
  }

  timeout(phase: TimeoutPhase = 'attempt'): this {
    return this.#add(timeOut(phase));
  }

  hang(): this {
    return this.#add(neverAnswer);
  }

  get hasUnusedReplies(): boolean {
    return this.requests.length < this.answers.length;
  }

  takesMethod(method: string): boolean {
    return this.method === '*' || this.method === method;
  }

  /** The answer that is due. */
  take(request: RecordedRequest): Answer | undefined {
    return this.answers[this.requests.push(request) - 1] ?? this.answers.at(-1);
  }

  describe(secrets?: readonly string[]): string {
    const names = this.conditions.map(({ name }) => name).join(', ');
    return `${this.method} ${redactUrl(this.url.label, secrets)}${names && ` with ${names}`}`;
  }

  #add(answer: Answer): this {
    this.answers.push(answer);
    return this;
  }
}
