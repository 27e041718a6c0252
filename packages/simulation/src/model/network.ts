import type { Adapter, AdapterCall, AdapterRequest, HttpResponse } from '@scallion/core';
import { isUnderWay } from '../scenario.js';
import type { World } from '../world.js';
import { recognise } from './credentials.js';
import type { Exchange } from './ledger.js';
import { Service } from './service.js';

const BETWEEN_CHUNKS = 15;
const TOKEN_HEADERS = ['authorization', 'x-amz-security-token'];

/** The adapter. The service acts as soon as a request is sent, and its answer takes the operation's `latency`. */
export function modelNetwork(world: World): Adapter {
  const service = new Service(world);
  return (request, call) => carry(world, service, request, call, enter(world, request));
}

function enter({ ledger, scenario, clock, tokens }: World, request: AdapterRequest): Exchange {
  // The model stands in for every endpoint, and reading it tells the client so.
  void request.endpoint;
  const { method, url, headers } = request;
  const call = ledger.call(Number(headers.get('x-request-id')));
  const earlier = ledger.exchanges.filter((exchange) => exchange.call === call).length;
  const { tenant, user } = recognise(request);
  const exchange: Exchange = {
    serial: ledger.exchanges.length,
    call,
    sentAt: clock.now,
    line: `${method} ${url.pathname}${url.search}`,
    principal: `${tenant}/${user}`,
    fault: isUnderWay(scenario, 'outage', clock.now) ? '503' : (call.operation.faults[earlier] ?? 'none'),
    hasExpiredToken: TOKEN_HEADERS.some((name) => tokens.stateOf(headers.get(name) ?? '') === 'expired'),
    idempotencyKey: headers.get('idempotency-key') ?? undefined,
  };
  ledger.exchanges.push(exchange);
  ledger.noteContext('the adapter', call);
  return exchange;
}

async function carry(
  { clock, product }: World,
  service: Service,
  request: AdapterRequest,
  call: AdapterCall,
  exchange: Exchange,
): Promise<HttpResponse> {
  const { fault } = exchange;
  const end = (): void => {
    exchange.endedAt ??= clock.now;
  };
  const aborted = new Promise<never>((_resolve, reject) => call.onAbort(reject));
  aborted.catch(end);
  const wait = (delay: number): Promise<void> => Promise.race([clock.sleep(delay), aborted]);
  const broken = (sent: boolean): Error => {
    end();
    return new product.ConnectionError(sent ? 'The connection failed' : 'Could not connect', { request, sent });
  };

  if (fault === 'refuse') {
    await wait(1);
    throw broken(false);
  }
  call.touch();
  if (fault === 'stall') return aborted;
  const { status, headers, body } = service.answer(request, exchange);
  if (fault === 'act, then stall') return aborted;
  await wait(exchange.call.operation.latency);
  if (fault === 'act, then reset') throw broken(true);
  const isCut = fault === 'cut the body' || fault === 'cut, then change';
  if (body === undefined || (!isCut && !call.wantsStream(status))) {
    end();
    return product.createResponse({ status, headers, body });
  }

  async function* chunks(bytes: Uint8Array): AsyncGenerator<Uint8Array> {
    const firstLength = status === 206 ? 4 : 8;
    try {
      yield bytes.subarray(0, firstLength);
      await wait(BETWEEN_CHUNKS);
      if (isCut) throw broken(true);
      yield bytes.subarray(firstLength);
    } finally {
      end();
    }
  }
  return Object.assign(product.createResponse({ status, headers, body: chunks(body) }), { isDecompressed: false });
}
