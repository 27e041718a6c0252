import { ConfigError } from '../errors/errors.js';
import { INSPECT, redactHeaders, redactUrl } from '../errors/redaction.js';
import { copyBody } from './body.js';
import { checkEndpoint, type Pin } from './endpoint.js';
import { HeaderMap, type HttpHeaders } from './headers.js';
import { isUrl } from './kinds.js';
import type { HttpRequest } from './message.js';
import { Target } from './target.js';

const UNCOPIED_BODY: unique symbol = Symbol.for('scallion.uncopiedBody');
const MAKE_SPREADABLE: unique symbol = Symbol.for('scallion.makeSpreadable');
const PIN: unique symbol = Symbol('pin');
export const NO_REDIRECTS: readonly HttpRequest[] = Object.freeze([]);

type RequestFields = Pick<HttpRequest, 'method' | 'route' | 'via' | 'secrets' | 'endpoint'> & {
  [PIN]?: Pin | undefined;
};

/** A spread or a deep comparison sees own, enumerable properties only, so a request takes these from its class. */
function asOwnProperty(prototype: object, name: string): PropertyDescriptor {
  return { ...Object.getOwnPropertyDescriptor(prototype, name), enumerable: true };
}

/** Also serves a spread copy of a request, which has no class. */
function cloneRequest(this: HttpRequest): HttpRequest {
  const copy = new LayerRequest(this, targetOf(this), new HeaderMap(this.headers), peekBody(this));
  return Object.hasOwn(this, 'body') ? makeSpreadable(copy) : copy;
}

abstract class RequestHead {
  method: string;
  route: string | undefined;
  readonly headers: HttpHeaders;
  via: readonly HttpRequest[];
  readonly secrets: readonly string[];
  abstract body: unknown;
  readonly clone = cloneRequest;
  /** Absent from most requests. It is no private field, so that a spread copy knows which origin its endpoint is for. */
  declare [PIN]: Pin | undefined;
  #target: Target;
  #url: URL | undefined;

  constructor(fields: RequestFields, target: Target, headers: HttpHeaders) {
    this.method = fields.method;
    this.route = fields.route;
    this.headers = headers;
    this.via = fields.via;
    this.secrets = fields.secrets;
    this.#target = target;
    const pin = fields[PIN];
    if (!(#target in fields) && fields.endpoint !== pin?.endpoint) this.endpoint = fields.endpoint;
    else if (pin?.origin === target.origin) this[PIN] = pin;
  }

  /** Where a request goes, as of now. */
  static targetOf(request: HttpRequest): Target {
    if (!(#target in request)) return Target.of(request.url);
    const url = request.#url;
    if (url !== undefined && url.href !== request.#target.href) request.#target = Target.of(url);
    return request.#target;
  }

  get url(): URL {
    this.#url ??= new URL(this.#target.href);
    return this.#url;
  }

  set url(url: URL) {
    if (!isUrl(url)) throw new ConfigError("A request's `url` must be a URL", { request: this });
    this.#url = url;
  }

  get origin(): string {
    return targetOf(this).origin;
  }

  get endpoint(): string | undefined {
    const pin = this[PIN];
    if (pin === undefined || pin.origin !== this.origin) return undefined;
    pin.wasRead = true;
    return pin.endpoint;
  }

  set endpoint(endpoint: string | undefined) {
    this[PIN] =
      endpoint === undefined ? undefined : { endpoint: checkEndpoint(endpoint), origin: this.origin, wasRead: false };
    if (Object.hasOwn(this, 'url')) spreadEndpoint(this);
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

  constructor(fields: RequestFields, target: Target, headers: HttpHeaders, body: unknown) {
    super(fields, target, headers);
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

  /** A method, since the accessors of another copy of core cannot read this one's private fields. */
  [MAKE_SPREADABLE](): void {
    spreadEndpoint(this);
    Object.defineProperty(Object.defineProperty(this, 'url', OWN_URL), 'body', OWN_BODY);
  }
}

/** The request that an adapter sees, with its body ready for the wire. What layers do afterwards does not reach it. */
export class WireRequest<Body> extends RequestHead implements HttpRequest {
  body: Body;

  constructor(request: HttpRequest, body: Body, headers = new HeaderMap(request.headers)) {
    super(request, targetOf(request), headers);
    this.body = body;
    Object.defineProperty(this, 'url', OWN_URL);
    spreadEndpoint(this);
  }
}

const OWN_URL = asOwnProperty(RequestHead.prototype, 'url');
const OWN_BODY = asOwnProperty(LayerRequest.prototype, 'body');
const OWN_ENDPOINT = asOwnProperty(RequestHead.prototype, 'endpoint');

function spreadEndpoint(request: RequestFields): void {
  if (request[PIN] !== undefined) Object.defineProperty(request, 'endpoint', OWN_ENDPOINT);
}

/** Gives a request that has an endpoint a pin of its own, which shows whether it is read from here on. */
export function watchEndpoint(request: RequestFields): Pin | undefined {
  const pin = request[PIN];
  if (pin === undefined || request.endpoint === undefined) return undefined;
  request[PIN] = { ...pin, wasRead: false };
  return request[PIN];
}

/** Has `{ ...request }` keep `url` and `body`. It is not done for layers in two halves, which are there to cost little. */
export function makeSpreadable(request: HttpRequest): HttpRequest {
  if (!Object.hasOwn(request, 'body')) (request as Partial<LayerRequest>)[MAKE_SPREADABLE]?.();
  return request;
}

export const { targetOf } = RequestHead;

/** An adapter that wraps another may pass it `{ ...request, headers }`, which has no `origin` and prints its secrets. */
export function asWireRequest<Body>(request: HttpRequest & { body: Body }): WireRequest<Body> {
  return request instanceof WireRequest ? request : new WireRequest(request, request.body);
}

/** A copy for the wire with one header set or removed, as the request itself may be sent again. */
export function withHeader<Body>(
  request: HttpRequest & { body: Body },
  name: string,
  value: string | undefined,
): WireRequest<Body> {
  const copy = new WireRequest(request, request.body);
  if (value === undefined) copy.headers.delete(name);
  else copy.headers.set(name, value);
  return copy;
}

/** The body without the copy, for code that only reads it. */
export function peekBody(request: HttpRequest): unknown {
  return UNCOPIED_BODY in request ? request[UNCOPIED_BODY] : request.body;
}
