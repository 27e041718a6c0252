import { expect, it } from 'vitest';
import { outputOf } from './output-of.js';

it('typed-service prints typed results, refused input and a queue of lookups', async () => {
  expect(await outputOf('typed-service')).toMatch(
    /user 7 is Ada.*201, and Grace is user 8.*ValidationError.*"create": body\.name: must not be blank.*Ada, Grace, nobody/s,
  );
});
