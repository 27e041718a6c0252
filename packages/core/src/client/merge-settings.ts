import { defaultAdapter } from '../adapters/default-adapter.js';
import type { Settings } from '../call/settings.js';
import { is } from '../errors/checks.js';
import { ConfigError, describeIssues } from '../errors/errors.js';
import { printable } from '../errors/redaction.js';
import { copyBody } from '../message/body.js';
import { authorizationFor, withoutClientCertificate } from '../message/credentials.js';
import { HeaderMap, SECRETS } from '../message/headers.js';
import { isFields } from '../message/kinds.js';
import { OPTIONS, type Row } from '../stack/option-table.js';
import { Pipeline } from '../stack/pipeline.js';
import { createStack, isStack } from '../stack/stack.js';
import { mergeEntries } from '../url/merge-query.js';
import { encodeQuery, queryEntries } from '../url/query-codec.js';
import { adviceFor, warnIfForeign } from './foreign-options.js';
import type { AnyOptions } from './options.js';

type Draft = { -readonly [Key in keyof Settings]: Settings[Key] };

/** `stack` is not in the table, because layers are defined above it: they may not take an option's name. */
export const ROWS: ReadonlyMap<string, Row> = new Map(
  Object.entries<Row>({ ...OPTIONS, stack: { check: is(isStack, 'a stack, from createStack()') } }),
);

/** Refuses an ill-typed core option. Returns its row, or `undefined` where `name` is not one. */
export function checkCoreOption(name: string, value: unknown): Row | undefined {
  const row = ROWS.get(name);
  const issues = row?.check(value);
  if (issues === undefined || issues.length === 0) return row;
  throw new ConfigError(`Bad option \`${name}\`: ${describeIssues(issues, value)}`);
}

export function builtInSettings(): Settings {
  const adapter = defaultAdapter();
  const stack = createStack();
  const initial = [...ROWS].flatMap(([name, row]) =>
    Object.entries(row.initial ?? (row.inRequest ? {} : { [name]: undefined })),
  );
  return { ...(copyBody(Object.fromEntries(initial)) as Settings), adapter, stack, pipeline: Pipeline.of(stack) };
}

/** The one pass over the options of the process, a client or a call: it checks each, and merges it as its row says. */
export function mergeSettings(parent: Settings, options: AnyOptions): Settings {
  if (!isFields(options)) throw new ConfigError('The options must be an object. A body goes in `{ body }`');
  // Most calls set only parts of the request, and share their client's settings.
  let settings: Draft = parent;
  // First, since it decides which layer options exist.
  if (options.stack !== undefined && checkCoreOption('stack', options.stack)) {
    settings = { ...parent, stack: options.stack, pipeline: Pipeline.of(options.stack, parent.pipeline) };
  }
  for (const name of Object.keys(options)) {
    const value = options[name];
    if (value === undefined) continue;
    const row = checkCoreOption(name, value);
    if (row?.inRequest) continue;
    if (settings === parent) settings = { ...parent };
    if (row?.merge) Object.assign(settings, row.merge(value as never, settings));
    else if (row) (settings as Record<string, unknown>)[name] = value;
    else if (settings.pipeline.has(name)) settings.pipeline = settings.pipeline.with(name, value);
    else if (value === false) warnIfForeign(name);
    else throw unknownOption(name, settings);
  }
  return settings;
}

/** The settings of a client, or of the process, which also keep the headers and query that its requests start from. */
export function mergeClientSettings(parent: Settings, options: AnyOptions): Settings {
  const settings: Draft = { ...mergeSettings(parent, options) };
  const [misplaced] = [...ROWS].find(([name, row]) => row.callOnly && options[name] !== undefined) ?? [];
  if (misplaced !== undefined) throw new ConfigError(`The option \`${misplaced}\` belongs on a call, not on a client`);
  settings.tlsAbroad = withoutClientCertificate(settings.tls);

  const headers = new HeaderMap(parent.headers);
  headers[SECRETS] = settings.secrets;
  if (options.baseUrl !== undefined) {
    if (headers.get('authorization') === parent.base?.authorization) headers.delete('authorization');
    if (settings.base?.authorization !== undefined) headers.set('authorization', settings.base.authorization);
  }
  mergeHeaders(headers, options);
  settings.headers = headers;
  settings.callHeaders = settings.pipeline.withAccept(headers);

  if (options.query !== undefined) {
    settings.query = mergeEntries(parent.query, queryEntries(copyBody(options.query) as object));
    // A value that cannot be written is reported now, not on the first call.
    if (typeof settings.queryCodec === 'string') encodeQuery(settings.query, settings.queryCodec);
  }
  return settings;
}

export function mergeHeaders(headers: HeaderMap, options: AnyOptions): void {
  if (options.headers !== undefined) headers.merge(options.headers);
  if (options.auth !== undefined) headers.set('authorization', authorizationFor(options.auth));
}

function unknownOption(name: string, { stack }: Settings): ConfigError {
  const layers = stack.names.length === 0 ? 'the stack is empty' : `the stack has ${stack.names.join(', ')}`;
  const what = `Unknown option \`${printable(name, 80)}\`: it is not one of core's, and ${layers}`;
  const advice = adviceFor(name);
  return new ConfigError(advice === undefined ? what : `${what}. ${advice}`);
}
