import { Fault } from '../fault.js';
import { COST, type Cursor, type Read } from './cursor.js';

const FAR_INDEX = 4_000_000_000;
const NO_SIZE = -1;

export function arrayReader(readItem: Read, areEmpty: boolean): Read {
  return (cursor) => {
    cursor.enter(COST.object);
    let items: unknown[] | undefined;
    let index = 0;
    for (let signed = cursor.long(); signed !== 0; signed = cursor.long()) {
      const end = blockEnd(cursor, signed);
      const count = Math.abs(Number(signed));
      cursor.expectItems(count, areEmpty);
      // An array that has to grow takes room for 16 more.
      cursor.spend(COST.slot * count + (items === undefined ? 0 : 128));
      items ??= new Array(count);
      for (const last = index + count; index < last; index++) items[index] = readItem(cursor);
      expectBlockEnd(cursor, end);
    }
    cursor.depth--;
    return items ?? [];
  };
}

export function mapReader(readValue: Read): Read {
  return (cursor) => {
    cursor.enter(COST.object);
    const map: Record<string, unknown> = {};
    let isSparse = false;
    for (let signed = cursor.long(); signed !== 0; signed = cursor.long()) {
      const end = blockEnd(cursor, signed);
      const count = Math.abs(Number(signed));
      cursor.expectItems(count, false);
      cursor.spend(COST.entry * count);
      for (let index = 0; index < count; index++) {
        const key = cursor.string();
        const value = readValue(cursor);
        if (!isSparse && startsWithDigit(key)) isSparse = makeSparse(map, cursor);
        if (key !== '__proto__') map[key] = value;
        else Object.defineProperty(map, key, { value, enumerable: true, writable: true, configurable: true });
      }
      expectBlockEnd(cursor, end);
    }
    cursor.depth--;
    return map;
  };
}

/** A negative count is followed by the block's size. */
function blockEnd(cursor: Cursor, count: number | bigint): number {
  if (count > 0) return NO_SIZE;
  const size = cursor.length();
  return cursor.position + size;
}

function expectBlockEnd(cursor: Cursor, end: number): void {
  if (end !== NO_SIZE && end !== cursor.position) throw new Fault('a block of items is not of the size that it states');
}

function startsWithDigit(key: string): boolean {
  const code = key.charCodeAt(0);
  return code >= 0x30 && code <= 0x39;
}

/** V8 gives the lone key "1000" twelve kilobytes, unless the object has once held a far index. */
function makeSparse(map: Record<string, unknown>, cursor: Cursor): true {
  cursor.spend(COST.buffer);
  map[FAR_INDEX] = undefined;
  delete map[FAR_INDEX];
  return true;
}
