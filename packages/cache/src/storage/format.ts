import { crc32 } from 'node:zlib';
import { HttpHeaders } from '@scallion/core';
import type { Entry } from './entry.js';
import { readEntryHead, readIndexHead } from './heads.js';

// docs/cache-format.md describes these bytes. Every later release must read them.

/** What the entries of one URL, key or group have in common. */
export interface Index {
  /** Part of each entry's key, so that deleting the index drops them all. */
  readonly generation: string;
  /** Every request header that a response's `vary` has named, sorted. */
  readonly vary: readonly string[];
  readonly keptUntil: number;
}

const MAGIC = 0x5343_4c4e;
const VERSION = 1;
const CHECKSUM_AT = 5;
const HEAD_LENGTH_AT = 9;
const HEAD_AT = 13;

export function encodeIndex(index: Index): Uint8Array {
  return pack(index, new Uint8Array());
}

export function encodeEntry({ bytes, headers, ...head }: Entry): Uint8Array {
  return pack({ ...head, headers: [...headers] }, bytes);
}

export const decodeIndex = decoder((head): Index => readIndexHead(head));

export const decodeEntry = decoder((head, bytes): Entry => {
  const { headers, url, ...rest } = readEntryHead(head);
  return { ...rest, url, headers: new HttpHeaders(headers), bytes };
});

function pack(head: object, body: Uint8Array): Uint8Array {
  const json = JSON.stringify(head);
  const headLength = Buffer.byteLength(json);
  // A slice of Node's shared pool would keep all of the pool's slab alive in a memory store.
  const value = Buffer.allocUnsafeSlow(HEAD_AT + headLength + body.length);
  value.writeUInt32BE(MAGIC);
  value.writeUInt8(VERSION, 4);
  value.writeUInt32BE(headLength, HEAD_LENGTH_AT);
  value.write(json, HEAD_AT);
  value.set(body, HEAD_AT + headLength);
  value.writeUInt32BE(crc32(value.subarray(HEAD_LENGTH_AT)), CHECKSUM_AT);
  return value;
}

/** The decoder throws on what it cannot read. A memory store hands back the same bytes, which are decoded only once. */
function decoder<Value>(build: (head: unknown, body: Uint8Array) => Value): (stored: Uint8Array) => Value {
  const decoded = new WeakMap<Uint8Array, Value>();
  return (stored) => {
    let value = decoded.get(stored);
    if (value === undefined) {
      value = build(...unpack(Buffer.from(stored.buffer, stored.byteOffset, stored.length)));
      decoded.set(stored, value);
    }
    return value;
  };
}

function unpack(value: Buffer): [head: unknown, body: Uint8Array] {
  if (value.length < HEAD_AT || value.readUInt32BE() !== MAGIC) throw new Error("it is not in Scallion's format");
  if (value[4] !== VERSION) throw new Error(`its format, version ${value[4]}, is unknown to this release`);
  if (value.readUInt32BE(CHECKSUM_AT) !== crc32(value.subarray(HEAD_LENGTH_AT))) throw new Error('it is damaged');
  const bodyAt = HEAD_AT + value.readUInt32BE(HEAD_LENGTH_AT);
  return [JSON.parse(value.toString('utf8', HEAD_AT, bodyAt)), value.subarray(bodyAt)];
}
