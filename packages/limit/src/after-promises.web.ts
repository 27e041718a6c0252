import { afterMessage } from './after-message.js';

/** Far more than a call takes to pass through a stack, or to leave one. */
const TURNS = 500;

export function afterPromises(task: () => void): void {
  // workerd drops a request's tasks when it ends, and the next in line may belong to another request.
  if (typeof MessageChannel === 'function' && !('WebSocketPair' in globalThis))
    afterMessage(new MessageChannel(), task);
  else void afterTurns().then(task);
}

async function afterTurns(): Promise<void> {
  for (let turn = 0; turn < TURNS; turn++) await undefined;
}
