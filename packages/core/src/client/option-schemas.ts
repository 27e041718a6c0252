import {
  aBoolean,
  aFunction,
  anything,
  aSchema,
  aString,
  type Check,
  fields,
  is,
  isCount,
  isObject,
  listOf,
  oneOf,
  someText,
} from '../errors/checks.js';
import { ConfigError, describeIssues } from '../errors/errors.js';
import { isFields, kindOf } from '../message/body.js';
import type { CoreOptionName } from '../stack/core-option-names.js';
import { isStack } from '../stack/stack.js';

/** Node fires a timer that is any longer at once. */
const MAX_TIMER_MS = 2 ** 31 - 1;

const isUrl = (value: unknown): boolean => kindOf(value) === 'URL';
const isQuery = (value: unknown): boolean => isFields(value) || ['Map', 'URLSearchParams'].includes(kindOf(value));
const isPem = (value: unknown): boolean => typeof value === 'string' || kindOf(value) === 'Uint8Array';
const isListOf = (value: unknown, test: (item: unknown) => boolean): boolean =>
  Array.isArray(value) && Array.from(value).every(test);

const limit = is(
  (value) => value === false || (typeof value === 'number' && value > 0 && value <= MAX_TIMER_MS),
  `milliseconds above 0 and up to ${MAX_TIMER_MS}, or false`,
);
const pem = is(isPem, 'PEM as text or bytes');
const names = listOf(aString);
const phases = fields({ total: limit, attempt: limit, connect: limit, idle: limit });
const basicAuth = fields({ username: aString, password: aString }, { required: ['username', 'password'] });
const bearerAuth = fields({ bearer: someText }, { required: ['bearer'] });

const CHECKS: Record<CoreOptionName, Check> = {
  baseUrl: is((value) => typeof value === 'string' || isUrl(value), 'a URL'),
  stack: is(isStack, 'a stack, from createStack()'),
  adapter: aFunction,
  join: oneOf('append', 'resolve'),
  sameOrigin: aBoolean,
  query: is(isQuery, 'an object, a Map or URLSearchParams'),
  queryCodec: is(
    (value) =>
      ['nested', 'flat', 'comma'].includes(value as string) ||
      typeof value === 'function' ||
      (isObject(value) && 'encode' in value && typeof value.encode === 'function'),
    "'nested', 'flat', 'comma', a function, or an object with `encode`",
  ),
  headers: is(
    (value) => isFields(value) || (isObject(value) && Symbol.iterator in value),
    'an object, pairs or Headers',
  ),
  auth: (value) => (isObject(value) && 'bearer' in value ? bearerAuth : basicAuth)(value),
  timeout: (value) => (isObject(value) ? phases : limit)(value),
  redirects: is((value) => value === false || isCount(value), 'a count, or false'),
  streamStatuses: is(
    (value) => typeof value === 'function' || isListOf(value, Number.isSafeInteger),
    'a list of statuses, or a function',
  ),
  maxResponseBytes: is((value) => typeof value === 'number' && value >= 0, 'a number of bytes'),
  tls: fields({
    ca: is((value) => isPem(value) || isListOf(value, isPem), 'PEM as text or bytes, or a list of them'),
    caFile: aString,
    cert: pem,
    key: pem,
    passphrase: aString,
    minVersion: oneOf('TLSv1', 'TLSv1.1', 'TLSv1.2', 'TLSv1.3'),
    rejectUnauthorized: aBoolean,
  }),
  proxy: is(
    (value) =>
      value === false || value === 'env' || (/^https?:\/\//i.test(String(value)) && URL.canParse(String(value))),
    "'env', false, or an http:// or https:// URL",
  ),
  secrets: names,
  forwardHeaders: names,
  signal: is((value) => isObject(value) && 'aborted' in value && 'addEventListener' in value, 'an AbortSignal'),
  context: anything,
  onProgress: aFunction,
  onInformational: aFunction,
  params: is(isFields, 'an object'),
  body: anything,
  form: is(isQuery, 'an object (FormData or a Blob goes in `body`)'),
  schema: aSchema,
  stream: aBoolean,
  onBody: aFunction,
  linkedFrom: is(isUrl, 'a URL object'),
};

const checkByName = new Map<string, Check>(Object.entries(CHECKS));

/** Refuses an ill-typed core option. Returns `false` where `name` is not one. */
export function checkCoreOption(name: string, value: unknown): boolean {
  const issues = checkByName.get(name)?.(value);
  if (issues === undefined) return false;
  if (issues.length === 0) return true;
  throw new ConfigError(`Bad option \`${name}\`: ${describeIssues(issues, value)}`);
}
