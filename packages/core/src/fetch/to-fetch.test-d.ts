import { createClient, createStack, toFetch } from '@scallion/core';
import { retry } from '@scallion/retry';
import { expectTypeOf, it } from 'vitest';

it('is a fetch, whatever the stack', () => {
  expectTypeOf(toFetch(createClient())).toEqualTypeOf<typeof fetch>();
  expectTypeOf(toFetch(createClient({ stack: createStack(retry()) }), { stream: false })).toEqualTypeOf<typeof fetch>();
  // @ts-expect-error: not a way to stream
  toFetch(createClient(), { stream: 'yes' });
});
