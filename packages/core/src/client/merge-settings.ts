import type { Adapter } from '../adapters/adapter.js';
import { DEFAULT_ACCEPT_ENCODING, DEFAULT_REDIRECTS, DEFAULT_USER_AGENT, type Settings } from '../call/settings.js';
import { ConfigError } from '../errors/errors.js';
import { printable } from '../errors/redaction.js';
import { copyBody, isFields, isPlainObject } from '../message/body.js';
import { authorizationFor, type TlsOptions } from '../message/credentials.js';
import { HeaderMap, SECRETS } from '../message/headers.js';
import type { Timeouts } from '../stack/context.js';
import { CALL_OPTIONS } from '../stack/core-option-names.js';
import { definedOnly, Pipeline } from '../stack/pipeline.js';
import { createStack } from '../stack/stack.js';
import { parseBase } from '../url/locate.js';
import { mergeEntries } from '../url/merge-query.js';
import { encodeQuery, queryEntries } from '../url/query-codec.js';
import { adviceFor, warnIfForeign } from './foreign-options.js';
import { checkCoreOption } from './option-schemas.js';
import type { AnyOptions } from './options.js';

type Draft = { -readonly [Key in keyof Settings]: Settings[Key] };

const REQUEST_OPTIONS = new Set(['params', 'query', 'headers', 'auth', 'body', 'form']);
const NO_TIMEOUTS: Timeouts = { total: false, attempt: false, connect: false, idle: false };

export function builtInSettings(adapter: Adapter): Settings {
  const stack = createStack();
  const headers = new HeaderMap({ 'user-agent': DEFAULT_USER_AGENT, 'accept-encoding': DEFAULT_ACCEPT_ENCODING });
  return {
    base: undefined,
    stack,
    pipeline: Pipeline.of(stack),
    adapter,
    join: 'append',
    sameOrigin: false,
    query: [],
    queryCodec: 'nested',
    headers,
    callHeaders: headers,
    timeout: { total: 30_000, attempt: false, connect: 10_000, idle: 60_000 },
    redirects: DEFAULT_REDIRECTS,
    chosenTimeouts: {},
    stream: false,
    streamsStatus: (status) => status >= 200 && status < 300,
    onBody: undefined,
    maxResponseBytes: 128 * 1024 * 1024,
    schema: undefined,
    tls: undefined,
    proxy: 'env',
    secrets: [],
    forwardHeaders: [],
    linkedFrom: undefined,
    signals: [],
    context: undefined,
    onProgress: undefined,
    onInformational: undefined,
  };
}

/** The settings of a client, or of the process. */
export function mergeClientSettings(parent: Settings, options: AnyOptions): Settings {
  const settings: Draft = { ...mergeSettings(parent, options) };
  const misplaced = CALL_OPTIONS.find((name) => options[name] !== undefined);
  if (misplaced !== undefined) throw new ConfigError(`The option \`${misplaced}\` belongs on a call, not on a client`);

  const headers = new HeaderMap(parent.headers);
  headers[SECRETS] = settings.secrets;
  if (options.baseUrl !== undefined) {
    if (headers.get('authorization') === parent.base?.authorization) headers.delete('authorization');
    if (settings.base?.authorization !== undefined) headers.set('authorization', settings.base.authorization);
  }
  mergeHeaders(headers, options);
  settings.headers = headers;
  settings.callHeaders = settings.pipeline.withAccept(headers);

  if (options.query !== undefined) {
    settings.query = mergeEntries(parent.query, queryEntries(copyBody(options.query) as object));
    // A value that cannot be written is reported now, not on the first call.
    if (typeof settings.queryCodec === 'string') encodeQuery(settings.query, settings.queryCodec);
  }
  return settings;
}

export function mergeHeaders(headers: HeaderMap, options: AnyOptions): void {
  if (options.headers !== undefined) headers.merge(options.headers);
  if (options.auth !== undefined) headers.set('authorization', authorizationFor(options.auth));
}

