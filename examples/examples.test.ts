import { expect, it, vi } from 'vitest';

/** Runs an example, and returns what it printed. */
async function outputOf(example: string) {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  await import(/* @vite-ignore */ `./${example}.ts`);
  const output = log.mock.calls.map((words) => words.join(' ')).join('\n');
  log.mockRestore();
  return output;
}

it('first-client prints typed results and a mapped error', async () => {
  expect(await outputOf('first-client')).toMatch(
    /user 7 is Ada.*201, and Grace is user 8.*NotFoundError: HTTP 404 Not Found: No such user/s,
  );
});

it('flaky-service shows retries, then a circuit that opens and recovers', async () => {
  expect(await outputOf('flaky-service')).toMatch(
    /200, attempts: 3.*is open.*CircuitOpenError, attempts: 0.*is half-open.*is closed.*200, attempts: 1/s,
  );
});

it('cached-fallback shows an open circuit being answered from the cache', async () => {
  expect(await outputOf('cached-fallback')).toMatch(/0\.92}, network.*is open.*0\.92}, stale, attempts: 0/s);
});
