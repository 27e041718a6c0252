import { awsSigV4, bearer, clientCredentials, cookies } from '@scallion/auth';
import { avro } from '@scallion/avro';
import { balance } from '@scallion/balance';
import { cache, dedupe, httpCache } from '@scallion/cache';
import { circuitBreaker } from '@scallion/circuit-breaker';
import { redirects } from '@scallion/core';
import { errorMapping } from '@scallion/error-mapping';
import { logger, monitor } from '@scallion/instrumentation';
import { openTelemetry } from '@scallion/instrumentation/otel';
import { json } from '@scallion/json';
import { limit } from '@scallion/limit';
import { hedge, retry } from '@scallion/retry';
import { standard } from '@scallion/standard';
import { middlewareSuite, startServer } from '@scallion/testing';
import { CookieJar } from 'tough-cookie';
import { afterAll, describe, test } from 'vitest';

const issuer = await startServer((_request, response) => {
  response.setHeader('content-type', 'application/json');
  response.end(JSON.stringify({ access_token: 'issued', token_type: 'Bearer', expires_in: 3600 }));
});
afterAll(() => issuer.close());

const ignore = () => {};
const silent = { debug: ignore, info: ignore, warn: ignore, error: ignore };
const backoff = { base: 1, max: 5 };
const endpoints = ['127.0.0.1:1', '127.0.0.1:2', '127.0.0.1:3'];
const value = { body: { name: 'Ada' } };

const Named = { type: 'record', name: 'Named', fields: [{ name: 'name', type: 'string' }] };
const inAvro = {
  ...value,
  client: { headers: { 'content-type': 'avro/binary' } },
  amendReply(reply) {
    // A short Avro string: twice its length, then its bytes.
    reply.body = Buffer.concat([Buffer.of(reply.body.length * 2), Buffer.from(reply.body)]);
    reply.headers.set('content-type', 'avro/binary');
  },
};

const layers = [
  ['redirects', () => redirects()],
  ['json', () => json(), value],
  ['avro', () => avro({ schema: Named }), inAvro],
  ['errorMapping', () => errorMapping()],
  ['retry', () => retry({ backoff })],
  ['retry with keys', () => retry({ backoff, idempotencyKey: true }), { client: { retry: { limit: 1 } } }],
  ['retry that resumes', () => retry({ resume: true, delay: () => 1 })],
  ['hedge', () => hedge({ after: 5 })],
  ['circuitBreaker', () => circuitBreaker()],
  ['cache', () => cache()],
  ['cache as a last resort', () => cache({ strategy: 'last-resort' })],
  ['httpCache', () => httpCache()],
  ['dedupe', () => dedupe()],
  ['dedupe that remembers', () => dedupe({ remember: true })],
  ['logger', () => logger({ logger: silent, verbose: true })],
  ['monitor', () => monitor(ignore)],
  ['openTelemetry', () => openTelemetry()],
  ['bearer', () => bearer({ token: async () => 'token' })],
  [
    'clientCredentials',
    () => clientCredentials({ tokenUrl: issuer.url, clientId: 'a', clientSecret: 'b', proxy: false }),
  ],
  [
    'awsSigV4',
    () => awsSigV4({ region: 'eu-west-1', service: 's3', credentials: { accessKeyId: 'a', secretAccessKey: 'b' } }),
  ],
  [
    'clientCredentials with an assertion',
    () => clientCredentials({ tokenUrl: issuer.url, clientId: 'a', clientAssertion: () => 'a.b.c', proxy: false }),
  ],
  ['cookies', () => cookies({ jar: new CookieJar() })],
  ['limit of concurrency', () => limit({ concurrency: 1 })],
  ['limit from the server', () => limit({ fromServer: true })],
  ['limit of adaptive concurrency', () => limit({ concurrency: { min: 1, max: 8 } })],
  ['limit of rate', () => limit({ rate: { calls: 5, per: 20 } })],
  ['limit of a rate over a long period', () => limit({ rate: { calls: 1000, per: 60_000 } })],
  ['balance', () => balance({ endpoints })],
  ['balance with discovery', () => balance({ endpoints: async () => endpoints, refresh: 5 })],
  ['standard with balance', () => standard({ retry: { backoff } }).use(balance({ endpoints })), value],
  ['standard', () => standard(), value],
  [
    'standard with every layer',
    () => standard({ logger: { logger: silent }, monitor: ignore, cache: {}, httpCache: {}, retry: { backoff } }),
    value,
  ],
];

describe.for(layers)('%s', ([, makeLayer, settings]) => {
  for (const { name, run } of middlewareSuite(makeLayer, settings)) test(name, run);
});
