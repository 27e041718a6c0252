import type { CallOptions, HttpResponse, SafeResult, TemplateParams } from '@scallion/core';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Inferring, OutputOf } from './endpoint.js';
import type { QueueLike } from './enqueue.js';
import type { Handlers, ResultOf, WithBody } from './handlers.js';

type Empty = Record<never, never>;
type InputOf<Schema extends StandardSchemaV1> = StandardSchemaV1.InferInput<Schema>;

/** A field that may be left out where its type takes one of `Nothing`. */
type Field<Name extends string, Value, Nothing> = [Nothing extends Value ? true : never] extends [never]
  ? { [Key in Name]: Value }
  : { [Key in Name]?: Value };

// Named, to keep errors short.
type AnyQuery = Pick<CallOptions, 'query'>;
type AnyBody = Pick<CallOptions, 'body' | 'form'>;

type Params<Row> = Row extends { params: infer Schema extends StandardSchemaV1 }
  ? Field<'params', InputOf<Schema>, Empty | undefined>
  : Field<'params', TemplateParams<Row extends { url: infer Url } ? Url : string>, Empty>;
type Query<Row> = Row extends { query: infer Schema extends StandardSchemaV1 }
  ? Field<'query', InputOf<Schema>, Empty | undefined>
  : AnyQuery;
type Body<Row> = Row extends { body: infer Schema extends StandardSchemaV1 }
  ? Field<'body', InputOf<Schema>, undefined>
  : AnyBody;

type ResponseBody<Row> = Row extends { response: infer Schema } ? OutputOf<Schema> : unknown;
type Success<Row, Shared> = Row extends { onSuccess: (response: never) => infer Value }
  ? Awaited<Value>
  : Shared extends { onSuccess: infer Value }
    ? WithBody<Value, ResponseBody<Row>>
    : HttpResponse<ResponseBody<Row>>;
type StandIn<Row, Shared> = Row extends { onFailure: (error: never) => infer Value }
  ? Awaited<Value>
  : Shared extends { onFailure: infer Value }
    ? Value
    : never;

/** What a call resolves to, by the nearest handlers: those `Given` to it, its row's, or its service's. */
type Result<Row, Shared, Given> =
  ResultOf<Given, 'onSuccess', Success<Row, Shared>> | ResultOf<Given, 'onFailure', StandIn<Row, Shared>>;

/**
 * `Own` for a call with handlers, else `Usual`. As an index and not a condition, it lets a plain function that
 * resolves to `Usual` stand in for a method, as a test's fake does.
 */
type ByCall<Given extends object, Usual, Own> = [Usual, Own][Given extends unknown
  ? [keyof Given & keyof Handlers] extends [never]
    ? 0
    : 1
  : never];

type OtherOptions<Layers> = Omit<CallOptions<Layers>, 'params' | 'query' | 'body' | 'form' | 'schema'>;

/** What an endpoint's method takes: its `params`, `query` and `body`, and any other options of a call. */
export type EndpointInput<Layers, Row> = Params<Row> & Query<Row> & Body<Row> & OtherOptions<Layers>;

/** What `safe` would have returned, with what the handlers made of it. */
export type EnqueuedResult<Body, Handled> = SafeResult<Body> & { readonly handled?: Handled };

type CallHandlers<Layers, Body> = [keyof Layers & keyof Handlers] extends [never]
  ? Handlers<Body>
  : Omit<Handlers<Body>, keyof Layers>;

/** Generic code does not know its row's keys, and passes a plain `EndpointInput`. */
type Input<Layers, Row, Given> = [
  EndpointInput<Layers, Row> & CallHandlers<Layers, ResponseBody<Row>> & Inferring<Given>,
  EndpointInput<Layers, Row>,
][IsWide<keyof Row>];
/** 1 for `string`, `number` and `symbol`, which is all that is known of a type parameter's keys. */
type IsWide<Key extends PropertyKey> = Key extends unknown ? (Empty extends Record<Key, true> ? 1 : 0) : never;

type Arguments<Layers, Row, Given, Rest extends unknown[] = []> =
  Empty extends EndpointInput<Layers, Row>
    ? [input?: Input<Layers, Row, Given>, ...Rest]
    : [input: Input<Layers, Row, Given>, ...Rest];

type EnqueueOptions<Body, Value, Handled> = {
  /** Runs after `onSuccess` or `onFailure`, whose value it finds in `handled`. What it returns replaces that. */
  onComplete?: (result: EnqueuedResult<Body, Value>) => Handled;
};

type NoCallback = 'scallion: no onComplete';
/** The index keeps the type that a caller expects from being inferred as `Handled`. */
type Completed<Handled, Otherwise> = { 0: Otherwise; 1: Awaited<Handled> }[Handled extends NoCallback ? 0 : 1];

/**
 * Calls an endpoint, and resolves to its response or to what `onSuccess` or `onFailure` returned. `Shared` has what
 * those of its service return.
 */
export interface EndpointMethod<Layers, Row, Shared = Empty> {
  <Given extends object = object>(
    ...input: Arguments<Layers, Row, Given>
  ): Promise<ByCall<Given, Success<Row, Shared> | StandIn<Row, Shared>, Result<Row, Shared, Given>>>;
  /**
   * Adds the call to a queue instead. What the method would have resolved to is the result's `handled`.
   *
   * Input is checked as the call leaves the queue, and bad input is a failed result. A failure keeps `ok: false` and
   * its `error`, whether `onFailure` stands in or rethrows it. Any other exception in a handler gives a
   * `CallbackError`, and `onComplete` does not run. Identical GETs are shared within one endpoint, not between two.
   */
  enqueue<Handled = NoCallback, Given extends object = object>(
    queue: QueueLike,
    ...rest: Arguments<
      Layers,
      Row,
      Given,
      [options?: EnqueueOptions<ResponseBody<Row>, Result<Row, Shared, NoInfer<Given>>, Handled>]
    >
  ): Promise<EnqueuedResult<ResponseBody<Row>, Completed<Handled, Result<Row, Shared, Given>>>>;
}

/** A method for each endpoint. They need no `this`, so they can be passed around. */
export type Service<Layers, Rows, Shared = Empty> = {
  readonly [Name in keyof Rows]: EndpointMethod<Layers, Rows[Name], Shared>;
};
