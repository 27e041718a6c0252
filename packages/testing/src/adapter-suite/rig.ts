import assert from 'node:assert/strict';
import type { Adapter, Client } from '@scallion/core';
import type { LocalServer, ReceivedRequest, ServerHandler, ServerSettings } from '../local-server.js';

/** A new adapter, in a client of a new server. */
export interface Rig {
  readonly adapter: Adapter;
  readonly client: Client;
  readonly server: LocalServer;
}

export type Rule = (serve: (handler?: ServerHandler, settings?: ServerSettings) => Promise<Rig>) => Promise<void>;

export function lastRequest({ requests }: LocalServer): ReceivedRequest {
  return requests.at(-1) ?? assert.fail('No request reached the server');
}

/** Every byte value, over and over, with a period that no buffer's size is a multiple of. */
export function patterned(length: number): Buffer {
  return Buffer.alloc(
    length,
    Uint8Array.from({ length: 257 }, (_, index) => index),
  );
}

/** Unlike a deep comparison, it prints no megabytes. */
export function assertBytes(what: string, actual: Uint8Array, expected: Uint8Array | string): void {
  const wanted = Buffer.from(expected);
  assert.ok(wanted.equals(actual), `${what}: got ${actual.length} bytes that are not the ${wanted.length} expected`);
}
