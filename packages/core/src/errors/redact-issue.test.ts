import { inspect } from 'node:util';
import { createClient, createResponse } from '@scallion/core';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { z as z3 } from 'zod/v3';
import { rejection } from '../../test/serve.js';

const refusal = (schema, body) =>
  rejection(createClient({ adapter: async () => createResponse({ body }) }).get('https://api.test', { schema }));
const saying = (message, path) => ({
  '~standard': { version: 1, vendor: 'test', validate: () => ({ issues: [{ message, path }] }) },
});
const unquoted = z.string().refine(() => false, { error: ({ input }) => `${input} has expired` });

test.each([
  ['a zod 3 enum', z3.object({ token: z3.enum(['a']) }), { token: 'HUSH' }],
  ['a zod 3 enum, with quotes in the value', z3.object({ token: z3.enum(['a']) }), { token: `'"HUSH\n'HUSH` }],
  ['a zod 3 enum of numbers', z3.object({ otp: z3.nativeEnum({ a: 1 }) }), { otp: 4711 }],
  ['a zod 4 message without quotes', z.object({ tokens: z.array(unquoted) }), { tokens: ['HUSH'] }],
  ['a valibot number', v.object({ password: v.string() }), { password: 4711 }],
  ['a valibot transform', v.object({ token: v.pipe(v.string(), v.toUpperCase(), v.uuid()) }), { token: 'hush' }],
  ['a valibot URL', v.object({ next: v.number() }), { next: 'https://a.test/?token=HUSH' }],
  ['a grant', v.object({ device_code: v.number() }), { device_code: 'HUSH' }],
  ['a whole object', saying('must be valid (was {"id":1,"token":"a\\"HUSH"})'), { id: 1, token: 'a"HUSH' }],
  ['another field', saying('differs from HUSH-HUSH', ['again']), { password: 'HUSH-HUSH', again: '' }],
  ['backticks', saying('`HUSH` is bad', ['token']), {}],
])('no secret is quoted by %s', async (_name, schema, body) => {
  const error = await refusal(schema, body);
  expect(error.code).toBe('VALIDATION');
  expect(error.message).toContain('REDACTED');
  expect(`${JSON.stringify(error)} ${inspect(error)}`).not.toMatch(/HUSH|4711/);
});

test('what holds no secret stays readable', async () => {
  const schema = z3.object({ code: z3.enum(['a']), token: z3.string() });
  const { message } = await refusal(schema, { code: 'E42', token: 5, key: 'e' });
  expect(message).toContain("Expected 'a', received 'E42'; token: Expected string, received number");
});
