import type { Adapter } from '../adapters/adapter.js';
import type { HeaderMap } from '../message/headers.js';
import type { HttpResponse } from '../message/response.js';
import type { ResolvedOptions, Timeouts } from '../stack/context.js';
import type { Pipeline } from '../stack/pipeline.js';
import type { Stack } from '../stack/stack.js';
import type { Location } from '../url/locate.js';
import type { QueryCodec, QueryEntries } from '../url/query-codec.js';

/** Options after checking and merging. A client has one, and each call with options a copy. */
export interface Settings extends ResolvedOptions {
  readonly base: Location | undefined;
  readonly stack: Stack;
  readonly pipeline: Pipeline;
  readonly adapter: Adapter;
  readonly join: 'append' | 'resolve';
  readonly sameOrigin: boolean;
  /** The client's defaults. A call's own query and headers go straight into its request. */
  readonly query: QueryEntries;
  readonly headers: HeaderMap;
  /** `headers` with the codecs' `accept`, which is what most calls send. */
  readonly callHeaders: HeaderMap;
  readonly queryCodec: QueryCodec;
  readonly onBody: ((chunk: Uint8Array, response: HttpResponse) => unknown) | undefined;
  /** The origin of the `linkedFrom` option. */
  readonly linkedFrom: string | undefined;
  /** The timeouts that someone chose, apart from the built-in ones. */
  readonly chosenTimeouts: Partial<Timeouts>;
  readonly signals: readonly AbortSignal[];
}

export const DEFAULT_ACCEPT_ENCODING = 'gzip, deflate, br';
export const DEFAULT_USER_AGENT = 'scallion/0.1.0';
export const DEFAULT_REDIRECTS = 5;
