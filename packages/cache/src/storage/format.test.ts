import { expect, it, vi } from 'vitest';
import sample from '../../test/format-1.json';
import { SAMPLE_RESPONSE, sampleCalls, WRITTEN_AT } from '../../test/format-calls.js';
import { mapStore, stopClock } from '../../test/rig.js';

// The sample is what users have in their stores. It is never written again: a new format gets a sample of its own.
it('answers, whole, from entries in format 1', async () => {
  stopClock();
  vi.setSystemTime(WRITTEN_AT + 1000);
  const store = mapStore(new Map(Object.entries(sample).map(([key, value]) => [key, Buffer.from(value, 'base64')])));
  const { body, headers, ...head } = SAMPLE_RESPONSE;
  const paths = [];
  for (const call of sampleCalls(store, () => Promise.reject(new Error('The entry was not found')))) {
    const response = await call();
    expect(response).toMatchObject({ ...head, bytes: body, source: 'cache' });
    expect([...response.headers]).toEqual(expect.arrayContaining(headers));
    paths.push(response.url.pathname);
  }
  expect(paths).toEqual(['/prices', '/prices', '/prices']);
});
