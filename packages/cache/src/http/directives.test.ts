import { HttpHeaders } from '@scallion/core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { responseDirectives } from './directives.js';

const seeded = { seed: 9111, numRuns: 500 };
const read = (field) => responseDirectives(new HttpHeaders({ 'cache-control': field }));
const noise = fc.string({
  unit: fc.constantFrom('"', '\\', ',', ' ', '=', 'a', '5', 'no-store', 'max-age', 'private'),
});
const quoted = (text) => `"${text.replace(/["\\]/g, '\\$&')}"`;

it('reads directives in any order, case and spacing', () => {
  const directives = ['max-age=60', 's-maxage="5"', 'no-cache="a, b"', 'public', 'stale-if-error=9'];
  const separator = fc.constantFrom(',', ', ', ' ,\t', ',,');
  const property = fc.property(fc.shuffledSubarray(directives, { minLength: 5 }), separator, (shuffled, comma) => {
    expect(read(shuffled.join(comma).toUpperCase())).toMatchObject({
      maxAge: 60_000,
      sharedMaxAge: 5000,
      noCache: false,
      noCacheFields: ['a', 'b'],
      public: true,
      staleIfError: 9000,
    });
  });
  fc.assert(property, seeded);
});

it('takes nothing from inside a quoted string', () => {
  const property = fc.property(noise, (text) => {
    expect(read(`extension=${quoted(text)}, max-age=1`)).toEqual(read('max-age=1'));
  });
  fc.assert(property, seeded);
});

it('sees a last no-store, whatever comes before it', () => {
  fc.assert(
    fc.property(noise, (text) => read(`${text} , no-store`).noStore),
    seeded,
  );
});

it('reads any number of seconds, up to 2^31', () => {
  const property = fc.property(fc.bigInt({ min: 0n, max: 2n ** 33n }), fc.nat(3), (seconds, zeros) => {
    expect(read(`max-age=${'0'.repeat(zeros)}${seconds}`).maxAge).toBe(Math.min(Number(seconds), 2 ** 31) * 1000);
  });
  fc.assert(property, seeded);
});

it.each(['private=', 'private=""', 'private="a', 'private; max-age=5'])('takes %s for all of the response', (field) => {
  expect(read(field).private).toBe(true);
});
