import type { HttpRequest } from '@scallion/core';
import { EPOCH } from '../fakes/globals.js';
import { type Fault, isUnderWay } from '../scenario.js';
import type { World } from '../world.js';
import { COOKIE_MARK, NAMING_HEADERS, recognise } from './credentials.js';
import type { Exchange } from './ledger.js';

/** What the service sends back. */
export interface Answer {
  status: number;
  headers: Record<string, string>;
  body?: Uint8Array;
}

type Verdict = Pick<Answer, 'status'> & Partial<Pick<Answer, 'headers'>>;

const INSTEAD_OF_ACTING: Partial<Record<Fault, Verdict>> = {
  500: { status: 500 },
  503: { status: 503 },
  429: { status: 429, headers: { 'retry-after': '1' } },
};
/** The statuses that get the scenario's `cache-control`. */
const LASTING = new Set([200, 206, 304, 308, 404, 410]);
/** Every body is padded to this, so that its length gives no splice away. */
const BODY_LENGTH = 60;

/** Keeps each tenant's records, and charges once for each idempotency key. Every answer names whom it is for. */
export class Service {
  /** By tenant and record. One that nobody has touched is at version 0, and a removed one is `null`. */
  readonly #versions = new Map<string, number | null>();
  readonly #keys = new Set<string>();
  #lastVersion = 0;

  constructor(readonly world: World) {
    const { scenario, clock } = world;
    for (const { kind, at, record } of scenario.incidents) {
      if (kind !== 'change' && kind !== 'remove') continue;
      clock.after(at, () => {
        for (const { tenant } of scenario.operations) this.#write(`${tenant}/${record}`, kind === 'remove');
      });
    }
  }

  answer(request: HttpRequest, exchange: Exchange): Answer {
    const { setting } = this.world.scenario;
    const verdict = INSTEAD_OF_ACTING[exchange.fault] ?? this.#act(request, exchange);
    const { status, headers: own } = exchange.fault === 'act, then 504' ? { status: 504, headers: {} } : verdict;
    const { serial, principal } = exchange;
    exchange.status = status;

    const headers: Answer['headers'] = {
      ...own,
      date: new Date(EPOCH + this.world.clock.now).toUTCString(),
      'x-serial': String(serial),
    };
    const isPrivate = setting.cacheControl.includes('private');
    if (!isPrivate) headers.vary = NAMING_HEADERS;
    if (LASTING.has(status) && setting.cacheControl !== '') headers['cache-control'] = setting.cacheControl;
    else if (isPrivate) headers['cache-control'] = 'private';
    if (setting.setsCookies) headers['set-cookie'] = `visit=${COOKIE_MARK}-${serial}`;
    if (status === 204 || status === 304) return { status, headers };

    // The version is at both ends, and the serial lies beyond where any body is cut.
    const { version = 0 } = exchange;
    const text = JSON.stringify({ v: version, for: principal, serial, w: version }).padEnd(BODY_LENGTH);
    const isAvro = (status === 200 || status === 206) && request.headers.get('accept')?.includes('avro/binary');
    headers['content-type'] = isAvro ? 'avro/binary' : 'application/json';
    // An Avro string of under 64 bytes is twice its length, and then its text.
    const whole = Buffer.from(isAvro ? String.fromCharCode(2 * text.length) + text : text);
    const from = status === 206 ? startOfRange(request) : 0;
    const body = whole.subarray(from);
    if (status === 206) headers['content-range'] = `bytes ${from}-${whole.length - 1}/${whole.length}`;
    if (setting.hasLengths) headers['content-length'] = String(body.length);
    else headers['transfer-encoding'] = 'chunked';
    return request.method === 'HEAD' ? { status, headers } : { status, headers, body };
  }

  #act(request: HttpRequest, exchange: Exchange): Verdict {
    const { scenario, clock, tokens } = this.world;
    const { method, url, headers } = request;
    const { redirect, record } = exchange.call.operation;
    const authorization = headers.get('authorization') ?? '';
    if (exchange.fault === 'revoke the token') tokens.revoke(authorization);
    if (tokens.stateOf(authorization) !== 'live' || isUnderWay(scenario, 'lock out', clock.now)) return { status: 401 };
    if (isUnderWay(scenario, 'forbid', clock.now)) return { status: 403 };

    const moveTo = (status: number, from: RegExp, to: string): Verdict => ({
      status,
      headers: { location: url.pathname.replace(from, to) + url.search },
    });
    if (url.pathname.includes('/moved')) return moveTo(redirect ?? 307, /\/moved\d+/, '');
    if (!url.pathname.includes('/records/')) {
      if (method !== 'POST') return { status: 200 };
      this.#charge(exchange);
      return redirect === 303 ? moveTo(303, /charges/, `receipts/${exchange.serial}`) : { status: 201 };
    }

    const name = `${recognise(request).tenant}/${record}`;
    const version = this.#versions.get(name);
    if (version === null && method !== 'PUT') return { status: record === 0 ? 404 : 410 };
    if (method === 'PUT' || method === 'DELETE') {
      this.#write(name, method === 'DELETE');
      return { status: 204 };
    }
    if (exchange.fault === '202') return { status: 202 };
    exchange.version = version ?? 0;
    if (exchange.fault === 'cut, then change') this.#write(name, false);
    if (!scenario.setting.hasEtags) return { status: 200 };
    const etag = `"${exchange.principal}/${record}/${exchange.version}"`;
    if (headers.get('if-none-match') === etag) return { status: 304, headers: { etag } };
    const isSameFile = (headers.get('if-range') ?? etag) === etag || exchange.fault === 'ignore if-range';
    const isPart = headers.has('range') && isSameFile && exchange.fault !== 'ignore the range';
    return { status: isPart ? 206 : 200, headers: { etag } };
  }

  #charge(exchange: Exchange): void {
    const { idempotencyKey: key } = exchange;
    exchange.didCharge = key === undefined || !this.#keys.has(key);
    if (key !== undefined) this.#keys.add(key);
  }

  #write(name: string, isRemoval: boolean): void {
    this.#versions.set(name, isRemoval ? null : ++this.#lastVersion);
  }
}

function startOfRange({ headers }: HttpRequest): number {
  return Number(/^bytes=(\d+)-$/.exec(headers.get('range') ?? '')?.[1]);
}
