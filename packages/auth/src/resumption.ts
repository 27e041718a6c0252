import { type AdapterCall, type Context, type HttpRequest, stateKey } from '@scallion/core';
import type { Waiting } from './refresh.js';

interface Resumable {
  readonly isResumed: boolean;
  /** Has `retry` send the request again at once. */
  wantsReplay: boolean;
}

/** `retry` sets this for a call whose downloads may resume. Their later requests pass no layer, but every wrapper. */
const RESUMABLES = stateKey<WeakMap<AdapterCall, Resumable>>('retry.resumables');

export function mayResume({ state }: Context): boolean {
  return state.has(RESUMABLES);
}

/** The download, if the request of `call` goes on from a cut. */
export function resumptionOf({ state }: Context, call: AdapterCall): Resumable | undefined {
  const resumable = state.get(RESUMABLES)?.get(call);
  return resumable?.isResumed ? resumable : undefined;
}

/** Waits for as long as the request is wanted. One that calls share may outlive the context of the first. */
export function waitingOf(request: HttpRequest, call: AdapterCall): Waiting {
  return {
    request,
    waitFor: (work) =>
      new Promise((resolve, reject) => {
        call.onAbort(reject);
        Promise.resolve(work).then(resolve, reject);
      }),
  };
}
