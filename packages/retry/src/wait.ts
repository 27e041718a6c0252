/** Resolves after `ms`, or rejects when `signal` fires. Either way it leaves no timer or listener. */
export function wait(ms: number, signal: AbortSignal): Promise<void> {
  // Fake clocks do not reach `node:timers/promises`.
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const timer = setTimeout(() => {
      signal.removeEventListener('abort', stop);
      resolve();
    }, ms);
    function stop(): void {
      clearTimeout(timer);
      reject(signal.reason);
    }
    signal.addEventListener('abort', stop, { once: true });
  });
}
