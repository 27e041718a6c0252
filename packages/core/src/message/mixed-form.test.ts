import { createClient, createResponse, createStack } from '@scallion/core';
import { expect, test } from 'vitest';

test.each([
  ['the platform', new Blob(['a'])],
  // Like jsdom's, it has no method for reading, so the platform's `FormData` takes it for no file.
  ['another make', { [Symbol.toStringTag]: 'Blob', type: '', size: 1 }],
])('a field that a layer sets keeps its place before a file of %s', async (_make, file) => {
  const stack = createStack(async (ctx) => {
    const { body } = ctx.request;
    body.set('key', 'new');
    body.set('last', 'new');
    ctx.response = createResponse({ body: [...body.keys()] });
  });
  const form = { key: ['a', 'b'], file };
  const { body } = await createClient({ stack, queryCodec: 'flat' }).post('https://a.test', { form });
  expect(body).toEqual(['key', 'file', 'last']);
});
