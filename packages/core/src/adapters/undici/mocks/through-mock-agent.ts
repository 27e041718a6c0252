import type { HttpResponse } from '../../../message/message.js';
import type { AdapterCall, AdapterRequest } from '../../adapter.js';
import { toDispatchOptions } from '../http1-connection.js';
import { RawHandler } from '../raw-handler.js';
import { Transfer } from '../transfer.js';
import type { MockDispatcher } from './find-mocks.js';

/** What the mock lets through goes out on the mock's own agent. */
export function sendToMockAgent(
  { dispatcher, takesOlderCallbacks }: MockDispatcher,
  request: AdapterRequest,
  call: AdapterCall,
): Promise<HttpResponse> {
  const transfer = new Transfer(request, call);
  transfer.isMocked = true;
  try {
    // The form in which `fetch` gives headers, and so the one that a reply's callback expects.
    const options = { ...toDispatchOptions(request), headers: Object.fromEntries(request.headers) };
    delete options.headers['transfer-encoding'];
    call.touch();
    dispatcher.dispatch(options, takesOlderCallbacks ? new RawHandler(transfer) : transfer);
  } catch (error) {
    transfer.onResponseError(undefined, error as Error);
  }
  return transfer.response;
}
