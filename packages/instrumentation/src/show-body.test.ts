import { Readable } from 'node:stream';
import { json } from '@scallion/json';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { logged } from '../test/logged.js';

describe('logged bodies', () => {
  it.each([
    ['a value', { body: { a: 1, token: { b: ['hunter2'] }, c: 2 } }, '{"a":1,"token":"REDACTED","c":2}'],
    ['broken JSON', { body: '{"a":1,"password":"hunter2' }, '{"a":1,"password":"REDACTED"'],
    ['an escaped key', { body: '{"\\u0074oken":"hunter2"}' }, '{"\\u0074oken":"REDACTED"}'],
    ['a URL in JSON', { body: { next: '/a?token=hunter2' } }, '{"next":"/a?token=REDACTED"}'],
    ['a form', { form: { user: 'ann', pin: 'hunter2' }, secrets: ['pin'] }, 'user=ann&pin=REDACTED'],
    ['text', { body: 'see /a?token=hunter2' }, 'see /a?token=REDACTED'],
    ['text that starts like JSON', { body: '[info] see /a?token=hunter2' }, '[info] see /a?token=REDACTED'],
    ['bytes', { body: new Uint8Array(3), headers: { 'content-type': 'image/png' } }, '[3 bytes]'],
    ['a cut surrogate pair', { body: 'a😀', logger: { maxBodyLength: 2 } }, 'a…'],
  ])('shows %s safely in both directions', async (_name, options, shown) => {
    const { records, client } = await logged({ bodies: true }, json());
    await client.post('/echo', options);
    expect(records).toMatchObject([{ requestBody: shown }, { responseBody: shown }]);
  });

  it('shows the fields of a multipart form, and only the size of a file', async () => {
    const { records, client } = await logged({ bodies: true });
    await client.post('/echo', { form: { password: 'hunter2', file: new Blob(['hunter2']) } });
    expect(records[0].requestBody).toBe('password=REDACTED&file=[7 bytes]');
    expect(JSON.stringify(records)).not.toContain('hunter2');
  });

  it('leaves streams unread', async () => {
    const { records, client } = await logged({ bodies: true });
    const { stream } = await client.post('/echo', { body: Readable.from([Buffer.from('hello')]), stream: true });
    expect(String(Buffer.concat(await Readable.from(stream).toArray()))).toBe('hello');
    expect(records).toMatchObject([{ requestBody: '[stream]' }, { responseBody: '[stream]' }]);
  });

  it('hides a secret field whatever its value, and keeps its neighbours', async () => {
    const { records, client } = await logged({ bodies: true, maxBodyLength: 100_000 }, json());
    const hidesOnlyTheSecret = fc.asyncProperty(fc.jsonValue(), async (token) => {
      await client.post('/users', {
        body: [
          { a: 1, token },
          { token, b: 2 },
        ],
      });
      expect(records.at(-2).requestBody).toBe('[{"a":1,"token":"REDACTED"},{"token":"REDACTED","b":2}]');
    });
    await fc.assert(hidesOnlyTheSecret, { seed: 1, numRuns: 60 });
  });
});
