import type { CallOptions, HttpResponse, SafeResult, TemplateParams } from '@scallion/core';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { OutputOf } from './endpoint.js';
import type { QueueLike } from './enqueue.js';

type Empty = Record<never, never>;
type InputOf<Schema extends StandardSchemaV1> = StandardSchemaV1.InferInput<Schema>;

/** A field that may be left out where its type takes one of `Nothing`. */
type Field<Name extends string, Value, Nothing> = [Nothing extends Value ? true : never] extends [never]
  ? { [Key in Name]: Value }
  : { [Key in Name]?: Value };

type Params<Row> = Row extends { params: infer Schema extends StandardSchemaV1 }
  ? Field<'params', InputOf<Schema>, Empty | undefined>
  : Field<'params', TemplateParams<Row extends { url: infer Url } ? Url : string>, Empty>;
type Query<Row> = Row extends { query: infer Schema extends StandardSchemaV1 }
  ? Field<'query', InputOf<Schema>, Empty | undefined>
  : Pick<CallOptions, 'query'>;
type Body<Row> = Row extends { body: infer Schema extends StandardSchemaV1 }
  ? Field<'body', InputOf<Schema>, undefined>
  : Pick<CallOptions, 'body' | 'form'>;

type ResponseBody<Row> = Row extends { response: infer Schema } ? OutputOf<Schema> : unknown;
type Success<Row> = Row extends { onSuccess: (response: never) => infer Value }
  ? Awaited<Value>
  : HttpResponse<ResponseBody<Row>>;
type StandIn<Row> = Row extends { onFailure: (error: never) => infer Value } ? Awaited<Value> : never;

/** What an endpoint's method takes: its `params`, `query` and `body`, and any other options of a call. */
export type EndpointInput<Layers, Row> = Params<Row> &
  Query<Row> &
  Body<Row> &
  Omit<CallOptions<Layers>, 'params' | 'query' | 'body' | 'form' | 'schema'>;

/** What `safe` would have returned, with what the handlers made of it. */
export type EnqueuedResult<Body, Handled> = SafeResult<Body> & { readonly handled?: Handled };

type Arguments<Input, Rest extends unknown[] = []> = Empty extends Input
  ? [input?: Input, ...Rest]
  : [input: Input, ...Rest];

interface EnqueueOptions<Row, Handled> {
  /** Runs after `onSuccess` or `onFailure`, whose value it finds in `handled`. What it returns replaces that. */
  onComplete?: (result: EnqueuedResult<ResponseBody<Row>, Success<Row> | StandIn<Row>>) => Handled;
}

/** Calls an endpoint, and resolves to its response or to what `onSuccess` or `onFailure` returned. */
export interface EndpointMethod<Layers, Row> {
  (...input: Arguments<EndpointInput<Layers, Row>>): Promise<Success<Row> | StandIn<Row>>;
  /** Adds the call to a queue instead. What the method would have resolved to is the result's `handled`. */
  enqueue<Handled = Success<Row> | StandIn<Row>>(
    queue: QueueLike,
    ...rest: Arguments<EndpointInput<Layers, Row>, [options?: EnqueueOptions<Row, Handled>]>
  ): Promise<EnqueuedResult<ResponseBody<Row>, Awaited<NoInfer<Handled>>>>;
}

/** A method for each endpoint. They need no `this`, so they can be passed around. */
export type Service<Layers, Rows> = { readonly [Name in keyof Rows]: EndpointMethod<Layers, Rows[Name]> };
