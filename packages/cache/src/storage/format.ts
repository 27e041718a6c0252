import { HttpHeaders } from '@scallion/core';
import { allocate, decodeUtf8, encodeUtf8, viewOf } from '../platform/bytes.js';
import { crc32 } from '../platform/hashes.js';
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
  // With the spread first, V8 would give each entry a shape of its own, and every read of one would be slow.
  return { url, headers: new HttpHeaders(headers), bytes, ...rest };
});

function pack(head: object, body: Uint8Array): Uint8Array {
  const json = encodeUtf8(JSON.stringify(head));
  const value = allocate(HEAD_AT + json.length + body.length);
  const fields = fieldsOf(value);
  fields.setUint32(0, MAGIC);
  value[4] = VERSION;
  fields.setUint32(HEAD_LENGTH_AT, json.length);
  value.set(json, HEAD_AT);
  value.set(body, HEAD_AT + json.length);
  fields.setUint32(CHECKSUM_AT, crc32(value.subarray(HEAD_LENGTH_AT)));
  return value;
}

/** The decoder throws on what it cannot read. A memory store hands back the same bytes, which are decoded only once. */
function decoder<Value>(build: (head: unknown, body: Uint8Array) => Value): (stored: Uint8Array) => Value {
  const decoded = new WeakMap<Uint8Array, Value>();
  return (stored) => {
    let value = decoded.get(stored);
    if (value === undefined) {
      value = build(...unpack(viewOf(stored)));
      decoded.set(stored, value);
    }
    return value;
  };
}

function unpack(value: Uint8Array): [head: unknown, body: Uint8Array] {
  const fields = fieldsOf(value);
  if (value.length < HEAD_AT || fields.getUint32(0) !== MAGIC) throw new Error("it is not in Scallion's format");
  if (value[4] !== VERSION) throw new Error(`its format, version ${value[4]}, is unknown to this release`);
  if (fields.getUint32(CHECKSUM_AT) !== crc32(value.subarray(HEAD_LENGTH_AT))) throw new Error('it is damaged');
  const bodyAt = HEAD_AT + fields.getUint32(HEAD_LENGTH_AT);
  return [JSON.parse(decodeUtf8(value.subarray(HEAD_AT, bodyAt))), value.subarray(bodyAt)];
}

function fieldsOf(value: Uint8Array): DataView {
  return new DataView(value.buffer, value.byteOffset, value.length);
}
