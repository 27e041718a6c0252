import { isBlob } from './body.js';

/**
 * `JSON.stringify` that loses nothing: a bigint becomes its digits, a `Map` an object and a `Set` an array.
 * It throws a `TypeError` for a cycle, a `Blob`, or a value that has no JSON at all.
 */
export function stringifyJson(value: unknown): string {
  // json-with-bigint is not used here because it runs a replacer, and rewrites the text, for every value.
  try {
    const text: string | undefined = JSON.stringify(value);
    // What the native function drops shows as `{}`.
    if (text !== undefined && !text.includes('{}')) return text;
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
  }
  return stringifyCarefully(value);
}

function stringifyCarefully(root: unknown): string {
  let mark: string | undefined;
  const text: string | undefined = JSON.stringify(root, (key, value: unknown) => {
    if (typeof value === 'bigint') {
      // No text in the value can pass for a mark that is drawn at random.
      mark ??= crypto.randomUUID();
      return `${mark}${value}`;
    }
    if (value instanceof Map) return Object.fromEntries(value);
    if (value instanceof Set) return [...value];
    if (isBlob(value)) throw new TypeError(`"${key}" is a Blob, which JSON cannot hold; send it with \`form\``);
    return value;
  });
  if (text === undefined) throw new TypeError(`A value of type ${typeof root} has no JSON`);
  return mark === undefined ? text : text.replace(new RegExp(`"${mark}(-?\\d+)"`, 'g'), '$1');
}
