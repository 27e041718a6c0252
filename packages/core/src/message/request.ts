import { INSPECT, redactHeaders, redactUrl } from '../errors/redaction.js';
import { copyBody } from './body.js';
import { HeaderMap, type HttpHeaders } from './headers.js';

/** A request. In a layer it is the call's own, and may be changed. */
export interface HttpRequest {
  /** In upper case. */
  method: string;
  /** Never holds userinfo, which has become the `authorization` header. */
  url: URL;
  /** The URL template, unexpanded, where the call used one. */
  route: string | undefined;
  readonly headers: HttpHeaders;
  body: unknown;
  /** The requests that were redirected on the way to this one, oldest first. */
  via: readonly HttpRequest[];
  /** The call's `secrets` option, to hand to `redactUrl`, `redactHeaders` and `isSecret`. */
  readonly secrets: readonly string[];
  /** A copy with its own URL, headers and body. A stream is shared. */
  clone(): HttpRequest;
}

const UNCOPIED_BODY: unique symbol = Symbol.for('scallion.uncopiedBody');
export const NO_REDIRECTS: readonly HttpRequest[] = Object.freeze([]);

type RequestFields = Omit<HttpRequest, 'body' | 'clone'>;

abstract class RequestHead implements RequestFields {
  method: string;
  url: URL;
  route: string | undefined;
  readonly headers: HttpHeaders;
  via: readonly HttpRequest[];
  readonly secrets: readonly string[];
  abstract body: unknown;

  constructor(fields: RequestFields, url = fields.url, headers = fields.headers) {
    this.method = fields.method;
    this.url = url;
    this.route = fields.route;
    this.headers = headers;
    this.via = fields.via;
    this.secrets = fields.secrets;
  }

  clone(): HttpRequest {
    return new LayerRequest(this, peekBody(this), new URL(this.url), new HeaderMap(this.headers));
  }

  toJSON(): object {
    const { method, url, headers, secrets } = this;
    return { method, url: redactUrl(url, secrets), headers: redactHeaders(headers, secrets) };
  }

  [INSPECT](): object {
    return this.toJSON();
  }
}

/** The request that layers see. Its body is copied on first use, so only a layer that looks at it pays for that. */
export class LayerRequest extends RequestHead implements HttpRequest {
  #body: unknown;
  #ownsBody = false;

  constructor(fields: RequestFields, body: unknown, url?: URL, headers?: HttpHeaders) {
    super(fields, url, headers);
    this.#body = body;
  }

  get body(): unknown {
    if (!this.#ownsBody) this.#body = copyBody(this.#body);
    this.#ownsBody = true;
    return this.#body;
  }

  set body(body: unknown) {
    this.#body = body;
    this.#ownsBody = false;
  }

  get [UNCOPIED_BODY](): unknown {
    return this.#body;
  }
}

/** The request that an adapter sees, with its body ready for the wire. */
export class WireRequest<Body> extends RequestHead implements HttpRequest {
  body: Body;

  constructor(fields: RequestFields, body: Body, headers: HttpHeaders) {
    super(fields, fields.url, headers);
    this.body = body;
  }
}

/** The body without the copy, for code that only reads it. */
export function peekBody(request: HttpRequest): unknown {
  return UNCOPIED_BODY in request ? request[UNCOPIED_BODY] : request.body;
}
