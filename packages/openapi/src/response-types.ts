export type JsonType = `${string}${'/' | '+'}json${'' | `;${string}`}`;
type TextType =
  | `text/${string}`
  | `${string}${'/' | '+' | '/x-'}${'xml' | 'yaml' | 'javascript' | 'ndjson' | 'jsonl' | 'graphql' | 'www-form-urlencoded'}${'' | `;${string}`}`;

/** What is neither JSON nor described as a string is up to the stack's codecs. */
type Decoded<Type, Schema> = Type extends `${string}*${string}`
  ? [Schema] extends [string]
    ? string | Uint8Array
    : Schema
  : Type extends TextType
    ? [Schema] extends [string]
      ? Schema
      : unknown
    : [Schema] extends [string]
      ? Uint8Array
      : unknown;

/** A client with `json()` asks for JSON, so that is what it gets where there is a choice. */
type ContentBody<Content> = [keyof Content] extends [never]
  ? undefined
  : [Extract<keyof Content, JsonType>] extends [never]
    ? { [Type in keyof Content]: Decoded<Type, Content[Type]> }[keyof Content]
    : Content['application/json' extends keyof Content ? 'application/json' : Extract<keyof Content, JsonType>];

type ResponseBody<Response> = Response extends { content: infer Content }
  ? [Content] extends [never]
    ? undefined
    : ContentBody<Content>
  : undefined;

type BodyAt<Responses, Key, Otherwise> = Key extends keyof Responses ? ResponseBody<Responses[Key]> : Otherwise;

type SuccessKey<Key> = Key extends string | number ? (`${Key}` extends `2${string}` ? Key : never) : never;

/** The body of an operation's 2xx responses, or else of its `default`. */
export type SuccessBody<Operation> = Operation extends { responses: infer Responses }
  ? [SuccessKey<keyof Responses>] extends [never]
    ? BodyAt<Responses, 'default', unknown>
    : BodyAt<Responses, SuccessKey<keyof Responses>, never>
  : unknown;

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type ToNumber<Text> = Text extends `${infer Status extends number}` ? Status : never;
type StatusOf<Key> = Key extends number ? Key : ToNumber<Key>;

type Tens<Start> = Start extends string ? ToNumber<`${Start}${Digit}`> : never;
type StartOf<Status> = Status extends number
  ? `${Status}` extends `${infer First}${infer Second}${string}`
    ? `${First}${Second}`
    : never
  : never;

/**
 * Only a union of literals can be narrowed by `===`, so the statuses that the document does not name are spelled out.
 * Going by tens, which the compiler remembers, saves it most of the work.
 */
type Unnamed<Class extends number, Named> =
  Tens<Exclude<`${Class}${Digit}`, StartOf<Named>>> | Exclude<Tens<StartOf<Named>>, Named>;

type NamedErrors<Responses, Key> = Key extends 'default' | `${number}XX` | SuccessKey<Key>
  ? never
  : [StatusOf<Key>, BodyAt<Responses, Key, never>];

type NamedIn<Class extends number, Key> = Key extends string | number
  ? `${Key}` extends `${Class}${number}`
    ? StatusOf<Key>
    : never
  : never;

type OtherErrors<Responses, Class> = Class extends number
  ? [
      Unnamed<Class, NamedIn<Class, keyof Responses>>,
      BodyAt<Responses, `${Class}XX`, BodyAt<Responses, 'default', unknown>>,
    ]
  : never;

/** Pairs of statuses and the body that goes with them. */
export type ErrorsOf<Operation> = Operation extends { responses: infer Responses }
  ? NamedErrors<Responses, keyof Responses> | OtherErrors<Responses, 3 | 4 | 5>
  : [number, unknown];
