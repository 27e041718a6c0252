import { deflateSync } from 'node:zlib';
import { createClient, fetchAdapter } from '@scallion/core';
import { expect, test, vi } from 'vitest';
import { serve } from '../../../test/serve.js';

vi.stubGlobal('Deno', { version: {} });

test.each(['compress', 'constructor', '__proto__'])('on Deno, a body coded as %s is left as it is', async (coding) => {
  const body = deflateSync('hello');
  const { url } = await serve((_request, response) => response.setHeader('content-encoding', coding).end(body));
  const { bytes, headers } = await createClient({ adapter: fetchAdapter() }).get(url);
  expect([Buffer.from(bytes), headers.get('content-encoding')]).toEqual([body, coding]);
});
