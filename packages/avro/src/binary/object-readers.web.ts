// Nothing is compiled here: workerd and a strict content security policy forbid it.
import { within } from '../fault.js';
import type { Field } from '../schema/shape.js';
import { COST, type Read } from './cursor.js';
import type { Step } from './object-readers.js';

export function recordReader(steps: readonly Step[], fields: readonly Field[], takesNoBytes: boolean): Read {
  // Each record starts as a copy, which fixes the order of its keys and makes `__proto__` a key like any other.
  const blank = Object.fromEntries(fields.map(({ name }) => [name, undefined]));
  return (cursor) => {
    cursor.enter(COST.object + COST.slot * steps.length);
    if (takesNoBytes) cursor.expectItems(steps.length, true);
    const record: Record<string, unknown> = { ...blank };
    for (const { field, name, read } of steps) {
      try {
        const value = read(cursor);
        if (field !== undefined) record[field.name] = value;
      } catch (error) {
        throw within(error, name);
      }
    }
    cursor.depth--;
    return record;
  };
}

export function branchReader(name: string, read: Read): Read {
  return (cursor) => {
    cursor.spend(COST.object + COST.slot);
    return { [name]: read(cursor) };
  };
}
