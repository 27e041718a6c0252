// Requests that go to a dispatcher of the user's, and so pass no pool of ours.
import type { Dispatcher } from 'undici';
import { ConfigError } from '../../errors/errors.js';
import { refuseEndpoint } from '../../message/endpoint.js';
import type { HttpResponse } from '../../message/message.js';
import { type AdapterCall, type AdapterRequest, namesProxy } from '../adapter.js';
import { awaitEarlyAnswer, takesManyWrites } from './early-answer.js';
import { toDispatchOptions } from './http1-connection.js';
import type { MockDispatcher } from './mocks/find-mocks.js';
import { RawHandler } from './raw-handler.js';
import { Transfer } from './transfer.js';

export function sendThrough(dispatcher: Dispatcher, request: AdapterRequest, call: AdapterCall): Promise<HttpResponse> {
  refuseEndpoint(request, 'An adapter with a `dispatcher`');
  if (call.tls !== undefined || namesProxy(call)) {
    const what = '`tls` and `proxy` cannot be applied to a `dispatcher`. Set them on the dispatcher';
    throw new ConfigError(what, { request });
  }
  return new Transfer(request, call).start((transfer) => {
    const options = toDispatchOptions(request);
    if (call.connectTimeout !== false) transfer.limitConnect(call.connectTimeout);
    if (takesManyWrites(request.body)) awaitEarlyAnswer(options, transfer.response);
    // A stranger's dispatcher may change what it is given.
    dispatcher.dispatch({ ...options, headers: [...options.headers] }, transfer);
  });
}

/** What the mock lets through goes out on the mock's own agent. */
export function sendToAgent(mock: MockDispatcher, request: AdapterRequest, call: AdapterCall): Promise<HttpResponse> {
  return new Transfer(request, call).start((transfer) => {
    // The form in which `fetch` gives headers, and so the one that a reply's callback expects.
    const { 'transfer-encoding': _, ...headers } = Object.fromEntries(request.headers);
    const handler = mock.takesOlderCallbacks ? new RawHandler(transfer) : transfer;
    transfer.isMocked = true;
    call.touch();
    mock.dispatcher.dispatch({ ...toDispatchOptions(request), headers }, handler);
  });
}
