import type { CallOptions, HttpResponse, ScallionError } from '@scallion/core';
import type { StandardSchemaV1 } from '@standard-schema/spec';

/** The options that an endpoint's calls start from, on a client whose stack has `Layers`. */
export type EndpointOptions<Layers> = Omit<CallOptions<Layers>, 'params' | 'body' | 'form' | 'schema' | 'linkedFrom'>;

/** One row of a service's table. Schemas are zod's, or any other Standard Schema. */
export interface Endpoint<Layers = unknown, Body = unknown> {
  /** Default: GET. */
  readonly method?: string;
  /** An RFC 6570 template, which types a call's `params`. Braces in its query are expressions too. */
  readonly url: string;
  /**
   * Checks a call's `params`. Its output fills the template. The schema then types `params` in place of the template,
   * and that the two agree is checked on each call.
   */
  readonly params?: StandardSchemaV1;
  /**
   * Checks a call's `query`. Its output is what is sent. It merges over `options.query`. A missing `query` or `params`
   * is checked as `{}`, unless its schema takes `undefined`.
   */
  readonly query?: StandardSchemaV1;
  /** Checks a call's `body`. Its output is what is sent. */
  readonly body?: StandardSchemaV1;
  /** Checks and types the response's body. */
  readonly response?: StandardSchemaV1;
  /**
   * Merged over the client's options, and under the call's. An endpoint outside the base URL's origin cannot have
   * `auth`, `headers`, `query` or `tls` here: define it on a client for that origin.
   */
  readonly options?: EndpointOptions<Layers>;
  /** Makes the call's result of a 2xx response. Default: the service's, or the response itself. */
  readonly onSuccess?: (response: HttpResponse<Body>) => unknown;
  /** Makes the call's result of a failure, or throws. Bad input never comes here. Default: the service's, or a throw. */
  readonly onFailure?: (error: ScallionError) => unknown;
}

export type OutputOf<Schema> = Schema extends StandardSchemaV1 ? StandardSchemaV1.InferOutput<Schema> : unknown;

/** Infers `Given` from an argument and checks nothing, so that the type beside it does all the checking. */
export type Inferring<Given> = [Given] extends [never] ? Given : unknown;

/** An interface, so that a schema's output is worked out only for a row that has an `onSuccess`. */
interface Row<Layers, Schema> extends Omit<Endpoint<Layers>, 'response' | 'onSuccess'> {
  /** Checks and types the response's body. */
  readonly response?: StandardSchemaV1 & Inferring<Schema>;
  /** Makes the call's result of a 2xx response. Default: the service's, or the response itself. */
  readonly onSuccess?: (response: HttpResponse<OutputOf<Schema>>) => unknown;
}

/**
 * A table, as `defineService` reads it. TypeScript settles a type parameter before it types a callback by it, so the
 * response schemas, which `onSuccess` takes, are inferred apart from the rows, which hold what it returns.
 *
 * Only `Row` may give a schema's key a type. Two types would intersect, and the compiler compares a schema with an
 * intersection method by method, at 7,000 instantiations each time.
 */
export type EndpointTable<Layers, Responses, Rows> = {
  [Name in keyof Responses]: Row<Layers, Responses[Name]>;
} & {
  [Name in keyof Rows]: {
    // Whatever was inferred would pass as a known key, so these are spelt out to refuse a misspelt one.
    [Key in keyof Rows[Name]]: Key extends 'params' | 'query' | 'body' | 'response'
      ? unknown
      : Key extends 'options'
        ? EndpointOptions<Layers>
        : Key extends keyof Endpoint
          ? Rows[Name][Key]
          : `An endpoint has no ${Key & string}`;
  };
};
