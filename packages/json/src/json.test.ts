import { inspect } from 'node:util';
import { ConfigError, createClient, createStack, DecodeError } from '@scallion/core';
import { json } from '@scallion/json';
import { expect, test } from 'vitest';
import { rejection } from '../../core/test/serve.js';
import { echo } from '../test/echo.js';

test('sends a value as JSON, a bigint as digits, and asks for JSON alone', async () => {
  const { client, server } = await echo({ types: ['text/plain'] });
  await client.post('/', { body: { id: 9007199254740993n } });
  expect(String(server.requests[0]?.body)).toBe('{"id":9007199254740993}');
  expect(server.requests[0]?.headers).toMatchObject({ 'content-type': 'application/json', accept: 'application/json' });
});

test('decodes by media type', async () => {
  const { read } = await echo();
  expect(await read('{"a":1}', 'Application/Problem+JSON; charset=utf-8')).toEqual({ a: 1 });
  expect(await read('{"a":1}\n', 'application/x-ndjson')).toBe('{"a":1}\n');
  expect(await read('{"a":1}', 'text/plain')).toBe('{"a":1}');
});

test('`types` adds to the JSON types', async () => {
  const { read } = await echo({ types: ['text/plain', /^$/] });
  for (const type of ['text/plain', '', 'application/json']) expect(await read('[1]', type)).toEqual([1]);
});

test.each(['', ' \r\n', '\ufeff', '\ufeff\n'])('the blank body %j is undefined', async (body) => {
  expect(await (await echo()).read(body)).toBeUndefined();
});

test('decodes error responses, and leaves a broken one as text', async () => {
  const { read } = await echo();
  expect(await read('{"a":1}', 'application/json', 400)).toEqual({ a: 1 });
  for (const type of ['text/html', 'application/json']) expect(await read('<p>Down', type, 502)).toBe('<p>Down');
});

test('HTML labelled as JSON on a 200 is a DecodeError with the response', async () => {
  const error = await rejection((await echo()).read('<p>Log in'));
  expect(error).toBeInstanceOf(DecodeError);
  expect(error.message).toContain('looks like HTML');
  expect(error.response.text()).toBe('<p>Log in');
});

test.each([
  ['{"a":\n hunter2}', 'a value at position 7 (line 2, column 2)'],
  ['{"hunter2":[1,{}],}', 'a name in double quotes at position 18'],
  ['{"hunter2" 1}', '":" at position 11'],
  ['["hunter2" 1]', '"," or "]" at position 11'],
  ['["hunter2\\x"]', 'a valid escape at position 9'],
  ['["hunter2\t"]', 'a closing quote, not a raw control character, at position 9'],
  ['["hunter2', 'a closing quote at position 9 (line 1, column 10), where the body ends'],
  ['["hunter2"] {}', 'the end of the document at position 12'],
])('the error for %j gives the cause and place but none of the body', async (body, expected) => {
  const error = await rejection((await echo()).read(body));
  expect(error.message).toContain(`expected ${expected}`);
  expect(inspect(error) + inspect(error.cause) + JSON.stringify(error)).not.toContain('hunter2');
});

test('`decode` reads 2xx responses and `decodeError` the rest', async () => {
  const { read } = await echo({
    decode: async (text) => `ok ${text}`,
    decodeError: (text, { status }) => status + text,
  });
  expect(await read('a')).toBe('ok a');
  expect(await read('b', 'application/json', 409)).toBe('409b');
});

test("a call's options go over its client's, and those over the layer's", async () => {
  const { client } = await echo({ bigint: 'string', fields: [['a', () => 'layer']] });
  const body = { a: 1, id: 2n ** 60n };
  const derived = client.with({ json: { fields: [['a', () => 'client']] } });
  expect((await derived.post('/', { body })).body).toEqual({ a: 'client', id: String(body.id) });
  expect((await derived.post('/', { body, json: { bigint: false } })).body).toEqual({ a: 'client', id: 2 ** 60 });
});

test('the options key follows `name`', async () => {
  const { server } = await echo();
  const client = createClient({ baseUrl: server.url, stack: createStack(json({ name: 'api' })) });
  expect((await client.post('/', { body: [1], api: { decode: (text) => text } })).body).toBe('[1]');
});

test.each([{ bigint: true }, { fields: [['a']] }, { types: 'text/plain' }, { decode: 1 }, { typo: 1 }])(
  'refuses the settings %j by name',
  (settings) => {
    expect(() => json(settings as never)).toThrow(ConfigError);
    expect(() => json(settings as never)).toThrow(Object.keys(settings)[0]);
  },
);
