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
  /** Names that look like secrets and are none, whose values are written and matched. Default: none. */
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
