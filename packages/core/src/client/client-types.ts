import type { ScallionError } from '../errors/scallion-error.js';
import type { HttpResponse } from '../message/message.js';
import type { NoLayers, Stack, StackEntry, WithLayers } from '../stack/stack.js';
import type { UrlInput } from '../url/locate.js';
import type { NeedsParams, TemplateParams } from '../url/template-params.js';
import type { CallOptions, ClientOptions, LayerOptions, RequestOptions, SharedOptions } from './options.js';

/** What the `safe` verbs resolve to. */
export type SafeResult<Body = unknown> =
  { readonly ok: true; readonly response: HttpResponse<Body> } | { readonly ok: false; readonly error: ScallionError };

type Result<IsSafe, Body> = Promise<IsSafe extends true ? SafeResult<Body> : HttpResponse<Body>>;
type OptionsArgument<Url, Options> = NeedsParams<Url> extends true ? [options: Options] : [options?: Options];

/** Makes a call with one method. `params` is typed from the URL, and `body` from `schema`. */
export type Verb<Layers = NoLayers, IsSafe = false> = <Url extends UrlInput = '', Body = unknown>(
  url?: Url,
  ...options: OptionsArgument<Url, CallOptions<Layers, NoInfer<Url>, Body>>
) => Result<IsSafe, NoInfer<Body>>;

/** The ways to make a call. They need no `this`, so they can be passed around. */
export interface Verbs<Layers = NoLayers, IsSafe = false> {
  readonly get: Verb<Layers, IsSafe>;
  readonly head: Verb<Layers, IsSafe>;
  readonly post: Verb<Layers, IsSafe>;
  readonly put: Verb<Layers, IsSafe>;
  readonly patch: Verb<Layers, IsSafe>;
  readonly delete: Verb<Layers, IsSafe>;
  readonly options: Verb<Layers, IsSafe>;
  readonly request: <Url extends UrlInput = '', Body = unknown>(
    options: RequestOptions<Layers, Url, Body>,
  ) => Result<IsSafe, NoInfer<Body>>;
}

/** A client: defaults, a stack and connections. `Layers` maps the names of its layers to their options. */
export interface Client<Layers = NoLayers> extends Verbs<Layers> {
  /** The same verbs, which resolve to a result and throw only a `ConfigError` or a bug. */
  readonly safe: Verbs<Layers, true>;
  readonly stack: Stack<Layers>;
  /** The options that this client's calls start from. It prints without secrets. */
  readonly defaults: Readonly<SharedOptions & LayerOptions<Layers>>;
  /** A client with more defaults, on the same connections. */
  with<NewLayers = Layers>(options: ClientOptions<NewLayers>): Client<NewLayers>;
  /** A client with more layers on the inside, on the same connections. */
  use<Entries extends readonly StackEntry[]>(...layers: Entries): Client<WithLayers<Layers, Entries>>;
  /** A client whose base URL has this appended, on the same connections. */
  path<Url extends Exclude<UrlInput, URL>>(
    template: Url,
    ...params: OptionsArgument<Url, TemplateParams<NoInfer<Url>>>
  ): Client<Layers>;
  /** The URL that a call would use. */
  url<Url extends UrlInput = ''>(url?: Url, ...options: OptionsArgument<Url, CallOptions<Layers, NoInfer<Url>>>): URL;
  /** Lets calls finish, ends detached forks, then closes the connections: for every client that shares them. */
  close(): Promise<void>;
}
