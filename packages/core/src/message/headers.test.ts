import { ConfigError, createClient, HttpHeaders } from '@scallion/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rejection, serve } from '../../test/serve.js';

test("HttpHeaders behaves as the web's Headers, order aside", () => {
  const name = fc.constantFrom('a', 'A', 'x-b', 'Set-Cookie', 'constructor');
  const step = fc.tuple(fc.constantFrom('set', 'append', 'delete'), name, fc.constantFrom('', '1', ' é ', 'a, b'));
  const property = fc.property(fc.array(step), name, (steps, asked) => {
    const [ours, theirs] = [new HttpHeaders(), new Headers()].map((headers) => {
      for (const [method, key, value] of steps) headers[method](key, value);
      const lists = [headers, headers.keys(), headers.values()].map((list) => [...list].sort());
      return [lists, headers.get(asked), headers.has(asked), headers.getSetCookie()];
    });
    expect(ours).toEqual(theirs);
  });
  fc.assert(property, { seed: 2 });
});

test('headers are made from an object, pairs or Headers, and copied', () => {
  const first = new HttpHeaders({ A: ['1', '2'], b: undefined });
  for (const input of [
    first,
    [
      ['a', 1],
      ['A', 2],
    ],
    new Headers([...first]),
  ]) {
    const headers = new HttpHeaders(input);
    expect([...headers]).toEqual([['a', '1, 2']]);
    headers.delete('a');
  }
  expect(first.has('a')).toBe(true);
  for (const bad of [null, 7, 'a: b', { 'a b': '1' }, { a: {} }])
    expect(() => new HttpHeaders(bad)).toThrow(ConfigError);
});

test.each(['a\r\nb: c', 'a\n', 'a\0', '€'])('the header value %j is refused', async (value) => {
  const server = await serve();
  expect(await rejection(createClient().get(server.url, { headers: { a: value } }))).toBeInstanceOf(ConfigError);
  expect(server.connections).toBe(0);
});
