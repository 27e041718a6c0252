export type { Adapter, AdapterCall, AdapterRequest } from './adapters/adapter.js';
export { type FetchAdapterSettings, fetchAdapter } from './adapters/fetch-adapter.js';
export {
  type OriginStats,
  type UndiciAdapter,
  type UndiciAdapterSettings,
  undiciAdapter,
} from './adapters/undici/undici-adapter.js';
export { createClient } from './client/client.js';
export type { Client, SafeResult, Verb, Verbs } from './client/client-types.js';
export { del, get, head, options, patch, post, put, request } from './client/default-client.js';
export type { CallOptions, ClientOptions, LayerOptions, RequestOptions, SharedOptions } from './client/options.js';
export { setDefaults } from './client/process-defaults.js';
export {
  AbortError,
  BlockedError,
  ConfigError,
  ConnectionError,
  DecodeError,
  RedirectError,
  RequestBodyError,
  TimeoutError,
  type TimeoutPhase,
  TlsError,
  TooLargeError,
  ValidationError,
} from './errors/errors.js';
export { HttpError, type Problem } from './errors/http-error.js';
export { lazySchema } from './errors/lazy-schema.js';
export { parseSettings } from './errors/parse-settings.js';
export { redactIssue } from './errors/redact-issue.js';
export { isSecret, redactHeaders, redactUrl } from './errors/redaction.js';
export { type ErrorDetails, ScallionError } from './errors/scallion-error.js';
export { secretsIn } from './errors/secrets-in.js';
export { type ToFetchSettings, toFetch } from './fetch/to-fetch.js';
export type { ItemRequest, ItemSource } from './items/item-source.js';
export { LineSplitter } from './items/line-splitter.js';
export { readUtf8 } from './items/read-utf8.js';
export { streamItems } from './items/stream-items.js';
export type { Auth, TlsOptions } from './message/credentials.js';
export { type HeadersInput, HttpHeaders } from './message/headers.js';
export { parseHttpDate, readRetryAfter } from './message/http-date.js';
export { isError, isFunction, isStandardSchema, isThenable } from './message/kinds.js';
export type {
  ConnectionInfo,
  HttpRequest,
  HttpResponse,
  ResponseSource,
  ResponseStream,
  Timings,
} from './message/message.js';
export { isRepeatable, isReplayable, isServiceFailure, lastRequestOf, type Outcome } from './message/outcome.js';
export { createResponse, type HttpResponseInit } from './message/response.js';
export { showJson, stringifyJson } from './message/stringify-json.js';
export { after, before } from './stack/callbacks.js';
export { type CodecDefinition, codec } from './stack/codec.js';
export {
  attempt,
  type Context,
  credentialOwners,
  MAX_TIMER_MS,
  type Next,
  type Progress,
  type ResolvedOptions,
  type State,
  type StateKey,
  stateKey,
  type Timeouts,
} from './stack/context.js';
export { defineMiddleware, type Layer, type LayerDefinition, type Middleware, type Passage } from './stack/layer.js';
export { notify } from './stack/notify.js';
export { redirects } from './stack/redirects.js';
export { createStack, type Stack, type StackEntry } from './stack/stack.js';
export type { UrlInput } from './url/locate.js';
export { type ParsedQuery, parseQuery, type QueryLimits } from './url/parse-query.js';
export type { QueryCodec, QueryInput } from './url/query-codec.js';
export type { TemplateParams } from './url/template-params.js';
