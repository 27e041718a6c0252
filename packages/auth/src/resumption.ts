import { type AdapterCall, type Context, type HttpRequest, stateKey } from '@scallion/core';
import type { Waiting } from './refresh.js';

/** `retry` sets this for a call whose downloads may resume. Their later requests pass no layer, but every wrapper. */
const RESUMABLES = stateKey<WeakMap<AdapterCall, { readonly isResumed: boolean }>>('retry.resumables');

export function mayResume({ state }: Context): boolean {
  return state.has(RESUMABLES);
}

export function isResumed({ state }: Context, call: AdapterCall): boolean {
  return state.get(RESUMABLES)?.get(call)?.isResumed === true;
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
