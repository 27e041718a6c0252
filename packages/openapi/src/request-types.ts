import type { CallOptions, HeadersInput } from '@scallion/core';
import type { JsonType } from './response-types.js';

type NoFields = Record<never, never>;
type Bytes = Uint8Array | ArrayBuffer;
type Raw = string | Bytes | Blob | AsyncIterable<Uint8Array | string>;
type UrlEncoded = `application/x-www-form-urlencoded${string}`;
type Multipart = `multipart/${string}`;

type ParametersIn<Operation, Place> = Operation extends { parameters?: infer Places }
  ? Place extends keyof Places
    ? NonNullable<Places[Place]>
    : never
  : never;

type HasRequired<Fields> = [Fields] extends [never] ? false : NoFields extends Fields ? false : true;

type ParamsOption<Fields> = [Fields] extends [never] ? { params?: Record<string, never> } : { params: Fields };

type QueryOption<Fields> = [Fields] extends [never]
  ? { query?: Record<string, never> }
  : NoFields extends Fields
    ? { query?: Fields }
    : { query: Fields };

/** Cookies are never required, since they mostly come from a jar or the browser. */
type HeadersOption<Fields, Cookies> = [Fields | Cookies] extends [never]
  ? { headers?: HeadersInput }
  : true extends HasRequired<Fields>
    ? { headers: Fields & OtherHeaders<Cookies> }
    : { headers?: ([Fields] extends [never] ? unknown : Fields) & OtherHeaders<Cookies> };

interface OtherHeaders<Cookies> {
  cookie?: string | Partial<Cookies>;
  [name: string]: unknown;
}

/** The types are gone when the call runs, so it has to name any media type that its body does not imply. */
interface Labelled<Type> {
  headers: {
    'content-type': Type extends `${infer Start}*${string}` ? `${Start}${string}` : Type | `${Type & string};${string}`;
    [name: string]: unknown;
  };
}

type Body<Value> = { body: Value; form?: never };
type Form<Fields> = { form: Fields; body?: never };

/** openapi-typescript writes `string` for a file, or `unknown`. */
type Part<Value> = Value extends readonly (infer Item)[] ? readonly Part<Item>[] : Value | FileFor<Value>;
type FileFor<Value> = string extends Value ? Upload : Value extends object ? Blob : never;
type Parts<Fields> = { [Name in keyof Fields]: Part<Fields[Name]> };
type Upload = Blob | Bytes;

/** A form with a file is sent as multipart by itself. */
type WithFile<Fields> = {
  [Name in keyof Fields]-?: Fields & { [Key in Name]-?: Upload | readonly Upload[] };
}[keyof Fields];

type JsonBody<Schema, Type> = [Extract<Schema, string>] extends [never]
  ? Body<Schema>
  : Body<Exclude<Schema, string>> | (Body<Schema> & Labelled<Type>);

/** The ways to send one media type. */
type Sending<Type, Schema> = Type extends 'application/json' | `application/json;${string}`
  ? JsonBody<Schema, 'application/json'>
  : Type extends JsonType
    ? Body<Schema> & Labelled<Type>
    : Type extends UrlEncoded
      ? Form<Schema> | Body<URLSearchParams> | (Body<Schema> & Labelled<Type>)
      : Type extends Multipart
        ?
            | Form<WithFile<Parts<Schema>>>
            | Body<FormData>
            | ((Form<Parts<Schema>> | Body<Parts<Schema>>) & Labelled<Type>)
        : Type extends '*/*'
          ? Body<Schema | (string extends Schema ? Raw : never)>
          : Type extends 'application/octet-stream'
            ? Body<Exclude<Raw, string> | (() => Exclude<Raw, string>)> | (Body<Raw> & Labelled<Type>)
            : Type extends `text/plain${string}`
              ? Body<string | Blob> | (Body<Raw> & Labelled<Type>)
              : Body<Blob> | (Body<Raw | (() => Raw) | Schema> & Labelled<Type>);

type ContentOption<Request> = Request extends { content: infer Content }
  ? { [Type in keyof Content]: Sending<Type, Content[Type]> }[keyof Content]
  : never;

type NoBody = { body?: never; form?: never };

type BodyOption<Operation> = Operation extends { requestBody: infer Request }
  ? ContentOption<Request>
  : NoBody | ('requestBody' extends keyof Operation ? ContentOption<Operation['requestBody']> : never);

/** Whether a call cannot do without options. */
export type NeedsOptions<Operation> =
  | HasRequired<ParametersIn<Operation, 'path'>>
  | HasRequired<ParametersIn<Operation, 'query'>>
  | HasRequired<ParametersIn<Operation, 'header'>>
  | (Operation extends { requestBody: object } ? true : false);

type OtherOptions<Layers> = Omit<CallOptions<Layers>, 'params' | 'query' | 'headers' | 'body' | 'form' | 'schema'>;

/** The options of a call to one operation: its parameters and body, and those of core and the layers. */
export type OperationOptions<Operation, Layers, Checked> = ParamsOption<ParametersIn<Operation, 'path'>> &
  QueryOption<ParametersIn<Operation, 'query'>> &
  HeadersOption<ParametersIn<Operation, 'header'>, ParametersIn<Operation, 'cookie'>> &
  BodyOption<Operation> &
  OtherOptions<Layers> & { schema?: CallOptions<NoFields, string, Checked>['schema'] };
