/** Counts timers that have neither fired nor been cleared. Node's own list leaves out those that are unreferenced. */
export function watchTimers(): () => number {
  const live = new Set<unknown>();
  const { setTimeout: once, setInterval: repeat, clearTimeout: clear } = globalThis;
  const forget = (timer: NodeJS.Timeout): void => {
    live.delete(timer);
    clear(timer);
  };
  Object.assign(globalThis, {
    setTimeout(action: (...values: unknown[]) => void, ms: number, ...values: unknown[]) {
      const timer = once(() => {
        live.delete(timer);
        action(...values);
      }, ms);
      live.add(timer);
      return timer;
    },
    setInterval(action: () => void, ms: number) {
      const timer = repeat(action, ms);
      live.add(timer);
      return timer;
    },
    clearTimeout: forget,
    clearInterval: forget,
  });
  return () => live.size;
}
