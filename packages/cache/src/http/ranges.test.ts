import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { pass, reply, setUp } from '../../test/http-origin.js';
import { formatContentRange, parseContentRange, parseRange, resolveRange } from './ranges.js';

const DIGITS = '0123456789';
const whole = reply('max-age=60', { etag: '"a"' }, DIGITS);
const range = (value, more = {}) => ({ headers: { range: `bytes=${value}`, ...more } });
const part = (first, last, headers = { etag: '"a"' }) => ({
  ...reply('max-age=60', { 'content-range': `bytes ${first}-${last}/10`, ...headers }, DIGITS.slice(first, last + 1)),
  status: 206,
});

describe('a whole entry', () => {
  it.each([
    [range('2-4'), 206, '234', 'bytes 2-4/10'],
    [range('8-'), 206, '89', 'bytes 8-9/10'],
    [range('8-99'), 206, '89', 'bytes 8-9/10'],
    [range('-3'), 206, '789', 'bytes 7-9/10'],
    [range('10-'), 416, '', 'bytes */10'],
    [range('2-4', { 'if-range': '"a"' }), 206, '234', 'bytes 2-4/10'],
    [range('2-4', { 'if-range': 'W/"a"' }), 200, DIGITS, null],
  ])('answers %o with %i', async (options, status, text, contentRange) => {
    const { client, source } = await setUp([whole]);
    await source();
    const response = await client.get('/', options);
    expect(response).toMatchObject({ status, source: 'cache' });
    expect([response.text(), response.headers.get('content-range')]).toEqual([text, contentRange]);
  });

  it('leaves several ranges to the origin, and stays', async () => {
    const { source } = await setUp([whole, { ...reply('max-age=60'), status: 206 }]);
    expect([await source(), await source(range('0-1,4-5')), await source()]).toEqual(['network', 'network', 'cache']);
  });

  it('answers a range once it is validated', async () => {
    const { client, source } = await setUp([whole, { status: 304 }]);
    await source();
    pass(60);
    expect(await client.get('/', range('2-4'))).toMatchObject({ status: 206, body: '234', source: 'revalidated' });
    expect(await client.get('/')).toMatchObject({ status: 200, body: DIGITS, source: 'cache' });
  });
});

describe('a part', () => {
  it('answers the ranges inside it, and no others', async () => {
    const { client, source } = await setUp([part(4, 8)]);
    await source(range('4-8'));
    expect(await client.get('/', range('5-6'))).toMatchObject({ status: 206, body: '56', source: 'cache' });
    expect(await source(range('5-'))).toBe('network');
    expect((await client.head('/')).source).toBe('network');
  });

  it('is not stored where its length belies its range', async () => {
    const { source } = await setUp([{ ...part(4, 8), body: '45' }]);
    expect([await source(range('4-8')), await source(range('4-8'))]).toEqual(['network', 'network']);
  });

  it('is joined by the next one', async () => {
    const { client, source } = await setUp([part(0, 4), part(3, 9)]);
    await source(range('0-4'));
    expect((await client.get('/', range('3-'))).body).toBe('3456789');
    expect(await client.get('/')).toMatchObject({ status: 200, body: DIGITS, source: 'cache' });
  });

  it.each([
    [part(0, 4), part(5, 9), 'bytes=5-'],
    [part(6, 9), part(0, 5), 'bytes=0-5'],
  ])('is completed for a call that wants it all', async (first, rest, asked) => {
    const { client, source, requests } = await setUp([first, rest]);
    await source(range('0-4'));
    const response = await client.get('/');
    expect(requests[1].headers).toMatchObject({ range: asked, 'if-range': '"a"' });
    expect([response.status, response.body, response.headers.has('content-range')]).toEqual([200, DIGITS, false]);
    expect(await source()).toBe('cache');
  });

  it.each([
    ['has another tag', part(0, 4), part(5, 9, { etag: '"b"' })],
    ['has a weak tag', part(0, 4, { etag: 'W/"a"' }), part(5, 9, { etag: 'W/"a"' })],
    ['has no validator', part(0, 4, {}), part(5, 9, {})],
    ['falls short', part(0, 4), part(5, 7)],
    ['is refused', part(0, 4), { status: 416 }],
  ])('is fetched whole where the rest %s', async (_name, first, rest) => {
    const { client, source, requests } = await setUp([first, rest, reply('max-age=60', {}, 'new')]);
    await source(range('0-4'));
    expect(await client.get('/')).toMatchObject({ status: 200, body: 'new' });
    expect(requests[2].headers.range).toBeUndefined();
  });

  it('is not completed past maxResponseBytes', async () => {
    const { client, source } = await setUp([part(0, 4), ({ headers }) => (headers.range ? part(5, 9) : whole)]);
    await source(range('0-4'));
    await expect(client.get('/', { maxResponseBytes: 6 })).rejects.toMatchObject({ code: 'TOO_LARGE' });
  });
});

describe('the range parsers', () => {
  const seeded = { seed: 9110, numRuns: 500 };
  const position = fc.nat(30);

  it('select the bytes that slicing does', () => {
    const selects = (field, bytes) => {
      const span = resolveRange(parseRange(field), bytes.length);
      return span ? bytes.slice(span.first, span.last + 1) : [];
    };
    const property = fc.property(position, position, position, (first, more, total) => {
      const bytes = Array.from({ length: total }, (_, index) => index);
      expect(selects(`bytes=${first}-${first + more}`, bytes)).toEqual(bytes.slice(first, first + more + 1));
      expect(selects(`BYTES=${first}-`, bytes)).toEqual(bytes.slice(first));
      expect(selects(`bytes=-${more}`, bytes)).toEqual(more === 0 ? [] : bytes.slice(-more));
    });
    fc.assert(property, seeded);
  });

  it('never select outside the body, whatever they are given', () => {
    const unit = fc.constantFrom('-', '-', '0', '7', '9'.repeat(400), ',', ' ', '.');
    const property = fc.property(fc.string({ unit, maxLength: 4 }), position, (text, total) => {
      const parsed = parseRange(`bytes=${text}`);
      const span = parsed && resolveRange(parsed, total);
      return !span || (Number.isInteger(span.first) && span.first >= 0 && span.first <= span.last && span.last < total);
    });
    fc.assert(property, seeded);
  });

  it('read a content-range only where it is in order', () => {
    const property = fc.property(position, position, position, (first, last, total) => {
      const span = { first, last, total };
      expect(parseContentRange(formatContentRange(span))).toEqual(first <= last && last < total ? span : undefined);
    });
    fc.assert(property, seeded);
  });
});
