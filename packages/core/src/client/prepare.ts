import type { Settings } from '../call/settings.js';
import { checkMethod, checkSameOrigin } from '../call/wire-request.js';
import { ConfigError } from '../errors/errors.js';
import { describeCall } from '../errors/scallion-error.js';
import { withParams } from '../errors/secret-params.js';
import { harmlessHeaders } from '../message/credentials.js';
import { HeaderMap, SECRETS } from '../message/headers.js';
import { isUrl } from '../message/kinds.js';
import type { HttpRequest } from '../message/message.js';
import { LayerRequest, NO_REDIRECTS } from '../message/request.js';
import { Target } from '../message/target.js';
import { dropDefaultType, encodeForm } from '../url/form.js';
import { type Location, locate, trimUrl, type UrlInput } from '../url/locate.js';
import { mergeQuery } from '../url/merge-query.js';
import { queryEntries } from '../url/query-codec.js';
import { locateSecrets } from '../url/secret-places.js';
import { templateOf } from '../url/template.js';
import { mergeHeaders, mergeSettings } from './merge-settings.js';
import type { AnyOptions } from './options.js';

export interface Prepared {
  readonly settings: Settings;
  readonly request: HttpRequest;
  readonly home: string;
}

export const NO_OPTIONS: AnyOptions = Object.freeze({});
const NO_QUERY: readonly never[] = [];

/** Makes the request of a call out of its client's settings and its own arguments. */
export function prepare(client: Settings, method: string, target: UrlInput, options: AnyOptions): Prepared {
  try {
    return makeRequest(client, method, target, options);
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error;
    if (error.request === undefined) {
      const names = [...client.secrets, ...(Array.isArray(options?.secrets) ? options.secrets.map(String) : [])];
      const secrets = withParams(names, client.base?.secretParams);
      error.message += describeCall(typeof method === 'string' ? method : '…', describeTarget(target), secrets);
    }
    // The checks run so deep that the caller would fall off the end of the first trace.
    Error.captureStackTrace?.(error, prepare);
    throw error;
  }
}

/** The target has not been checked, so it may be anything. */
function describeTarget(target: unknown): string {
  const describe = (part: unknown): string => (typeof part === 'object' && !isUrl(part) ? '…' : String(part));
  return Array.isArray(target) ? target.map(describe).join('/') : describe(target);
}

function makeRequest(client: Settings, givenMethod: string, givenTarget: UrlInput, options: AnyOptions): Prepared {
  const merged = options === NO_OPTIONS ? client : mergeSettings(client, options);
  const method = checkMethod(givenMethod);
  const target = trimUrl(givenTarget);
  const { base } = merged;
  const location = locate(target, options.params, base, merged.join);
  const template = templateOf(target, options.params);
  const route = template?.text;
  const secrets = withParams(merged.secrets, locateSecrets(template, options.params, merged));
  // The client's defaults were meant for its own origin.
  const isAbroad = client.base !== undefined && location.origin !== client.base.origin;
  const settings = isAbroad ? { ...merged, tls: merged.tlsAbroad } : merged;

  const headers = startHeaders(client, merged, isAbroad);
  headers[SECRETS] = secrets;
  const callBase = base !== client.base && base?.origin === location.origin ? base : undefined;
  const userinfo = location.authorization ?? callBase?.authorization;
  if (userinfo !== undefined) headers.set('authorization', userinfo);
  if (options.form !== undefined) dropDefaultType(headers);
  mergeHeaders(headers, options);

  const destination = toTarget(location, settings, options, isUrl(target), isAbroad);
  const body = toBody(options, settings, headers);
  const request = new LayerRequest({ method, route, via: NO_REDIRECTS, secrets }, destination, headers, body);
  const home = base?.origin ?? settings.linkedFrom ?? location.origin;
  if (settings.sameOrigin) checkSameOrigin(request, home, settings);
  if (settings.stream && settings.schema !== undefined) {
    throw new ConfigError('`schema` checks a whole body, so it cannot go with `stream` or `onBody`');
  }
  return { settings, request, home };
}

function startHeaders(client: Settings, { pipeline, forwardHeaders }: Settings, isAbroad: boolean): HeaderMap {
  if (isAbroad) return pipeline.withAccept(harmlessHeaders(client.headers, forwardHeaders));
  return pipeline === client.pipeline ? new HeaderMap(client.callHeaders) : pipeline.withAccept(client.headers);
}

function toTarget(
  location: Location,
  settings: Settings,
  options: AnyOptions,
  isExact: boolean,
  isAbroad: boolean,
): Target {
  const { base } = settings;
  const query = mergeQuery(
    {
      base: !isExact && base?.origin === location.origin ? base.query : '',
      defaults: isExact || isAbroad ? NO_QUERY : settings.query,
      own: location.query,
      call: options.query === undefined ? NO_QUERY : queryEntries(options.query),
    },
    settings.queryCodec,
  );
  return Target.parse(
    location.origin,
    (query === '' ? location.path : `${location.path}?${query}`) + location.fragment,
  );
}

function toBody({ body, form }: AnyOptions, settings: Settings, headers: HeaderMap): unknown {
  if (form === undefined) return body ?? undefined;
  if (body !== undefined && body !== null) throw new ConfigError('A call takes `body` or `form`, not both');
  return encodeForm(form, settings.queryCodec, headers);
}
