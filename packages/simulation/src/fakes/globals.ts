import nodeCrypto from 'node:crypto';
import { syncBuiltinESMExports } from 'node:module';
import { type Clock, Timer } from './clock.js';
import type { Random } from './random.js';

/** `Date.now()` when a run begins. */
export const EPOCH = Date.UTC(2030, 0, 1);

type Callback = (...values: unknown[]) => void;

const { randomUUID, randomBytes } = nodeCrypto;
let seeded: Random | undefined;

// Once, and not for each run, as updating the named exports takes longer than a run does.
Object.assign(nodeCrypto, {
  randomUUID: (...values: Parameters<typeof randomUUID>) => seeded?.uuid() ?? randomUUID(...values),
  randomBytes: (...values: Parameters<typeof randomBytes>) => seeded?.bytes(values[0]) ?? randomBytes(...values),
});
syncBuiltinESMExports();

/** Makes `clock` and `random` the process's time and chance, until the function that it returns is called. */
export function fakeGlobals(clock: Clock, random: Random): () => void {
  const undo: (() => void)[] = [];
  function replace(owner: object, fakes: Record<string, unknown>): void {
    const real = Object.fromEntries(Object.keys(fakes).map((name) => [name, Reflect.get(owner, name)]));
    Object.assign(owner, fakes);
    undo.push(() => Object.assign(owner, real));
  }
  const setter =
    (kind: Timer['kind']) =>
    (action: Callback, delay = 1, ...values: unknown[]) =>
      new Timer(clock, () => action(...values), delay >= 1 && delay < 2 ** 31 ? Math.trunc(delay) : 1, kind);
  const clearer = (real: (timer: never) => void) => (timer: never) =>
    (timer as unknown) instanceof Timer ? (timer as Timer).cancel() : real(timer);
  const now = (): number => EPOCH + clock.now;

  replace(Date, { now });
  replace(performance, { now: () => clock.now });
  replace(Math, { random: () => random.fraction() });
  replace(crypto, {
    randomUUID: () => random.uuid(),
    getRandomValues(values: Uint8Array) {
      new Uint8Array(values.buffer, values.byteOffset, values.byteLength).set(random.bytes(values.byteLength));
      return values;
    },
  });
  // Nobody reads the stacks, and taking them is a large part of a run's cost.
  replace(Error, { stackTraceLimit: 0 });
  replace(globalThis, {
    Date: new Proxy(Date, { construct: (real, values) => Reflect.construct(real, values.length ? values : [now()]) }),
    setTimeout: setter('timeout'),
    setInterval: setter('interval'),
    setImmediate: (action: Callback, ...values: unknown[]) => new Timer(clock, () => action(...values), 0, 'timeout'),
    clearTimeout: clearer(clearTimeout),
    clearInterval: clearer(clearInterval),
    clearImmediate: clearer(clearImmediate),
  });
  seeded = random;

  return () => {
    seeded = undefined;
    for (const restore of undo) restore();
  };
}
