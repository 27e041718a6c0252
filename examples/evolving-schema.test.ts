import { expect, it } from 'vitest';
import { outputOf } from './output-of.js';

it('evolving-schema prints three versions of a user in one shape', async () => {
  expect((await outputOf('evolving-schema')).match(/\{.*\}/g)).toEqual([
    "{ fullName: 'Ada', visits: 0 }",
    "{ fullName: 'Grace', visits: 12 }",
    "{ fullName: 'Edsger', visits: 9007199254740993n }",
  ]);
});
