/** Options that only a call takes. */
export const CALL_OPTIONS = ['params', 'body', 'form', 'schema', 'stream', 'onBody', 'linkedFrom'] as const;

/** Options that the process, a client and a call all take. */
const SHARED_OPTIONS = [
  'baseUrl',
  'stack',
  'adapter',
  'join',
  'sameOrigin',
  'query',
  'queryCodec',
  'headers',
  'auth',
  'timeout',
  'redirects',
  'streamStatuses',
  'maxResponseBytes',
  'tls',
  'proxy',
  'secrets',
  'forwardHeaders',
  'signal',
  'context',
  'onProgress',
  'onInformational',
] as const;

export type CoreOptionName = (typeof CALL_OPTIONS | typeof SHARED_OPTIONS)[number];

const NAMES: ReadonlySet<string> = new Set([...CALL_OPTIONS, ...SHARED_OPTIONS, 'method', 'url']);

/** Layers' names share the options object with these. */
export function isCoreOption(name: string): boolean {
  return NAMES.has(name);
}
