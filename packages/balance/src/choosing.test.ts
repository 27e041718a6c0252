import { balance } from '@scallion/balance';
import { circuitBreaker } from '@scallion/circuit-breaker';
import { ConfigError, ConnectionError, createStack } from '@scallion/core';
import { limit } from '@scallion/limit';
import { hedge, retry } from '@scallion/retry';
import { standard } from '@scallion/standard';
import { describe, expect, it, vi } from 'vitest';
import { A, B, C, modelled } from '../test/rig.js';

const endless = async function* () {
  for (;;) yield 'x';
};

it.for([1, 10])('a slow replica gets under one call in twenty, at %i at once', async (atOnce) => {
  const { conduct, run, hits } = modelled();
  conduct[B] = { ms: 200 };
  await run(300, undefined, atOnce);
  expect(hits(B)).toBeLessThan(15);
});

it('one slow answer does not keep a replica from its share', async () => {
  const { conduct, run, hits } = modelled();
  conduct[B] = { ms: 200 };
  while (hits(B) === 0) await run(1);
  conduct[B] = {};
  await run(150);
  expect(Math.min(hits(A), hits(B), hits(C))).toBeGreaterThan(30);
});

it.for([503, 429])('a replica that answers %i at once does not look fast', async (status) => {
  const { conduct, run, hits, stateOf } = modelled();
  Object.assign(conduct, { [A]: { ms: 10 }, [B]: { status, ms: 0 }, [C]: { ms: 10 } });
  await run(200, undefined, 5);
  expect(hits(B)).toBeLessThan(10);
  expect(stateOf(B).latency).toBeGreaterThan(stateOf(A).latency);
});

it('pauses double up to the longest, and one success is the way back', async () => {
  const { conduct, run, stateOf, events, hits } = modelled({ ejectFor: 1000, maxEjectFor: 4000 });
  conduct[B] = { status: 500 };
  const pauses = [];
  while (pauses.length < 4) {
    while (stateOf(B).ejectedUntil === undefined) await run(1);
    pauses.push(stateOf(B).ejectedUntil - Date.now());
    await vi.advanceTimersByTimeAsync(pauses.at(-1));
  }
  expect([pauses, hits(B)]).toEqual([[1000, 2000, 4000, 4000], 6]);
  conduct[B] = {};
  await run(90);
  expect(events.at(-1)).toEqual({ type: 'restored', endpoint: B });
  expect(hits(B)).toBeGreaterThan(20);
});

it('past the panic threshold no more are ejected, and the well one still gets the calls', async () => {
  const { conduct, run, replicas, hits, events } = modelled();
  conduct[A] = conduct[B] = { status: 503 };
  await run(100);
  expect(replicas.states().filter(({ ejectedUntil }) => ejectedUntil)).toHaveLength(1);
  expect([events.map(({ type }) => type), hits(C)]).toEqual([['ejected', 'panic'], 94]);
});

it('a standby gets calls only while those before it fail', async () => {
  const { conduct, run, hits } = modelled({ endpoints: [A, B, { endpoint: C, priority: 1 }] });
  await run(30);
  expect(hits(C)).toBe(0);
  conduct[A] = conduct[B] = { refuses: true };
  expect((await run(30)).every(({ ok }) => ok)).toBe(true);
});

