import type { Fields } from '../message/kinds.js';
import type { Scalar } from './values.js';

/** A value for a template variable. */
type ParamValue = Scalar | Iterable<Scalar | readonly [string, Scalar]> | Record<string, Scalar> | { toJSON(): string };

type Expressions<Url> = Url extends `${string}{${infer Expression}}${infer Rest}`
  ? Expression | Expressions<Rest>
  : never;
type NameOf<Variable> = Variable extends `${infer Name}:${string}`
  ? Name
  : Variable extends `${infer Name}*`
    ? Name
    : Variable;
type Names<List> = List extends `${infer First},${infer Rest}` ? NameOf<First> | Names<Rest> : NameOf<List>;
type OptionalNames<Expression> = Expression extends `${'?' | '&'}${infer List}` ? Names<List> : never;
type RequiredNames<Expression> = Expression extends `${'?' | '&'}${string}`
  ? never
  : Names<Expression extends `${'+' | '#' | '.' | '/' | ';'}${infer List}` ? List : Expression>;
type PathOf<Url> = Url extends `${infer Path}?${string}` ? Path : Url;

/** The `params` that a URL template takes. A URL that is not a literal takes any. */
export type TemplateParams<Url> = string extends Url
  ? Readonly<Record<string, ParamValue | null | undefined>> | Fields
  : [Expressions<Url>] extends [never]
    ? Record<string, never>
    : { readonly [Name in RequiredNames<Expressions<Url>> & string]: ParamValue } & {
        readonly [Name in OptionalNames<Expressions<Url>> & string]?: ParamValue | null | undefined;
      };

/** Whether a URL's path has a variable, so that a call cannot do without `params`. */
export type NeedsParams<Url> = [RequiredNames<Expressions<PathOf<Url>>>] extends [never] ? false : true;
