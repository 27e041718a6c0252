import type { HttpError, HttpResponse, ScallionError } from '@scallion/core';
import type { NeedsOptions, OperationOptions } from './request-types.js';
import type { ErrorsOf, SuccessBody } from './response-types.js';

/** Nothing fits it, so the compiler shows its message. */
interface Mistake<Message> {
  readonly mistake: Message;
}

type OperationOf<Paths, Path, Method> = Path extends keyof Paths
  ? Method extends keyof Paths[Path]
    ? NonNullable<Paths[Path][Method]>
    : never
  : never;

/** Only the path of the call is looked at, so the work does not grow with the document. */
type PathArgument<Paths, Path extends string, Method extends string> = Path extends keyof Paths
  ? [OperationOf<Paths, Path, Method>] extends [never]
    ? Mistake<`${Path} has no ${Uppercase<Method>}`>
    : Path
  : keyof Paths;

/** Without an operation anything goes, so that the error is about the path. */
type OptionsArgument<Operation, Layers, Checked> = [Operation] extends [never]
  ? [options?: unknown]
  : true extends NeedsOptions<Operation>
    ? [options: OperationOptions<Operation, Layers, Checked>]
    : [options?: OperationOptions<Operation, Layers, Checked>];

type BodyOf<Operation, Method, Checked> = [Checked] extends [never]
  ? Method extends 'head'
    ? undefined
    : SuccessBody<Operation>
  : Checked;

/** An `HttpError` with one of these statuses, whose body the document gives as `Body`. */
export interface OpenApiError<Status extends number, Body> extends HttpError {
  readonly status: Status;
  readonly response: HttpResponse<Body>;
  readonly body: Body;
}

/** What the `safe` verbs resolve to. Comparing `error.status` types `error.body`. */
export type OpenApiResult<Body, Errors> =
  | { readonly ok: true; readonly response: HttpResponse<Body> }
  | { readonly ok: false; readonly error: Errors | (ScallionError & { readonly status?: undefined }) };

type AsErrors<Pairs> = Pairs extends [infer Status extends number, infer Body] ? OpenApiError<Status, Body> : never;

type Result<Operation, Body, IsSafe> = IsSafe extends true
  ? OpenApiResult<Body, AsErrors<ErrorsOf<Operation>>>
  : HttpResponse<Body>;

/** Calls one method of a path. A `schema` checks the body, and then gives its type. */
export type OpenApiVerb<Paths, Method extends string, Layers, IsSafe = false> = <Path extends string, Checked = never>(
  path: PathArgument<Paths, Path, Method>,
  ...options: OptionsArgument<OperationOf<Paths, Path, Method>, Layers, Checked>
) => Promise<
  Result<OperationOf<Paths, Path, Method>, BodyOf<OperationOf<Paths, Path, Method>, Method, NoInfer<Checked>>, IsSafe>
>;

/** A verb for each method that OpenAPI knows. They need no `this`, so they can be passed around. */
export interface OpenApiVerbs<Paths, Layers, IsSafe = false> {
  readonly get: OpenApiVerb<Paths, 'get', Layers, IsSafe>;
  readonly head: OpenApiVerb<Paths, 'head', Layers, IsSafe>;
  readonly post: OpenApiVerb<Paths, 'post', Layers, IsSafe>;
  readonly put: OpenApiVerb<Paths, 'put', Layers, IsSafe>;
  readonly patch: OpenApiVerb<Paths, 'patch', Layers, IsSafe>;
  readonly delete: OpenApiVerb<Paths, 'delete', Layers, IsSafe>;
  readonly options: OpenApiVerb<Paths, 'options', Layers, IsSafe>;
  readonly trace: OpenApiVerb<Paths, 'trace', Layers, IsSafe>;
}

/** The calls of a document's `Paths`. `Layers` maps the names of layers to their options. */
export interface OpenApi<Paths, Layers = Record<never, never>> extends OpenApiVerbs<Paths, Layers> {
  /** The same verbs, which resolve to a result and throw only a `ConfigError` or a bug. */
  readonly safe: OpenApiVerbs<Paths, Layers, true>;
}
