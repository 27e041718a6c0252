import type { HttpResponse } from '@scallion/core';
import type { IssuedToken } from './token.js';
import { TokenFailure } from './token-error.js';

type Fields = Readonly<Record<string, unknown>>;

/** Servers also write `BearerToken`, `bearer_token`, `JWT` and nothing at all. */
const BEARER = /^\s*(?:(?:bearer|access)[ _-]?token|bearer|jwt)?\s*$/i;
const LONGEST_QUOTE = 500;

/** Reads a token endpoint's answer (RFC 6749, sections 5.1 and 5.2). What a failure quotes of it has no `secrets`. */
export function readTokenResponse(response: HttpResponse, secrets: readonly string[]): IssuedToken {
  const fields = readFields(response);
  const { access_token: token, token_type: type } = fields;
  // Some servers send their errors with a 200.
  if (!response.ok || (!token && typeof fields.error === 'string')) throw refusal(response, fields, secrets);

  const details = { reason: 'invalid', endpointStatus: response.status } as const;
  if (typeof token !== 'string') {
    throw new TokenFailure("the token endpoint's answer is not JSON with an `access_token`", details);
  }
  // The type is required, yet some servers leave it out.
  if (typeof type === 'string' && !BEARER.test(type)) {
    throw new TokenFailure(`the \`token_type\` is "${quote(type, [token, ...secrets])}", not Bearer`, details);
  }
  return { token, expiresIn: readLifetime(fields.expires_in) };
}

function readFields(response: HttpResponse): Fields {
  try {
    return Object(JSON.parse(response.text()));
  } catch {
    // The parser's message quotes the text, which may hold a token.
    return {};
  }
}

/** One that makes no sense counts as none: the token is then kept until a 401, and not fetched for every call. */
function readLifetime(expiresIn: unknown): number | undefined {
  const seconds = typeof expiresIn === 'string' ? Number(expiresIn) : expiresIn;
  return typeof seconds === 'number' && seconds > 0 ? seconds * 1000 : undefined;
}

function refusal({ status, isRedirect }: HttpResponse, fields: Fields, secrets: readonly string[]): TokenFailure {
  const error = quote(fields.error, secrets);
  const errorDescription = quote(fields.error_description, secrets);
  const errorUri = quote(fields.error_uri, secrets);
  const answer = `the token endpoint answered ${status}${isRedirect ? ', and its redirects are not followed' : ''}`;
  const what = [answer, error, errorDescription].filter(Boolean).join(': ');
  return new TokenFailure(what, { reason: 'refused', endpointStatus: status, error, errorDescription, errorUri });
}

/** The server's text, fit for one line of a log. */
function quote(text: unknown, secrets: readonly string[]): string | undefined {
  if (typeof text !== 'string') return undefined;
  const redacted = secrets.reduce((rest, secret) => (secret === '' ? rest : rest.replaceAll(secret, 'REDACTED')), text);
  return redacted.slice(0, LONGEST_QUOTE).replace(/[\p{Cc}\u2028\u2029]+/gu, ' ');
}
