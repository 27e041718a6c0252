import { ConfigError } from '../errors/errors.js';
import { entriesOf, escapeText, itemsOf, refuse, refuseKind, textOf } from './values.js';

interface Operator {
  readonly first: string;
  readonly separator: string;
  /** Whether values are written as `name=value`. */
  readonly named?: true;
  /** Whether reserved characters and escapes pass unchanged. */
  readonly reserved?: true;
  readonly optional?: true;
}

export interface Variable {
  readonly name: string;
  readonly explode: boolean;
  readonly maxLength: number | undefined;
}

/** One `{…}` of a template, and the part of the URL that it stands in. */
export interface Expression {
  readonly operator: Operator;
  readonly variables: readonly Variable[];
  readonly place: 'host' | 'path' | 'query';
}

/** RFC 6570, appendix A. */
export const OPERATORS = {
  '': { first: '', separator: ',' },
  '+': { first: '', separator: ',', reserved: true },
  '#': { first: '#', separator: ',', reserved: true },
  '.': { first: '.', separator: '.' },
  '/': { first: '/', separator: '/' },
  ';': { first: ';', separator: ';', named: true },
  '?': { first: '?', separator: '&', named: true, optional: true },
  '&': { first: '&', separator: '&', named: true, optional: true },
} satisfies Record<string, Operator>;

// The URL parser reads `%2e` as a dot, and some servers an escaped slash or backslash as a slash.
const DOT_SEGMENT = /(?:^|\/|%2f|%5c)(?:\.|%2e){1,2}(?:$|[/;]|%2f|%5c)/i;
const NOT_RESERVED = /%(?![\da-f]{2})|[^\w.~:/?#[\]@!$&'()*+,;=%-]+/gi;

/** Is told each variable's escaped value, and where in the expanded URL it ends. */
export type OnValue = (name: string, value: string, end: number) => void;

/** `before` is the URL so far. */
export function expandExpression(
  parsed: Expression,
  params: Record<string, unknown>,
  before: string,
  onValue?: OnValue,
): string {
  // Whether an earlier `{?…}` has begun the query depends on its values.
  const expression: Expression =
    parsed.place !== 'query' && before.includes('?') ? { ...parsed, place: 'query' } : parsed;
  const { operator, variables } = expression;
  let expanded: string | undefined;
  for (const variable of variables) {
    const value = Object.hasOwn(params, variable.name) ? params[variable.name] : undefined;
    const text = value === undefined || value === null ? undefined : expandVariable(expression, variable, value);
    if (text !== undefined) expanded = expanded === undefined ? text : expanded + operator.separator + text;
    else if (!operator.optional) refuse(variable.name, 'is missing or empty');
    if (onValue !== undefined && text !== undefined) {
      const isLabelled = operator.named && text.startsWith(`${variable.name}=`);
      const end = before.length + operator.first.length + (expanded as string).length;
      onValue(variable.name, isLabelled ? text.slice(variable.name.length + 1) : text, end);
    }
  }
  if (expanded === undefined) return '';
  // The URL parser skips extra slashes, and would take what follows them for the host.
  if (expression.place === 'host' && before.endsWith('//') && (operator.reserved || operator.first === '/')) {
    throw new ConfigError('In a URL template, the host takes only a plain `{name}`');
  }
  // An earlier `{?…}` may have come to nothing, or the query may have begun already.
  if (operator.optional && before !== '') return (before.includes('?') ? '&' : '?') + expanded;
  return operator.first + expanded;
}

function expandVariable(
  expression: Expression,
  { name, explode, maxLength }: Variable,
  value: unknown,
): string | undefined {
  const { named, separator } = expression.operator;
  const label = named ? `${name}=` : '';
  // A whole number needs no escaping. `{+name}` has rules of its own for where it may stand.
  if (Number.isSafeInteger(value) && maxLength === undefined && !expression.operator.reserved) return label + value;
  const text = textOf(value, name);
  if (text !== undefined) {
    return label + escapeFor(expression, name, maxLength === undefined ? text : [...text].slice(0, maxLength).join(''));
  }

  const escapeItem = (item: unknown): string =>
    escapeFor(expression, name, textOf(item, name) ?? refuseKind(name, item));
  const isGiven = (item: unknown): boolean => !expression.operator.optional || (item !== undefined && item !== null);
  const members =
    itemsOf(value)
      ?.filter(isGiven)
      .map((item) => (explode ? label : '') + escapeItem(item)) ??
    (entriesOf(value) ?? refuseKind(name, value))
      .filter(([, item]) => isGiven(item))
      .map(([key, item]) => `${escapeItem(key)}${explode ? '=' : ','}${escapeItem(item)}`);
  if (members.length === 0) return undefined;
  if (maxLength !== undefined) refuse(name, 'is a list or an object, which has no prefix');
  return explode ? members.join(separator) : label + members.join(',');
}

function escapeFor({ operator, place }: Expression, name: string, text: string): string {
  if (text === '' && !operator.optional) refuse(name, 'is missing or empty');
  if (!operator.reserved) return place === 'query' ? escapeText(text, name) : escapeSegment(text, name);

  const escaped = text.replace(NOT_RESERVED, (run) => escapeText(run, name));
  if (operator.first === '#') return escaped;
  if (/[?#]/.test(escaped)) refuse(name, 'holds a "?" or "#", which would end the path');
  if (place === 'query') return escaped.replaceAll('&', '%26');
  if (DOT_SEGMENT.test(escaped)) refuse(name, 'holds a "." or ".." segment');
  if (place === 'host' && !escaped.startsWith('/')) refuse(name, 'must start with "/", or it would change the host');
  return escaped;
}

/** Escapes text that is to be one segment of a path. */
export function escapeSegment(text: string, name: string): string {
  if (text === '') refuse(name, 'is missing or empty');
  if (text === '.' || text === '..') refuse(name, `is "${text}", which would leave its place in the path`);
  return escapeText(text, name);
}
