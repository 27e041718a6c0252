import { isThenable } from '../message/kinds.js';

/** Tells an observer, if there is one, without waiting for it. What it throws or rejects with is dropped. */
export function notify<Event>(observer: ((event: Event) => unknown) | undefined, event: Event): void {
  try {
    const result = observer?.(event);
    if (isThenable(result)) result.then(undefined, () => {});
  } catch {}
}
