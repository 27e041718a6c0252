import type { HttpRequest } from '@scallion/core';
import type { Operation, Setting } from '../scenario.js';

/** A user who shows no credential. */
export const GUEST = 'guest';
/** Every secret holds this, and nothing else does: it is too long for a random name to spell. */
export const SECRET_MARK = 'hushhushhush';
/** Every cookie that the service sets holds this. */
export const COOKIE_MARK = 'crumb';
/** The headers that may say who is asking. */
export const NAMING_HEADERS = 'authorization, cookie, x-api-key, impersonate-user, x-tenant-id, baggage';

const USERS_SECRET = new RegExp(`${SECRET_MARK}-(ann|bob)`);

/** The parts of a call that say who makes it. */
interface Credentials {
  headers: Record<string, string>;
  query: Record<string, string>;
  /** The value of `{token}` in the path. */
  token?: string;
}

export function secretOf(owner: string): string {
  return `${SECRET_MARK}-${owner}`;
}

export function principalOf({ tenant, user }: Operation): string {
  return `${tenant}/${user}`;
}

/** What a caller passes. Without `userBy`, a layer names the user. */
export function present(
  { tenant, user }: Operation,
  userBy: Setting['userBy'] | undefined,
  tenantBy: Setting['tenantBy'],
): Credentials {
  const credentials: Credentials = { headers: {}, query: {} };
  const { headers, query } = credentials;
  if (tenantBy === 'query') query.tenant = tenant;
  else headers[tenantBy] = tenantBy === 'baggage' ? `tenant=${tenant}` : tenant;
  if (user === GUEST) return credentials;

  const secret = secretOf(user);
  if (userBy === 'authorization') headers.authorization = `Bearer ${secret}`;
  if (userBy === 'cookie') headers.cookie = `session=${secret}`;
  if (userBy === 'x-api-key') headers['x-api-key'] = secret;
  if (userBy === 'impersonate-user')
    Object.assign(headers, { 'impersonate-user': user, 'x-api-key': secretOf('admin') });
  if (userBy === 'query') query.api_key = secret;
  if (userBy === 'path') credentials.token = secret;
  return credentials;
}

/** Whom the service takes a request to be from, by what is on the wire alone. */
export function recognise({ headers, url }: HttpRequest): { tenant: string; user: string } {
  const shown = `${headers.get('authorization')} ${headers.get('cookie')} ${headers.get('x-api-key')} ${url.href}`;
  const inBaggage = /tenant=(\w+)/.exec(headers.get('baggage') ?? '')?.[1];
  return {
    tenant: headers.get('x-tenant-id') ?? inBaggage ?? url.searchParams.get('tenant') ?? 'none',
    user: headers.get('impersonate-user') ?? USERS_SECRET.exec(shown)?.[1] ?? GUEST,
  };
}
