import { within } from '../fault.js';
import type { Field } from '../schema/shape.js';
import { COST, type Read } from './cursor.js';

/** One value to read, and the field that it fills, if the target has one. */
export interface Step {
  readonly name: string;
  readonly field: Field | undefined;
  readonly read: Read;
}

/** Generated, because an object literal is several times faster than setting properties by name. */
export function recordReader(steps: readonly Step[], fields: readonly Field[], takesNoBytes: boolean): Read {
  const places = new Map(steps.map(({ field }, index) => [field, index]));
  const properties = fields.map((field) => `${keySource(field.name)}: value${places.get(field)}`);
  const source = `
    ${steps.map((_, index) => `const read${index} = steps[${index}].read;`).join('\n')}
    return function readRecord(cursor) {
      cursor.enter(${COST.object + COST.slot * steps.length});
      ${takesNoBytes ? `cursor.expectItems(${steps.length}, true);` : ''}
      let at = 0;
      try {
        ${steps.map((_, index) => `at = ${index}; const value${index} = read${index}(cursor);`).join('\n')}
        cursor.depth--;
        return { ${properties.join(', ')} };
      } catch (error) {
        throw within(error, steps[at].name);
      }
    };`;
  return new Function('steps', 'within', source)(steps, within) as Read;
}

export function branchReader(name: string, read: Read): Read {
  const source = `
    return function readBranch(cursor) {
      cursor.spend(${COST.object + COST.slot});
      return { ${keySource(name)}: read(cursor) };
    };`;
  return new Function('read', source)(read) as Read;
}

/** In a literal, `__proto__` sets the prototype unless it is computed. */
function keySource(name: string): string {
  return name === '__proto__' ? `['__proto__']` : JSON.stringify(name);
}
