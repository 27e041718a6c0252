import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { STANDARD_LAYERS } from '../../../build/small-settings.js';

/** Every schema of the standard layers' packages, built with what stands for zod. */
async function schemasWith(zod) {
  const builds = [];
  vi.resetModules();
  vi.doMock('zod', zod);
  vi.doMock('../../core/src/errors/lazy-schema.js', async (importOriginal) => {
    const original = await importOriginal();
    return { ...original, lazySchema: (build, ...rest) => builds.push(build) && original.lazySchema(build, ...rest) };
  });
  for (const name of STANDARD_LAYERS) await import(`../../${name}/src/index.ts`);
  return builds.map((build) => build());
}

const real = await schemasWith((importOriginal) => importOriginal());
const small = await schemasWith(() => import('../../../build/small-zod.js'));

const call = () => {};
const NUMBERS = [-1, 0, 0.5, 1, 1.5, 2, 99, 100, 999, 1000, 1_000_001, 2 ** 31, 2 ** 53, 4e11, Number.NaN, 1 / 0];
const WORDS = ['', 'get', 'X-Id', 'a b', 'auto', 'off', 'last-resort'];
const THINGS = [call, /a/, new Date(0), console, { get: call, set: call, add: call, delete: call }];
const INNER_NAMES = ['base', 'max', 'ratio', 'perSecond', 'window', 'threshold', 'minimumCalls'];

const simple = fc.constantFrom(undefined, null, true, false, 1n, ...NUMBERS, ...WORDS, ...THINGS);
const objectOf = (names, value) => fc.dictionary(fc.constantFrom(...names, 'unknown'), value, { maxKeys: 2 });
const field = fc.oneof(
  { arbitrary: simple, weight: 4 },
  fc.array(simple, { maxLength: 2 }),
  fc.array(fc.oneof(fc.tuple(simple, fc.constant(call)), fc.array(simple, { maxLength: 3 })), { maxLength: 1 }),
  objectOf(INNER_NAMES, simple),
);

it('the web build checks settings with a library of its own', () => {
  expect(real.length).toBeGreaterThan(10);
  expect(small.map((schema) => schema['~standard'].vendor)).toEqual(real.map(() => 'scallion'));
  expect(new Set(real.map((schema) => schema['~standard'].vendor))).toEqual(new Set(['zod']));
});

it.each(real.map((schema, at) => [Object.keys(schema.shape).join(), schema, small[at]]))(
  'it makes of %s what zod does, and blames the same setting',
  (_names, theirs, ours) => {
    const verdict = (schema, settings) => {
      const { value, issues } = schema['~standard'].validate(settings);
      return issues ? { blames: issues[0].path.slice(0, 2), unknown: issues[0].keys } : { value };
    };
    const settings = fc.oneof({ arbitrary: objectOf(Object.keys(theirs.shape), field), weight: 20 }, simple);
    fc.assert(
      fc.property(settings, (given) => void expect(verdict(ours, given)).toStrictEqual(verdict(theirs, given))),
      { seed: 7, numRuns: 1500 },
    );
  },
);
