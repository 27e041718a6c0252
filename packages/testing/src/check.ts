import assert, { AssertionError } from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { ConfigError } from '@scallion/core';

/** One rule of a suite, for any test runner. `run` rejects with an `AssertionError` where the rule is broken. */
export interface Check {
  readonly name: string;
  readonly run: () => Promise<void>;
}

/** How long a check waits for what should happen at once. Only a failing one waits that long. */
export const PATIENCE = 3000;
/** Ends a call that hangs, but late enough for a rule to complain first. */
export const CALL_TIMEOUT = 4 * PATIENCE;

/** Refuses the thing itself where a function that makes it is due. A plain layer or an adapter has two parameters. */
export function checkFactory(owner: string, make: unknown, what: string): void {
  if (typeof make !== 'function' || make.length > 1)
    throw new ConfigError(`${owner} takes a function that makes ${what}`);
}

/** Makes a check of each rule. Whatever fails one is reported under the rule's name. */
export function toChecks<Rule>(rules: Record<string, Rule>, apply: (rule: Rule) => Promise<void>): Check[] {
  return Object.entries(rules).map(([name, rule]) => ({
    name,
    async run() {
      try {
        await apply(rule);
      } catch (cause) {
        const what = cause instanceof AssertionError ? cause.message : `It failed with ${String(cause)}`;
        throw Object.assign(new AssertionError({ message: `Broken rule: ${name}. ${what}` }), { cause });
      }
    },
  }));
}

/** Waits for a condition, and fails with `complaint` where it does not come true. */
export async function eventually(isTrue: () => boolean, complaint: string): Promise<void> {
  const limit = performance.now() + PATIENCE;
  for (let polls = 0; !isTrue(); polls++) {
    // Polls count too, so that a process that was stalled gets to catch up.
    assert.ok(performance.now() < limit || polls < 50, complaint);
    await sleep(10);
  }
}

/** Awaits `work`, and fails with `complaint` where it hangs. */
export async function promptly<Value>(work: Promise<Value>, complaint: string): Promise<Value> {
  let isSettled = false;
  const settle = (): void => {
    isSettled = true;
  };
  work.then(settle, settle);
  await Promise.race([work, eventually(() => isSettled, complaint)]);
  return work;
}

/** The error that `work` rejects with, which must be of the class `expected`. */
export async function failureOf<Failure extends Error>(
  work: Promise<unknown>,
  expected: abstract new (...values: never) => Failure,
): Promise<Failure> {
  const error: unknown = await work.then(
    () => assert.fail(`Expected ${expected.name}, but it succeeded`),
    (thrown: unknown) => thrown,
  );
  if (error instanceof AssertionError) throw error;
  assert.ok(error instanceof expected, `Expected ${expected.name}, but got ${String(error)}`);
  return error;
}

/** Compares deeply, and says both what was compared and how it differs. */
export function assertSame(what: string, actual: unknown, expected: unknown): void {
  try {
    assert.deepEqual(actual, expected);
  } catch (error) {
    assert.fail(`${what}: ${(error as Error).message}`);
  }
}

/** Reads a stream to its end. */
export async function readAll(stream: AsyncIterable<Uint8Array>): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  for await (const chunk of stream) chunks.push(chunk);
  return Buffer.concat(chunks);
}