describe.for([
  ['inside', (layer, other) => createStack(other, layer)],
  ['outside', (layer, other) => createStack(layer, other)],
])('%s another layer', ([, order]) => {
  it('each retry goes to another replica', async () => {
    const { conduct, run, visits } = modelled({ stack: (layer) => order(layer, retry()) });
    conduct[A] = conduct[B] = conduct[C] = { status: 503 };
    await run(1);
    expect(visits.toSorted()).toEqual([A, B, C]);
  });

  it('each hedge goes to another replica, and a loser has not failed', async () => {
    const stack = (layer) => order(layer, hedge({ after: 5, budget: false }));
    const { conduct, run, visits, events, replicas } = modelled({ ejectAfter: 1, stack });
    conduct[A] = conduct[B] = conduct[C] = { ms: 20 };
    await run(10);
    expect(visits).toHaveLength(20);
    for (let at = 0; at < 20; at += 2) expect(visits[at]).not.toBe(visits[at + 1]);
    expect([events, replicas.states().map(({ pending }) => pending)]).toEqual([[], [0, 0, 0]]);
  });

  it('time in a line is no failure and no latency', async () => {
    const stack = (layer) => order(layer, limit({ concurrency: 1 }));
    const { conduct, run, client, events, replicas } = modelled({ ejectAfter: 1, stack });
    conduct[A] = conduct[B] = conduct[C] = { ms: 30 };
    const results = await run(10, () => client.safe.get('/', { timeout: 100 }), 10);
    expect([results.filter(({ ok }) => ok).length, events]).toEqual([3, []]);
    expect(Math.max(...replicas.states().map(({ latency }) => latency))).toBe(30);
  });

  it.for([{ status: 503, ms: 0 }, { ms: 60_000 }, { ms: 500 }])(
    'one replica with %j does not open the circuit under a burst of POSTs, and all of them do',
    async (sickness) => {
      const opened = [];
      const breaker = circuitBreaker({ slowCall: 100, onStateChange: ({ to }) => opened.push(to) });
      const { conduct, run, client } = modelled({ stack: (layer) => order(layer, breaker) });
      const post = () => client.safe.post('/', { timeout: 1000 });
      conduct[B] = sickness;
      await run(90, post, 90);
      expect(opened).toEqual([]);
      conduct[A] = conduct[C] = sickness;
      await run(15, post);
      expect(opened[0]).toBe('open');
    },
  );
});

it('no GET through standard() fails for one sick replica', async () => {
  const { conduct, run } = modelled({ stack: (layer) => standard().use(layer) });
  conduct[B] = { status: 503, ms: 0 };
  expect((await run(200, undefined, 20)).filter(({ ok }) => !ok)).toEqual([]);
});

it('a refused POST tries each replica once, unless its body is a stream', async () => {
  const { conduct, finish, client, visits } = modelled();
  conduct[A] = conduct[B] = conduct[C] = { refuses: true };
  await expect(finish(client.post('/', { body: 'x' }))).rejects.toBeInstanceOf(ConnectionError);
  expect(visits.splice(0).sort()).toEqual([A, B, C]);
  await expect(finish(client.post('/', { body: endless() }))).rejects.toBeInstanceOf(ConnectionError);
  expect(visits).toHaveLength(1);
});

it('a stream is pending until it ends, and one that breaks off is a failure', async () => {
  const { conduct, finish, client, stateOf, events } = modelled({ endpoints: [A], ejectAfter: 1 });
  conduct[A] = { body: endless };
  const { stream } = await finish(client.get('/', { stream: true }));
  expect(stateOf(A).pending).toBe(1);
  stream.cancel();
  expect([stateOf(A).pending, events]).toEqual([0, []]);
  conduct[A] = {
    async *body() {
      yield 'x';
      throw new ConnectionError('Cut');
    },
  };
  await expect(finish(client.get('/'))).rejects.toThrow('Cut');
  expect([stateOf(A).pending, events]).toEqual([0, [{ type: 'panic', endpoint: A }]]);
});

it('an isFailure that throws fails the call and leaves nothing pending', async () => {
  const isFailure = () => JSON.parse('{');
  const { finish, client, stateOf } = modelled({ endpoints: [A], isFailure });
  await expect(finish(client.get('/'))).rejects.toThrow(/JSON/);
  expect(stateOf(A).pending).toBe(0);
});

it.for(
  [[], ['a.test'], ['https://u:secret@a.test:1'], ['a:70000'], [7], [{ endpoint: A, priority: -1 }], 'a:1'].map(
    (each) => [each],
  ),
)('the endpoints %j are refused', ([endpoints]) => expect(() => balance({ endpoints })).toThrow(ConfigError));
