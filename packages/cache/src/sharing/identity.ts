import {
  type Context,
  credentialOwners,
  type HttpRequest,
  isSecret,
  lastRequestOf,
  type Outcome,
  type StateKey,
  secretsIn,
  stateKey,
  type TlsOptions,
} from '@scallion/core';
import { decodeUtf8, encodeUtf8 } from '../platform/bytes.js';
import { sha256 } from '../platform/hashes.js';
import { type BelongsInKey, namesAUser, withoutTrace } from './header-roles.js';

type Owners = ReadonlyMap<string, string> | undefined;

/** An inner cache adds these. A whole answer shows that they made no difference. */
const CONDITIONS = new Set(['if-none-match', 'if-modified-since', 'if-range', 'range']);
const OWN_VERSION = /^scallion\/\S+$/;
const SIGNATURE = /signature|(?:^|[^a-z])sig$/i;
const tlsPrints = new WeakMap<TlsOptions, string>();

/** Set where `httpCache` has added `VALIDATORS` to a request, which is still the same request to a `cache` inside it. */
export const IS_VALIDATION: StateKey<true> = stateKey('httpCache.isValidation');
export const VALIDATORS: readonly string[] = ['if-none-match', 'if-modified-since'];

/**
 * Who is asking: the client certificate, whom it trusts, and the headers that belong in the key. A credential that has an
 * owner counts as that owner, and an adapter's destination counts too.
 */
export function identify(ctx: Context, belongs: BelongsInKey): string {
  const { destination } = ctx.options.adapter;
  const identity = describe(ctx, belongs, ctx.state.get(credentialOwners));
  return destination === undefined ? identity : `${identity}\nat ${JSON.stringify(destination)}`;
}

/** Who is asking, by the text of their credentials. Entries without `through` are filed under this. */
export function identifyByText(ctx: Context, belongs: BelongsInKey): string {
  return describe(ctx, belongs, undefined);
}

/** Whether the request carries any credential. */
export function isSignedIn({ request, options }: Context): boolean {
  const certificate = options.tls?.cert ?? options.tls?.pfx;
  return certificate !== undefined || request.url.username !== '' || secretsIn(request).length > 0;
}

/**
 * The parameters that say who is asking, which a custom key may have left out. A signature is of one request, not one user.
 * Those whose values `takenIn` holds are skipped.
 */
export function identifyByParams(request: HttpRequest, takenIn?: string): string {
  const { url, secrets } = request;
  const inQuery = [...url.searchParams].filter(
    ([name]) => (isSecret(name, secrets, 'query') && !SIGNATURE.test(name)) || namesAUser(name),
  );
  const inPath = secretsIn(request).filter(
    ([name, value]) => url.pathname.includes(value) && !request.headers.has(name) && !SIGNATURE.test(name),
  );
  const naming = [...inPath, ...inQuery].filter(([, value]) => takenIn === undefined || !holds(takenIn, value));
  return naming.length === 0 ? '' : `\n?${JSON.stringify(naming.sort())}`;
}

function holds(key: string, value: string): boolean {
  return /^[\p{L}\p{N}]+$/u.test(value) ? key.split(/[^\p{L}\p{N}]+/u).includes(value) : key.includes(value);
}

/** What an inner layer changed that belongs in the key. The outcome is then for its caller alone. */
export interface Change {
  readonly reason: string;
  /** Whether it added or replaced a credential, a user or a tenant. */
  readonly signsIn: boolean;
}

export function findChange(ctx: Context, { response, error }: Outcome, belongs: BelongsInKey): Change | undefined {
  const last = lastRequestOf({ response, error });
  const inLast = last && compare(ctx, last, response?.status, belongs);
  const sent = ctx.sent.at(-1);
  // A timeout names the request as the caller made it.
  return inLast ?? (response === undefined && sent ? compare(ctx, sent.request, undefined, belongs) : undefined);
}

function compare(
  ctx: Context,
  last: HttpRequest,
  status: number | undefined,
  belongs: BelongsInKey,
): Change | undefined {
  const { request: asked } = ctx;
  const owners = ctx.state.get(credentialOwners);
  const isAboutUser = (name: string): boolean =>
    (isSecret(name, asked.secrets) && !SIGNATURE.test(name)) || namesAUser(name);
  const [first = last, ...laterHops] = [...last.via.slice(asked.via.length), last];
  if (first.method !== asked.method) return { reason: 'an inner layer changed the method', signsIn: false };
  if (first.url.href !== asked.url.href) {
    const added = [...first.url.searchParams].filter(([name, value]) => !asked.url.searchParams.has(name, value));
    return { reason: 'an inner layer changed the URL', signsIn: added.some(([name]) => isAboutUser(name)) };
  }
  if (first.body !== undefined && asked.body === undefined)
    return { reason: 'an inner layer added a body', signsIn: false };

  const isWhole = status !== 304 && status !== 206;
  const read = (name: string, { headers }: HttpRequest): string | null => keyValue(name, headers.get(name), owners);
  const differs = (name: string, hop: HttpRequest): boolean =>
    read(name, hop) !== read(name, asked) &&
    belongs(name) &&
    !(isWhole && CONDITIONS.has(name)) &&
    // The client asks for `identity` where there is a range.
    !(name === 'accept-encoding' && hop.headers.has('range'));
  const changed = [
    ...[...asked.headers.keys(), ...first.headers.keys()].filter((name) => differs(name, first)),
    // A redirect may lose headers on its way, and that is the same for everyone.
    ...laterHops.flatMap((hop) => [...hop.headers.keys()].filter((name) => differs(name, hop))),
  ];
  if (changed.length === 0) return undefined;
  const signsIn = changed.some((name) => isAboutUser(name) && (first.headers.has(name) || last.headers.has(name)));
  return { reason: `an inner layer changed the header "${changed[0]}"`, signsIn };
}

function describe({ request, options }: Context, belongs: BelongsInKey, owners: Owners): string {
  const { username, password } = request.url;
  const lines = username === '' && password === '' ? [] : [`@ ${username}:${password}`];
  request.headers.forEach((given, name) => {
    const value = belongs(name) ? keyValue(name, given, owners) : null;
    if (value !== null) lines.push(`${name}: ${value}`);
  });
  return `${options.tls === undefined ? '' : printTls(options.tls)}\n${lines.sort().join('\n')}`;
}

/** A header's value as keys and comparisons take it. */
function keyValue(name: string, value: string | null, owners: Owners): string | null {
  if (value === null) return null;
  // An upgrade of Scallion must not empty a fleet's cache.
  if (name === 'user-agent') return value.replace(OWN_VERSION, 'scallion');
  if (name === 'baggage') return withoutTrace(value);
  const owner = owners?.get(value);
  // No header can hold a NUL, so none can pass for an owner.
  return owner === undefined ? value : `\0${JSON.stringify(owner)}`;
}

function printTls(tls: TlsOptions): string {
  let print = tlsPrints.get(tls);
  if (print === undefined) {
    const { cert, key, pfx, ca, caFile, rejectUnauthorized = true } = tls;
    const pem = (part: string | Uint8Array | undefined): string =>
      decodeUtf8(typeof part === 'string' ? encodeUtf8(part) : (part ?? new Uint8Array()));
    const parts = [pem(cert), pem(key), [ca].flat().map(pem), caFile, rejectUnauthorized];
    // By its numbers, since it is no text. Keys without one are part of the stored format.
    if (pfx !== undefined) parts.push(pfx.join());
    print = sha256(JSON.stringify(parts), 'hex');
    tlsPrints.set(tls, print);
  }
  return print;
}