/** Checks every option, and merges all but those that make up the request: its URL, headers and body. */
export function mergeSettings(parent: Settings, options: AnyOptions): Settings {
  if (!isFields(options)) throw new ConfigError('The options must be an object. A body goes in `{ body }`');
  // Most calls set nothing else, and share their client's settings.
  let settings: Draft = parent;
  // First, since it decides which layer options exist.
  if (options.stack !== undefined && checkCoreOption('stack', options.stack)) {
    settings = { ...parent, stack: options.stack, pipeline: Pipeline.of(options.stack, parent.pipeline) };
  }
  for (const name of Object.keys(options)) {
    const value = options[name];
    if (value === undefined) continue;
    const isCore = checkCoreOption(name, value);
    if (isCore && REQUEST_OPTIONS.has(name)) continue;
    if (settings === parent) settings = { ...parent };
    if (isCore) mergeCoreOption(settings, name, options as Required<AnyOptions>);
    else if (settings.pipeline.has(name)) settings.pipeline = settings.pipeline.with(name, value);
    else if (value === false) warnIfForeign(name);
    else throw unknownOption(name, settings);
  }
  return settings;
}

function mergeCoreOption(settings: Draft, name: string, options: Required<AnyOptions>): void {
  switch (name) {
    case 'adapter':
    case 'join':
    case 'sameOrigin':
    case 'queryCodec':
    case 'maxResponseBytes':
    case 'schema':
    case 'onProgress':
    case 'onInformational':
      (settings as Record<string, unknown>)[name] = options[name];
      break;
    case 'baseUrl':
      settings.base = parseBase(options.baseUrl);
      break;
    case 'timeout':
      settings.chosenTimeouts = { ...settings.chosenTimeouts, ...toPhases(options.timeout) };
      settings.timeout = { ...settings.timeout, ...settings.chosenTimeouts };
      break;
    case 'redirects':
      settings.redirects = options.redirects || 0;
      break;
    case 'stream':
    case 'onBody':
      settings.onBody = options.onBody;
      settings.stream = options.stream === true || options.onBody !== undefined;
      break;
    case 'streamStatuses':
      settings.streamsStatus = toStatusTest(options.streamStatuses);
      break;
    case 'tls':
      settings.tls = mergeTls(settings.tls, options.tls);
      break;
    case 'proxy':
      settings.proxy = options.proxy && String(options.proxy);
      break;
    case 'secrets':
    case 'forwardHeaders':
      settings[name] = [...settings[name], ...options[name].map((item) => item.toLowerCase())];
      break;
    case 'linkedFrom':
      settings.linkedFrom = options.linkedFrom.origin;
      break;
    case 'signal':
      settings.signals = [...settings.signals, options.signal];
      break;
    case 'context':
      settings.context = mergeContext(settings.context, options.context);
      break;
  }
}

function toPhases(timeout: number | false | Partial<Timeouts>): Partial<Timeouts> {
  if (timeout === false) return NO_TIMEOUTS;
  return typeof timeout === 'number' ? { total: timeout } : definedOnly(timeout);
}

export function mergeTls(parent: TlsOptions | undefined, tls: TlsOptions | undefined): TlsOptions | undefined {
  const merged = { ...parent, ...definedOnly(tls ?? {}) };
  return Object.keys(merged).length === 0 ? undefined : merged;
}

function mergeContext(parent: unknown, context: unknown): unknown {
  return isPlainObject(parent) && isPlainObject(context) ? { ...parent, ...context } : context;
}

function toStatusTest(statuses: readonly number[] | ((status: number) => boolean)): (status: number) => boolean {
  if (typeof statuses === 'function') return statuses;
  const listed = new Set(statuses);
  return (status) => listed.has(status);
}

function unknownOption(name: string, { stack }: Settings): ConfigError {
  const layers = stack.names.length === 0 ? 'the stack is empty' : `the stack has ${stack.names.join(', ')}`;
  const what = `Unknown option \`${printable(name, 80)}\`: it is not one of core's, and ${layers}`;
  const advice = adviceFor(name);
  return new ConfigError(advice === undefined ? what : `${what}. ${advice}`);
}
