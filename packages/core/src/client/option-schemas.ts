import { z } from 'zod';
import { ConfigError, describeIssues } from '../errors/errors.js';
import { isFields } from '../message/body.js';
import type { CoreOptionName } from '../stack/core-option-names.js';
import { aFunction, aSchema } from '../stack/layer.js';
import { isStack } from '../stack/stack.js';

/** Node fires a timer that is any longer at once. */
const MAX_TIMER_MS = 2 ** 31 - 1;

/** Says what is wrong with a value, if anything. */
type Check = (value: unknown) => string | undefined;

/** For options that one test covers. They are the ones that calls use most, and zod would add only its cost. */
const is =
  (test: (value: unknown) => boolean, expected: string): Check =>
  (value) =>
    test(value) ? undefined : `expected ${expected}`;
const fits = (schema: z.ZodType, value: unknown): string | undefined => {
  const { error } = schema.safeParse(value);
  return error && describeIssues(error.issues, value);
};
const anything: Check = () => undefined;
const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;
const isQuery = (value: unknown): boolean =>
  isFields(value) || value instanceof Map || value instanceof URLSearchParams;

const limit = z.union(
  [z.number().positive().max(MAX_TIMER_MS), z.literal(false)],
  'expected milliseconds above 0, or false',
);
const pem = z.union([z.string(), z.instanceof(Uint8Array)], 'expected PEM as text or bytes');
const url = z.union([z.string(), z.instanceof(URL)], 'expected a URL');
const names = z.array(z.string());
const phases = z.strictObject({ total: limit, attempt: limit, connect: limit, idle: limit }).partial();
const basicAuth = z.strictObject({ username: z.string(), password: z.string() });
const bearerAuth = z.strictObject({ bearer: z.string().min(1) });

const SCHEMAS: Record<CoreOptionName, z.ZodType | Check> = {
  baseUrl: url,
  stack: is(isStack, 'a stack, from createStack()'),
  adapter: aFunction,
  join: z.enum(['append', 'resolve']),
  sameOrigin: z.boolean(),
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
  // These pick a schema by the value's shape, since a union's message does not say what was wrong.
  auth: (value) => fits(isObject(value) && 'bearer' in value ? bearerAuth : basicAuth, value),
  timeout: (value) => fits(isObject(value) ? phases : limit, value),
  redirects: z.union([z.int().nonnegative(), z.literal(false)], 'expected a count, or false'),
  streamStatuses: z.union([z.array(z.int()), aFunction], 'expected a list of statuses, or a function'),
  maxResponseBytes: is((value) => typeof value === 'number' && value >= 0, 'a number of bytes'),
  tls: z
    .strictObject({
      ca: z.union([pem, z.array(pem)], 'expected PEM as text or bytes, or a list of them'),
      caFile: z.string(),
      cert: pem,
      key: pem,
      passphrase: z.string(),
      minVersion: z.enum(['TLSv1', 'TLSv1.1', 'TLSv1.2', 'TLSv1.3']),
      rejectUnauthorized: z.boolean(),
    })
    .partial(),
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
  stream: z.boolean(),
  onBody: aFunction,
  linkedFrom: z.instanceof(URL),
};

const schemaByName = new Map<string, z.ZodType | Check>(Object.entries(SCHEMAS));

/** Refuses an ill-typed core option. Returns `false` where `name` is not one. */
export function checkCoreOption(name: string, value: unknown): boolean {
  const schema = schemaByName.get(name);
  if (schema === undefined) return false;
  const flaw = typeof schema === 'function' ? schema(value) : fits(schema, value);
  if (flaw === undefined) return true;
  throw new ConfigError(`Bad option \`${name}\`: ${flaw}`);
}
