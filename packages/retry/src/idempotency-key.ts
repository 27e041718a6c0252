import { type Context, type HttpRequest, isSecret, type StateKey, stateKey, stringifyJson } from '@scallion/core';
import { randomUuid } from './random-uuid.js';

interface Write {
  readonly parts: readonly unknown[];
  readonly key: string;
}

const WRITES: StateKey<readonly Write[]> = stateKey('retry.writes');

/**
 * Gives a POST or PATCH its key, which belongs to the call: an outer layer that replays the write gets the same one.
 * One that makes several different writes of a call gets a key for each.
 */
export function addIdempotencyKey({ request, state }: Context): void {
  const { method, headers } = request;
  if ((method !== 'POST' && method !== 'PATCH') || headers.get('idempotency-key')) return;
  const parts = partsOf(request);
  const writes = state.get(WRITES) ?? [];
  const earlier = writes.find((write) => isSame(write.parts, parts));
  const key = earlier?.key ?? randomUuid();
  if (earlier === undefined) state.set(WRITES, [...writes, { parts, key }]);
  headers.set('idempotency-key', key);
}

/** What makes a write the one that it is. A replay may have other credentials, or go to another replica. */
function partsOf({ method, url, body, secrets }: HttpRequest): unknown[] {
  const query = [...url.searchParams].filter(([name]) => !isSecret(name, secrets));
  return [method, url.pathname, query, contentOf(body)];
}

/** Forks have copies of a body, so it is compared by its content. Functions, streams and files are not copied. */
function contentOf(body: unknown): unknown {
  if (typeof body !== 'object' || body === null || Symbol.asyncIterator in body) return body;
  if (ArrayBuffer.isView(body)) return new Uint8Array(body.buffer, body.byteOffset, body.byteLength);
  if (Object.prototype.toString.call(body) === '[object ArrayBuffer]') return new Uint8Array(body as ArrayBuffer);
  if ('getAll' in body && Symbol.iterator in body) return [...(body as Iterable<unknown>)];
  if (Symbol.toStringTag in body) return body;
  try {
    return stringifyJson(body);
  } catch {
    // Two writes must never pass for one, so what cannot be compared is itself.
    return body;
  }
}

function isSame(one: unknown, other: unknown): boolean {
  if (one === other) return true;
  if (!isList(one) || !isList(other) || one.length !== other.length) return false;
  return one.every((item, index) => isSame(item, other[index]));
}

function isList(value: unknown): value is readonly unknown[] {
  return Array.isArray(value) || ArrayBuffer.isView(value);
}
