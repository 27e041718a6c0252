interface Watcher {
  onSignal(reason: unknown): void;
}

/** One listener serves all the calls on a signal, since Node warns of a leak past ten. */
const watchersOf = new WeakMap<AbortSignal, Set<Watcher>>();

export function watchSignal(signal: AbortSignal, watcher: Watcher): void {
  if (signal.aborted) {
    watcher.onSignal(signal.reason);
    return;
  }
  const watchers = watchersOf.get(signal) ?? new Set();
  watchersOf.set(signal, watchers.add(watcher));
  if (watchers.size === 1) signal.addEventListener('abort', notify);
}

export function unwatchSignal(signal: AbortSignal, watcher: Watcher): void {
  const watchers = watchersOf.get(signal);
  if (watchers?.delete(watcher) && watchers.size === 0) signal.removeEventListener('abort', notify);
}

function notify(event: Event): void {
  const signal = event.target as AbortSignal;
  for (const watcher of watchersOf.get(signal) ?? []) watcher.onSignal(signal.reason);
}
