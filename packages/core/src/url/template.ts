// No library is used here: each value has to be checked for the place it lands in, and a template is parsed only once.
import { ConfigError } from '../errors/errors.js';
import { isSecret, printable } from '../errors/redaction.js';
import { remembering } from '../message/remembering.js';
import { type Expression, expandExpression, type OnValue, OPERATORS, type Variable } from './expression.js';

export interface Template {
  readonly text: string;
  readonly parts: readonly (string | Expression)[];
  readonly names: ReadonlySet<string>;
  /** Whether a name is a secret by its look alone. */
  readonly looksSecret: boolean;
}

const VARIABLE = /^((?:\w|%[\da-f]{2})+(?:\.(?:\w|%[\da-f]{2})+)*)(?:(\*)|:([1-9]\d{0,3}))?$/i;
const ENDS_IN_HOST = /^[a-z][a-z\d+.-]*:\/\/[^/?#]*$/i;
// The URL parser drops tabs, line breaks and outer spaces, and takes a backslash for a slash.
const ALTERED_BY_PARSER = /[\p{Cc} \\]/gu;
const NO_PARAMS = {};

/** Without `params`, braces in the query are plain text. */
const parseUpToQuery = remembering((text: string) => parse(text, false));
const parseWhole = remembering((text: string) => parse(text, true));

/** The parsed template, where `expandTemplate` treats any of the text as an expression. */
export function templateOf(text: unknown, params: object | undefined): Template | undefined {
  if (typeof text !== 'string' || !text.includes('{')) return undefined;
  const template = (params ? parseWhole : parseUpToQuery)(text);
  return template.names.size > 0 ? template : undefined;
}

/** Expands an RFC 6570 template, and refuses a value that could leave its place. */
export function expandTemplate(text: string, params: object | undefined, onValue?: OnValue): string {
  if (params === undefined && !text.includes('{')) return escapeLiteral(text);
  const { parts, names } = (params ? parseWhole : parseUpToQuery)(text);
  const values = (params ?? NO_PARAMS) as Record<string, unknown>;
  for (const name of Object.keys(values)) {
    if (!names.has(name)) throw new ConfigError(`\`params\` has "${printable(name, 80)}", which the URL does not use`);
  }
  let expanded = '';
  for (const part of parts)
    expanded += typeof part === 'string' ? part : expandExpression(part, values, expanded, onValue);
  return expanded;
}

function parse(text: string, includesQuery: boolean): Template {
  const parts: (string | Expression)[] = [];
  const names = new Set<string>();
  let literals = '';
  for (const { 0: piece, index } of text.matchAll(/\{[^{}]*\}|[?#]|[^{}?#]+|[{}]/g)) {
    if (!includesQuery && (piece === '?' || piece === '#')) {
      parts.push(escapeLiteral(text.slice(index)));
      break;
    }
    if (piece === '{' || piece === '}') throw new ConfigError(`The URL template has a "${piece}" without its partner`);
    if (piece.startsWith('{')) {
      const expression = parseExpression(piece, literals);
      for (const { name } of expression.variables) names.add(name);
      parts.push(expression);
      if (expression.operator.first !== '' && '/?#'.includes(expression.operator.first)) literals += '/';
    } else {
      parts.push(escapeLiteral(piece));
      literals += piece;
    }
  }
  return { text, parts, names, looksSecret: [...names].some((name) => isSecret(name, [], 'field')) };
}

function parseExpression(source: string, literalsBefore: string): Expression {
  const sign = Object.hasOwn(OPERATORS, source.charAt(1)) ? (source.charAt(1) as keyof typeof OPERATORS) : '';
  const variables = source
    .slice(1 + sign.length, -1)
    .split(',')
    .map((variable): Variable => {
      const [, name, explode, maxLength] = VARIABLE.exec(variable) ?? [];
      if (name === undefined)
        throw new ConfigError(`The URL template has an invalid expression, ${printable(source, 80)}`);
      return {
        name,
        explode: explode !== undefined,
        maxLength: maxLength === undefined ? undefined : Number(maxLength),
      };
    });
  const inQuery = sign === '?' || sign === '&' || sign === '#' || /[?#]/.test(literalsBefore);
  const place = inQuery ? 'query' : ENDS_IN_HOST.test(literalsBefore) ? 'host' : 'path';
  return { operator: OPERATORS[sign], variables, place };
}

function escapeLiteral(text: string): string {
  return text.replace(ALTERED_BY_PARSER, encodeURIComponent);
}
