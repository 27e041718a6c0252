import {
  createClient,
  createStack,
  DecodeError,
  HttpError,
  type HttpRequest,
  type HttpResponse,
  isSecret,
  type Layer,
  parseSettings,
  RequestBodyError,
  TimeoutError,
  type TlsOptions,
} from '@scallion/core';
import { tokenLayer } from './bearer.js';
import { askForAssertion, JWT_BEARER } from './client-assertion.js';
import { type ClientAssertionSettings, type ClientCredentialsSettings, clientCredentialsSettings } from './settings.js';
import { checked, type TokenSource } from './token.js';
import { TokenFailure } from './token-error.js';
import { TokenKeeper } from './token-keeper.js';
import { readTokenResponse } from './token-response.js';

const MAX_RESPONSE_BYTES = 1024 * 1024;
const ABOUT_ONE_REQUEST = /trace|b3|baggage|datadog|(?:request|correlation)-id|idempotency|user-agent/;

/** `clientCredentials` for a client that proves itself with a signed JWT (RFC 7523, section 2.2) in place of a secret. */
export function clientCredentials<const Name extends string = 'bearer'>(
  settings: ClientAssertionSettings<Name>,
): Layer<NoInfer<Name>, never>;
/**
 * `bearer` with tokens from OAuth 2's client credentials grant (RFC 6749, section 4.4). By default it authenticates with
 * HTTP Basic, and renews a token in the background in its last minute.
 *
 * The token request follows no redirect, and reads up to 1 MiB. It is given up a second after its last caller has left,
 * and that second doubles each time it runs out. `token_type` must be `Bearer`, a variant such as `BearerToken`, or
 * absent: DPoP is refused. An `expires_in` that is not positive counts as none.
 *
 * @example
 * clientCredentials({ tokenUrl: 'https://id.example/token', clientId, clientSecret, scope: ['orders:read'] });
 */
export function clientCredentials<const Name extends string = 'bearer'>(
  settings: ClientCredentialsSettings<Name>,
): Layer<NoInfer<Name>, never>;
export function clientCredentials(
  settings: ClientAssertionSettings<string> | ClientCredentialsSettings<string>,
): Layer<string, never> {
  const parsed = parseSettings('clientCredentials()', clientCredentialsSettings, settings);
  const { name, origins, timeout, renewBefore, clientAssertion, ...grant } = parsed;
  const {
    tokenUrl,
    clientId,
    clientSecret = '',
    clientAuth = 'basic',
    scope,
    extraParams,
    stack,
    ...connection
  } = grant;

  const basic = { username: formEncode(clientId), password: formEncode(clientSecret) };
  const form = toForm({
    grant_type: 'client_credentials',
    scope: [scope].flat().join(' ') || undefined,
    ...extraParams,
    ...(clientAuth === 'body' && { client_id: clientId, client_secret: clientSecret }),
    ...(clientAssertion && { client_id: clientId, client_assertion_type: JWT_BEARER }),
  });
  // An endpoint's error may quote the request, in any of these spellings.
  const secrets = [btoa(`${basic.username}:${basic.password}`), basic.password, clientSecret];
  for (const [field, value] of form) {
    if (isSecret(field, connection.secrets, 'query')) secrets.push(formEncode(value), value);
  }

  const client = createClient({
    baseUrl: tokenUrl.origin,
    // Neither the stack nor the `auth` of `setDefaults` was meant for the token endpoint.
    stack: stack ?? createStack(),
    headers: { accept: 'application/json', authorization: undefined },
    timeout: { total: timeout },
    maxResponseBytes: MAX_RESPONSE_BYTES,
    // A 307 would carry the form, and a secret in it, wherever it points.
    redirects: 0,
  }).with({ ...connection, ...(clientAuth === 'basic' && !clientAssertion && { auth: basic }) });

  const token: TokenSource = async ({ signal }) => {
    const hidden = [...secrets];
    // A function, so that a retry has an assertion of its own: a server takes each one once.
    const withAssertion =
      clientAssertion &&
      (async (): Promise<URLSearchParams> => {
        const assertion = await askForAssertion(clientAssertion, signal);
        hidden.unshift(formEncode(assertion), assertion);
        return new URLSearchParams([...form, ['client_assertion', assertion]]);
      });
    const response = await client.post(tokenUrl, { body: withAssertion ?? form, signal }).catch(responseOf);
    const { url, headers, body } = response.request;
    const lasting = clientAssertion ? String(body).replace(/&client_assertion=[^&]*/, '') : body;
    return {
      ...readTokenResponse(response, hidden),
      cacheAs: nameGrant({ url, headers, body: lasting }, client.defaults.tls),
    };
  };
  return tokenLayer(name, origins, new TokenKeeper(checked(token), { timeout, renewBefore, isInterruptible: true }));
}

/** Equal token requests get tokens with equal rights. It is the request as sent, since a layer may have added a tenant. */
function nameGrant(
  { url, headers, body }: Pick<HttpRequest, 'url' | 'headers' | 'body'>,
  tls: TlsOptions | undefined,
): string {
  const lasting = [...headers].filter(([name]) => !ABOUT_ONE_REQUEST.test(name));
  return JSON.stringify([url.href, lasting.sort(), String(body), tls?.pfx?.join() ?? String(tls?.cert)]);
}

/** The answer reads the same whether or not the token request's stack has `errorMapping` or a codec that threw over it. */
function responseOf(cause: unknown): HttpResponse {
  if (cause instanceof RequestBodyError && cause.cause instanceof TokenFailure) throw cause.cause;
  const isOverAnswer = cause instanceof HttpError || cause instanceof DecodeError;
  if (isOverAnswer && cause.response?.isStreamed === false) return cause.response;
  const reason = cause instanceof TimeoutError ? 'timeout' : 'failed';
  throw new TokenFailure('the request to the token endpoint failed', { reason, cause });
}

function toForm(fields: Record<string, string | readonly string[] | undefined>): URLSearchParams {
  const form = new URLSearchParams();
  for (const [field, values = []] of Object.entries(fields)) {
    for (const value of [values].flat()) form.append(field, value);
  }
  return form;
}

/** RFC 6749, section 2.3.1, has the id and the secret form-encoded before Basic joins them. */
function formEncode(text: string): string {
  return new URLSearchParams({ '': text }).toString().slice(1);
}
