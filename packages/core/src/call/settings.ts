import type { HeaderMap } from '../message/headers.js';
import type { OptionSettings } from '../stack/option-table.js';
import type { Pipeline } from '../stack/pipeline.js';
import type { Stack } from '../stack/stack.js';

/** Options after checking and merging. A client has one, and each call with options a copy. */
export interface Settings extends OptionSettings {
  readonly stack: Stack;
  readonly pipeline: Pipeline;
  /** `headers` with the codecs' `accept`, which is what most calls send. */
  readonly callHeaders: HeaderMap;
}
