import { expect, it } from 'vitest';
import { outputOf } from './output-of.js';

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

it('sick-replica shows calls steering around a replica, and coming back to it', async () => {
  expect(await outputOf('sick-replica')).toMatch(/0 failed.*b is ejected.*b \d, .*0 failed.*b is restored.*0 failed/s);
});

it('cached-fallback shows an open circuit being answered from the cache', async () => {
  expect(await outputOf('cached-fallback')).toMatch(/0\.92}, network.*is open.*0\.92}, stale, attempts: 0/s);
});

it('fan-out follows orders up with their customers, and shows its progress', async () => {
  expect(await outputOf('fan-out')).toMatch(
    /12\/12 done, 1 failed.*order 1 is Ada's.*order 6: NotFoundError.*3 requests/s,
  );
});
