import type { HttpResponse, ScallionError } from '@scallion/core';
import type { OutputOf } from './endpoint.js';

// What a method takes is made of aliases: a user's declarations can spell one out, but cannot name a hidden interface.

/**
 * What makes a call's result. A call's handler replaces its endpoint's, which replaces its service's.
 *
 * A `ConfigError`, a bug in a layer and what `onSuccess` throws never reach `onFailure`. A layer with a handler's name
 * keeps that name in a call's input, and an endpoint's handler that may be `undefined` does not type the result.
 */
export type Handlers<Body = unknown> = {
  /** Makes the result of a 2xx response. Default: the response itself. */
  readonly onSuccess?: ((response: HttpResponse<Body>) => unknown) | undefined;
  /** Makes the result of a failure, or throws. Bad input never comes here. Default: the error is thrown. */
  readonly onFailure?: ((error: ScallionError) => unknown) | undefined;
};

/** What the handler `Name` of `Given` resolves to, and `Otherwise` where there may be none. */
export type ResultOf<Given, Name, Otherwise> = Given extends unknown
  ? Name extends keyof Given
    ? Returned<Given[Name], Otherwise>
    : Otherwise
  : never;

type Returned<Handler, Otherwise> = undefined extends Handler
  ? // An optional handler that returns `unknown` is only the declaration in a method's parameter.
    Handler extends (value: never) => infer Value
    ? unknown extends Value
      ? never
      : Awaited<Value>
    : Otherwise
  : Handler extends (value: never) => infer Value
    ? Awaited<Value>
    : Otherwise;

/** Stands for the body of whichever endpoint was called, in what a service's `onSuccess` takes and returns. */
export declare class OwnBody {
  // A method of a class, because a spread drops those, and `{ ...body }` is no longer the body.
  '~ownBody'?(): 'own';
}

type Marked<Body> = unknown extends Body ? OwnBody : Body extends null | undefined ? Body : Body & OwnBody;
type IsMarked<Value> = unknown extends Value
  ? false
  : Value extends { '~ownBody'?: () => infer Mark }
    ? [Mark] extends ['own']
      ? true
      : false
    : false;

/** The handlers of a whole service. `onSuccess` must take the body of any of its endpoints. */
export interface ServiceHandlers<Responses> extends Pick<Handlers, 'onFailure'> {
  /**
   * Makes the result of a 2xx response, for each endpoint that has no `onSuccess`. Default: the response itself.
   *
   * Where it returns the response, the body, or an object with the body as a field, each method gets its own body's
   * type there. Any other result, such as `body.data`, has one type for all.
   */
  readonly onSuccess?:
    | ((
        response: HttpResponse<{ [Name in keyof Responses]: Marked<OutputOf<Responses[Name]>> }[keyof Responses]>,
      ) => unknown)
    | undefined;
}

/** `Value`, with `Body` where it is the marked body, or has that as a field. */
export type WithBody<Value, Body> = Value extends unknown
  ? IsMarked<Value> extends true
    ? Body
    : true extends { [Key in keyof Value]: IsMarked<Value[Key]> }[keyof Value & string]
      ? [Value, HttpResponse<never>] extends [HttpResponse, Value]
        ? HttpResponse<Body>
        : { [Key in keyof Value]: FieldWithBody<Value[Key], Body> }
      : Value
  : never;

type FieldWithBody<Field, Body> = Field extends unknown ? (IsMarked<Field> extends true ? Body : Field) : never;

/** What a service's handlers resolve to, by name, with the bodies of all its endpoints folded into one `OwnBody`. */
export type ResultsOf<Given> = Given extends unknown
  ? {
      [Name in keyof Given & keyof Handlers]: WithBody<
        ResultOf<Given, Name, Name extends 'onSuccess' ? HttpResponse<OwnBody> : never>,
        OwnBody
      >;
    }
  : never;
