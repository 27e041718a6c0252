import { type Context, notify, redactUrl } from '@scallion/core';

/** Something that a cache did. */
export interface CacheEvent {
  /**
   * `hit`, `stale` and `revalidated` say how an entry answered, and `miss` that there was none. `refresh` says that an
   * entry was replaced, `skipped` that a response was not stored or shared, and `error` that the store failed.
   */
  readonly type: 'hit' | 'miss' | 'stale' | 'refresh' | 'revalidated' | 'skipped' | 'error';
  readonly method: string;
  /** Redacted. */
  readonly url: string;
  /** Why a response was skipped, or an answer was stale. */
  readonly reason?: string;
  /** The store's failure, or the service's where a stale answer covers for one. */
  readonly error?: unknown;
}

export type OnEvent = (event: CacheEvent) => unknown;
export type Report = (type: CacheEvent['type'], details?: Pick<CacheEvent, 'reason' | 'error'>) => void;

const silent: Report = () => {};

export function reporter({ request }: Context, onEvent: OnEvent | undefined): Report {
  if (onEvent === undefined) return silent;
  return (type, details) =>
    notify(onEvent, { type, method: request.method, url: redactUrl(request.url, request.secrets), ...details });
}
