import { remembering } from '../../message/remembering.js';

/** Whose `fetch` this is. A browser's may be in a page or in a worker. */
export type Platform = 'browser' | 'workerd' | 'deno' | 'bun' | 'node';

let known: Platform | undefined;

export function platform(): Platform {
  known ??= detect();
  return known;
}

function detect(): Platform {
  // In a page, an element's id is a global too, so a name alone is no sign.
  const { Bun, Deno, WebSocketPair } = globalThis as Record<string, unknown>;
  if (Object(Bun).version !== undefined) return 'bun';
  if (Object(Deno).version !== undefined) return 'deno';
  if (typeof WebSocketPair === 'function') return 'workerd';
  // A `window` proves nothing, since test runners put one beside Node's `fetch`.
  const isOnNode =
    globalThis.process?.versions?.node !== undefined && globalThis.process.versions.electron === undefined;
  return !isOnNode && typeof Request === 'function' && isForbidden('via') ? 'browser' : 'node';
}

/** Whether `fetch` drops a header without a word. Browsers differ, so this one is asked. */
export const isForbidden = remembering(
  (name: string): boolean => !new Request('http://localhost', { headers: [[name, 'a']] }).headers.has(name),
);
