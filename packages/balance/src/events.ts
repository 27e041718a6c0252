/** What `onEvent` is told. `until` is on the clock of `Date.now()`. */
export type BalanceEvent =
  | { readonly type: 'ejected'; readonly endpoint: string; readonly until: number }
  | { readonly type: 'restored'; readonly endpoint: string }
  | { readonly type: 'panic'; readonly endpoint: string }
  | { readonly type: 'discovered'; readonly added: readonly string[]; readonly removed: readonly string[] }
  | { readonly type: 'discoveryFailed'; readonly error: unknown };

export type Report = (event: BalanceEvent) => void;

export function reporterFor(listener: ((event: BalanceEvent) => unknown) | undefined): Report {
  return async (event) => {
    try {
      await listener?.(event);
    } catch {
      // An observer must not fail the call.
    }
  };
}
