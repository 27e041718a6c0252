// For the work of connections, which must go on while a test runner's clock stands still. The build gives these to undici
// too. A wait that a user has set, such as a timeout, takes the global `setTimeout`, and so follows a fake clock.
type Timers = typeof import('node:timers');

/** Jest leaves this module alone. Vitest and Sinon replace its functions, and keep the real ones on their clock. */
function real<Name extends keyof Timers>(name: Name): Timers[Name] {
  const current = process.getBuiltinModule('node:timers')[name];
  return (current as { clock?: Record<string, Timers[Name]> }).clock?.[`_${name}`] ?? current;
}

const settled = Promise.resolve();

export const setTimeout: Timers['setTimeout'] = real('setTimeout');
export const clearTimeout: Timers['clearTimeout'] = real('clearTimeout');
export const setImmediate: Timers['setImmediate'] = real('setImmediate');
/** @public Only undici calls it. */
export const clearImmediate: Timers['clearImmediate'] = real('clearImmediate');

export function queueMicrotask(task: () => void): void {
  void settled.then(task);
}
