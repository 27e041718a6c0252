import type { Attributes } from '@opentelemetry/api';
import {
  AbortError,
  HttpError,
  type HttpRequest,
  type HttpResponse,
  type Outcome,
  redactUrl,
  ScallionError,
} from '@scallion/core';
import { errorCode } from '../error-code.js';

/** A request in the words of the HTTP semantic conventions. */
export interface RequestDescription {
  readonly spanName: string;
  /** The few-valued attributes, which the histogram has too. */
  readonly shared: Attributes;
  readonly spanOnly: Attributes;
}

export function describeRequest(request: HttpRequest, knownMethods: ReadonlySet<string>): RequestDescription {
  const { method, url, route, headers, secrets } = request;
  const isKnown = knownMethods.has(method);
  const verb = isKnown ? method : 'HTTP';
  const template = route && redactUrl(route, secrets);
  const userAgent = headers.get('user-agent');
  return {
    spanName: template ? `${verb} ${template}` : verb,
    shared: {
      'http.request.method': isKnown ? method : '_OTHER',
      'server.address': url.hostname.replace(/^\[|\]$/g, ''),
      'server.port': Number(url.port || (url.protocol === 'https:' ? 443 : 80)),
    },
    spanOnly: {
      'url.full': redactUrl(url, secrets),
      ...(template && { 'url.template': template }),
      ...(userAgent && { 'user_agent.original': userAgent }),
      ...(!isKnown && { 'http.request.method_original': method }),
    },
  };
}

/** Where a request went, as far as the adapter knew. */
export function describePeer(response: HttpResponse | undefined, error: unknown): Attributes {
  const connection = response?.connection ?? (error instanceof ScallionError ? error.connection : undefined);
  const { address, port, protocol } = connection ?? {};
  return {
    ...(address && { 'network.peer.address': address }),
    ...(port && { 'network.peer.port': port }),
    ...(protocol && { 'network.protocol.version': protocol === 'h2' ? '2' : '1.1' }),
  };
}

/** The `error.type` of an outcome, which is the same whether or not `errorMapping` has thrown over its status. */
export function errorType({ ok, error }: Outcome, status: number | undefined): string | undefined {
  if (status !== undefined && status >= 400) return String(status);
  if (ok || error instanceof HttpError) return undefined;
  // Giving up on purpose is no error, but `AbortSignal.timeout()` running out is.
  if (error instanceof AbortError) return errorCode(error.cause) === 'TimeoutError' ? 'TIMEOUT' : undefined;
  return typeof Object(error).message === 'string' ? errorCode(error) : '_OTHER';
}
