// undici's index installs a global dispatcher, which changes the application's own `fetch`. These files change nothing.
import type * as undici from 'undici';
// @ts-expect-error Only the index has types.
import util from 'undici/lib/core/util.js';
// @ts-expect-error Only the index has types.
import BareClient from 'undici/lib/dispatcher/client.js';

/** undici's client without `request`, `connect` and the like, which the index adds. */
export type Client = Pick<undici.Client, 'dispatch'>;

export const Client: new (origin: string, options: undici.Client.Options) => Client = BareClient;
export const headerNameToString: typeof undici.util.headerNameToString = util.headerNameToString;
