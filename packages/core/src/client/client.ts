import { Activity } from '../call/activity.js';
import { Call } from '../call/call.js';
import type { Settings } from '../call/settings.js';
import { holdErrors } from '../call/wire-body.js';
import { ConfigError } from '../errors/errors.js';
import { INSPECT } from '../errors/redaction.js';
import { ScallionError } from '../errors/scallion-error.js';
import { isStream } from '../message/body.js';
import { isUrl } from '../message/kinds.js';
import type { HttpResponse } from '../message/message.js';
import { isPackageForm, unpackForm } from '../message/package-form.js';
import type { NoLayers, StackEntry } from '../stack/stack.js';
import { locate, trimUrl, type UrlInput } from '../url/locate.js';
import { mergeQuery } from '../url/merge-query.js';
import { locateSecrets } from '../url/secret-places.js';
import { templateOf } from '../url/template.js';
import type { Client, SafeResult } from './client-types.js';
import { summarize, viewDefaults } from './defaults-view.js';
import { builtInSettings, checkCoreOption, mergeClientSettings } from './merge-settings.js';
import type { AnyOptions, ClientOptions } from './options.js';
import { NO_OPTIONS, prepare } from './prepare.js';
import { processDefaults } from './process-defaults.js';

/**
 * Makes a client. Its options are checked now, and merged over those of `setDefaults`.
 *
 * @example
 * const users = createClient({ baseUrl: 'https://users.internal/v1', stack: createStack(errorMapping(), json()) });
 * const { body } = await users.get('/users/{id}', { params: { id: 7 }, schema: User });
 */
export function createClient<Layers = NoLayers>(options?: ClientOptions<Layers>): Client<Layers> {
  const process = mergeClientSettings(builtInSettings(), processDefaults());
  const settings = mergeClientSettings(process, options === undefined ? NO_OPTIONS : (options as AnyOptions));
  return assemble(settings, new Activity()) as Client<Layers>;
}

/** The types are those of `Client`; behind them every client is the same. */
function assemble(settings: Settings, activity: Activity): unknown {
  if (settings.adapter.close !== undefined) activity.adapters.add(settings.adapter);
  const derive = (options: AnyOptions): unknown => assemble(mergeClientSettings(settings, options), activity);
  const print = { value: () => summarize(settings) };
  const client = {
    ...verbs((method, url, options) => send(settings, activity, method, url, options)),
    safe: verbs((method, url, options) => settleSafely(send(settings, activity, method, url, options))),
    stack: settings.stack,
    get defaults() {
      return viewDefaults(settings);
    },
    with: derive,
    use: (...layers: StackEntry[]) => derive({ stack: settings.stack.use(...layers) }),
    path: (template: UrlInput, params?: object) => assemble(appendPath(settings, trimUrl(template), params), activity),
    url: (url: UrlInput = '', options = NO_OPTIONS) => prepare(settings, 'GET', url, options).request.url,
    close: () => activity.close(),
  };
  return Object.freeze(Object.defineProperties(client, { toJSON: print, [INSPECT]: print }));
}

function verbs<Result>(call: (method: string, url: UrlInput, options: AnyOptions) => Promise<Result>): object {
  const verb =
    (method: string) =>
    (url: UrlInput = '', options = NO_OPTIONS): Promise<Result> =>
      call(method, url, options);
  return {
    get: verb('GET'),
    head: verb('HEAD'),
    post: verb('POST'),
    put: verb('PUT'),
    patch: verb('PATCH'),
    delete: verb('DELETE'),
    options: verb('OPTIONS'),
    request(whole: AnyOptions): Promise<Result> {
      if (typeof whole !== 'object' || whole === null || isUrl(whole)) {
        return Promise.reject(new ConfigError('request() takes one object: { method, url, …options }'));
      }
      const { method = 'GET', url = '', ...options } = whole;
      return call(method as string, url as UrlInput, options);
    },
  };
}

/** Makes a call of a verb's arguments. It never throws, and is not async, which would cost each call a promise. */
function send(
  client: Settings,
  activity: Activity,
  method: string,
  target: UrlInput,
  options: AnyOptions,
): Promise<HttpResponse> {
  try {
    const { settings, request, home } = prepare(client, method, target, options);
    if (activity.isClosed) throw new ConfigError('The client is closed', { request });
    let body: unknown = options.body;
    // Before any layer sees it, so that they all know whether it can be sent again.
    if (isPackageForm(body)) request.body = body = unpackForm(body, request.headers);
    const upload = isStream(body) ? body : undefined;
    if (upload !== undefined) holdErrors(upload);
    return new Call(settings, request, home, activity).perform(upload);
  } catch (error) {
    return Promise.reject(error);
  }
}

async function settleSafely(call: Promise<HttpResponse>): Promise<SafeResult> {
  try {
    return { ok: true, response: await call };
  } catch (error) {
    if (error instanceof ScallionError && error.code !== 'CONFIG') return { ok: false, error };
    throw error;
  }
}

function appendPath(settings: Settings, template: UrlInput, params: object | undefined): Settings {
  const { base } = settings;
  if (params !== undefined) checkCoreOption('params', params);
  const added = locate(template, params, base, 'append');
  if (base === undefined || added.origin !== base.origin || added.authorization !== undefined) {
    throw new ConfigError('path() appends to the base URL. For another URL, use with({ baseUrl })');
  }
  const query = mergeQuery({ base: base.query, defaults: [], own: added.query, call: [] }, 'nested');
  const secretParams = locateSecrets(templateOf(template, params), params, { ...settings, join: 'append' });
  return { ...settings, base: { ...base, path: new URL(base.origin + added.path).pathname, query, secretParams } };
}
