import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Adapter, isFunction, lazySchema, parseSettings, undiciAdapter } from '@scallion/core';
import * as z from 'zod';
import { isA } from '../is-a.js';
import { record } from './record.js';
import { replay } from './replay.js';

/** What `recorder` takes. */
export interface RecorderSettings {
  /** The HAR file, as a path or a `file:` URL. */
  file: string | URL;
  /** Default: `'auto'`, which records if there is no file and replays if there is one. */
  mode?: 'record' | 'replay' | 'auto' | undefined;
  /** What sends the requests while recording. It is closed with the recorder. Default: `undiciAdapter()`. */
  adapter?: Adapter | undefined;
  /**
   * Names that look like secrets and are none, whose values are written and matched. Default: none.
   *
   * Give the same list for recording and replay. A template's value, such as `{key}`, is kept only in a URL without
   * other secrets, and not past a redirect.
   */
  keep?: readonly string[] | undefined;
}

/** An adapter that records to a HAR file, or answers from one. */
export interface Recorder extends Adapter {
  /** Writes the file, if it is recording. `client.close()` calls it. */
  close(): Promise<void>;
}

const isFile = (file: unknown): boolean =>
  typeof file === 'string' ? file !== '' : isA(file, 'URL') && String(file).startsWith('file:');

const settingsSchema = /* @__PURE__ */ lazySchema(() =>
  z.strictObject({
    file: z.custom<string | URL>(isFile, 'must be a path or a file: URL'),
    mode: z.enum(['record', 'replay', 'auto']).default('auto'),
    adapter: z.custom<Adapter>(isFunction, 'must be an adapter').optional(),
    keep: z.array(z.string()).default([]),
  }),
);

/**
 * Makes an adapter that records exchanges without their secrets, and replays them without the network. It needs Node.
 * A file that cannot be replayed is a `ConfigError` at once.
 *
 * Secrets are replaced in URLs, headers, JSON, forms, XML and HTML's `<input>` and `<meta>`. A secret number becomes 0,
 * and a cookie keeps its name and attributes. A secret of eight characters or more is also replaced wherever else it
 * occurs, by asterisks in a binary body. Cursors such as `nextPageToken`, descriptions such as `token_type`, counts and
 * a body's `key` stay, unless `secrets` names them.
 *
 * Matching ignores the order of the query's names and a multipart boundary. Of several entries, the one that shares the
 * most headers with the request goes first. A failed connection, or reading past the end of an unfinished stream,
 * replays as a `ConnectionError`. A request that timed out or was aborted before its response is left out. While
 * recording, an upload is read whole before it is sent, so it has every ability of `adapterSuite` but
 * `streamedUploads`.
 *
 * A HAR from Chromium replays in its own order, decompressed and as UTF-8. A 304 that has the cached body replays as a
 * 200, and a response that was saved without its body is a `ConfigError`.
 *
 * @example
 * const client = createClient({ adapter: recorder({ file: 'users.har' }) });
 * await client.get('https://api.test/users');
 * await client.close();
 */
export function recorder(settings: RecorderSettings): Recorder {
  const { file, mode, adapter, keep } = parseSettings('recorder()', settingsSchema, settings);
  const path = typeof file === 'string' ? resolve(file) : fileURLToPath(file.href);
  const replays = mode === 'auto' ? existsSync(path) : mode === 'replay';
  return replays ? replay(path, keep) : record(path, adapter ?? undiciAdapter(), keep);
}
