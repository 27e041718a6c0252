import type { HttpResponse } from '../message/message.js';
import { asWireRequest } from '../message/request.js';
import { isHttp } from '../url/locate.js';
import type { Adapter, AdapterCall, AdapterRequest } from './adapter.js';
import { sendToAgent } from './undici/dispatchers.js';
import { findMockDispatcher, isHttpMocked } from './undici/mocks/find-mocks.js';
import { offerToHttpMock, sendToHttpMock } from './undici/mocks/through-node-http.js';
import { chooseProxy } from './undici/proxy.js';
import { undiciAdapter } from './undici/undici-adapter.js';

/** The adapter of a client that names none: `undiciAdapter()`, but for the time that a mock is active. */
export function defaultAdapter(): Adapter {
  const own = undiciAdapter();
  const send: Adapter = (request, call) =>
    isHttpMocked() || findMockDispatcher() !== undefined ? sendToMocks(request, call, own) : own(request, call);
  return Object.assign(send, { close: own.close });
}

/** As for `fetch`, nock and msw come first, and a `MockAgent` gets what they let through. */
async function sendToMocks(given: AdapterRequest, call: AdapterCall, own: Adapter): Promise<HttpResponse> {
  const request = asWireRequest(given);
  // These are refused, mock or no mock.
  if (request.method === 'CONNECT' || !isHttp(request.url)) return own(request, call);
  // A mock stands in for every endpoint. What nock and msw let through is left to `own`, which dials it.
  const hasEndpoint = request.endpoint !== undefined;
  const mock = findMockDispatcher();
  const next: Adapter = mock === undefined ? own : (...sending) => sendToAgent(mock, ...sending);
  if (!isHttpMocked()) return next(request, call);
  const isLastStop = !hasEndpoint && mock === undefined && chooseProxy(request.url, call.proxy) === undefined;
  return isLastStop ? sendToHttpMock(request, call) : offerToHttpMock(request, call, next);
}
