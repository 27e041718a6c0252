import { ConfigError, stringifyJson } from '@scallion/core';
import { writeQuery } from './query.js';
import type { Style, StyleOf } from './settings.js';
import { checkNames, writePairs } from './styles.js';
import { type Entry, entriesOf, isBlob, isBytes, itemsOf, jsonOf, kindOf, refuse, textOf } from './values.js';

/** A body for core, and the `content-type` that it needs where the call names none. */
interface Written {
  readonly body: unknown;
  readonly type?: string;
}

const URL_ENCODED = 'application/x-www-form-urlencoded';

/** `type` is the call's own `content-type`. Core's `form` is not used, since it names a list's fields `name[]`. */
export function writeBody(body: unknown, form: unknown, type: string, styleOf: StyleOf): Written {
  const isMultipart = /^multipart\//i.test(type);
  if (form !== undefined) {
    if (body !== undefined && body !== null) throw new ConfigError('A call takes `body` or `form`, not both');
    return writeForm(fieldsOf(form), isMultipart, styleOf);
  }
  // Core would take a string for JSON that is written already.
  if (typeof body === 'string' && /^[^;]*[/+]json\s*(?:;|$)/i.test(type)) return { body: stringifyJson(body) };
  if (isBytes(body) || (typeof body === 'object' && body !== null && Symbol.asyncIterator in body)) {
    return { body, type: 'application/octet-stream' };
  }
  const fields = isMultipart || type.toLowerCase().startsWith(URL_ENCODED) ? entriesOf(body) : undefined;
  return fields === undefined ? { body } : writeForm(fields, isMultipart, styleOf);
}

function fieldsOf(form: unknown): Entry[] {
  const fields = kindOf(form) === 'Object' ? Object.entries(form as object) : entriesOf(form);
  if (fields === undefined)
    throw new ConfigError('`form` must be an object. FormData and URLSearchParams go in `body`');
  return fields.filter(([, value]) => value !== undefined);
}

function writeForm(fields: readonly Entry[], isMultipart: boolean, styleOf: StyleOf): Written {
  if (isMultipart || fields.some(([, value]) => membersOf(value).some(isFile))) {
    return { body: writeMultipart(fields, styleOf), type: 'multipart/form-data' };
  }
  const styleFor = (name: string): Style => styleOf('form', name);
  const written = fields.map(([name, value]): Entry => [name, withJson(name, value, styleFor(name))]);
  return { body: writeQuery(written, styleFor), type: URL_ENCODED };
}

function writeMultipart(fields: readonly Entry[], styleOf: StyleOf): FormData {
  const form = new FormData();
  const names = fields.map(([name]) => name);
  for (const [name, value] of fields) {
    const style = styleOf('form', name);
    // A list with a file in it has one part for each member, in order.
    for (const part of membersOf(value).some(isFile) ? membersOf(value) : [value]) {
      if (isFile(part)) {
        appendFile(form, name, isBytes(part) ? new Blob([part]) : (part as Blob));
      } else {
        const pairs = writePairs(name, withJson(name, part, style), style, (text) => text);
        checkNames(name, pairs, names);
        for (const [key, text] of pairs) form.append(key, text);
      }
    }
  }
  return form;
}

function appendFile(form: FormData, name: string, file: Blob): void {
  form.append(name, file);
  // The platform makes "[object Blob]" of a file that it does not know.
  if (typeof form.getAll(name).at(-1) === 'string') refuse(name, "is not this platform's Blob or File");
}

/** In a form, an object without a chosen style is JSON, and so is each object of a list. */
function withJson(name: string, value: unknown, { isChosen }: Style): unknown {
  if (isChosen) return value;
  const write = (item: unknown): unknown =>
    typeof item !== 'object' || item === null ? item : (textOf(item, name) ?? jsonOf(item, name));
  return itemsOf(value)?.map(write) ?? write(value);
}

function membersOf(value: unknown): unknown[] {
  return itemsOf(value) ?? [value];
}

function isFile(value: unknown): boolean {
  return isBlob(value) || isBytes(value);
}
