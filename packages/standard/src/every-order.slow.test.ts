import { circuitBreaker } from '@scallion/circuit-breaker';
import { createClient, createStack } from '@scallion/core';
import { errorMapping } from '@scallion/error-mapping';
import { monitor } from '@scallion/instrumentation';
import { json } from '@scallion/json';
import { retry } from '@scallion/retry';
import { expect, it } from 'vitest';
import { serve } from '../../core/test/serve.js';

const permutations = (items) =>
  items.length === 0
    ? [[]]
    : items.flatMap((item, index) => permutations(items.toSpliced(index, 1)).map((rest) => [item, ...rest]));
const ORDERS = permutations(['json', 'errorMapping', 'retry', 'circuitBreaker', 'monitor']);

const answer =
  (status, body, type = 'application/json') =>
  (response) =>
    response.writeHead(status, { 'content-type': type }).end(body);
const drop = (response) => response.destroy();
const down = answer(503, '{"title":"Down"}', 'application/problem+json');

it.each([
  ['503, then 200', 'PUT', [down, answer(200, '{"id":1}')], { status: 200, body: { id: 1 }, attempts: 2 }],
  ['a reset, then 200', 'PUT', [drop, answer(200, '[]')], { status: 200, body: [], attempts: 2 }],
  ['always 503', 'PUT', [down], { name: 'ServiceUnavailableError', status: 503, body: { title: 'Down' }, attempts: 3 }],
  [
    '503 to a POST',
    'POST',
    [down],
    { name: 'ServiceUnavailableError', status: 503, body: { title: 'Down' }, attempts: 1 },
  ],
  ['404', 'PUT', [answer(404, '{"why":1}')], { name: 'NotFoundError', status: 404, body: { why: 1 }, attempts: 1 }],
  [
    '502 with HTML',
    'PUT',
    [answer(502, '<html>')],
    { name: 'BadGatewayError', status: 502, body: '<html>', attempts: 3 },
  ],
  ['200 with HTML', 'PUT', [answer(200, '<html>')], { name: 'DecodeError', status: 200, body: '<html>', attempts: 1 }],
  ['always a reset', 'PUT', [drop], { name: 'ConnectionError', attempts: 3 }],
])('all 120 orders give the same outcome for %s', async (_name, method, script, expected) => {
  let bodies = [];
  const server = await serve((_request, response, { body }) =>
    script[Math.min(bodies.push(String(body)), script.length) - 1](response),
  );
  for (const order of ORDERS) {
    bodies = [];
    const { client, events } = assemble(order, server);
    expect(summarize(await client.safe.request({ method, body: { n: 1 } })), order.join()).toEqual(expected);
    expect(bodies, order.join()).toEqual(Array(expected.attempts).fill('{"n":1}'));
    expect(events, order.join()).toEqual([expect.objectContaining({ attempts: expected.attempts })]);
    await client.close();
  }
});

it('all 120 orders give the failure that opened the circuit, and then refuse at once', async () => {
  const server = await serve((_request, response) => down(response));
  for (const order of ORDERS) {
    const { client, events } = assemble(order, server, { failureThreshold: 1 });
    expect(summarize(await client.safe.get()), order.join()).toMatchObject({
      name: 'ServiceUnavailableError',
      body: { title: 'Down' },
    });
    expect(summarize(await client.safe.get()), order.join()).toEqual({ name: 'CircuitOpenError', attempts: 0 });
    expect(
      events.map(({ code }) => code),
      order.join(),
    ).toEqual(['HTTP', 'CIRCUIT_OPEN']);
    await client.close();
  }
});

function assemble(order, server, breakerSettings = {}) {
  const events = [];
  const layers = {
    json: json(),
    errorMapping: errorMapping(),
    retry: retry({ backoff: { base: 1, max: 1 } }),
    circuitBreaker: circuitBreaker(breakerSettings),
    monitor: monitor((event) => events.push(event)),
  };
  return {
    events,
    client: createClient({ baseUrl: server.url, stack: createStack(...order.map((name) => layers[name])) }),
  };
}

function summarize({ error, response = error.response }) {
  return { name: error?.name, status: response?.status, body: response?.body, attempts: (error ?? response).attempts };
}
