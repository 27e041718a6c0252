import type { CallOnlyOptions, CoreOptions, SharedOptions } from '../stack/option-types.js';
import type { NoLayers, Stack } from '../stack/stack.js';
import type { NeedsParams, TemplateParams } from '../url/template-params.js';

export type { SharedOptions };

/** Under each layer's name, its options; `false` skips the layer, and `true` undoes that. */
export type LayerOptions<Layers> = { [Name in Exclude<keyof Layers, 'redirects'>]?: Layers[Name] | boolean };

/** The options of a client whose stack has `Layers`. */
export type ClientOptions<Layers = NoLayers> = SharedOptions & { stack?: Stack<Layers> } & LayerOptions<
    NoInfer<Layers>
  >;

type ParamsOption<Url> =
  NeedsParams<Url> extends true
    ? {
        /** Values for the URL template. */
        params: TemplateParams<Url>;
      }
    : {
        /** Values for the URL template. */
        params?: TemplateParams<Url>;
      };

/** The options of a call to `Url`, through a stack that has `Layers`, whose `schema` gives a `Body`. */
export type CallOptions<Layers = NoLayers, Url = string, Body = unknown> = SharedOptions &
  CallOnlyOptions<Body> &
  ParamsOption<Url> &
  LayerOptions<Layers>;

/** A whole call as one object, for `client.request`. */
export type RequestOptions<Layers = NoLayers, Url = string, Body = unknown> = CallOptions<Layers, Url, Body> & {
  /** Default: GET. */
  method?: string;
  /** Default: the base URL. */
  url?: Url;
};

/** Options as the code behind the types handles them. */
export type AnyOptions = CoreOptions & { stack?: Stack } & Record<string, unknown>;
