import * as auth from '@scallion/auth';
import * as avro from '@scallion/avro';
import * as balance from '@scallion/balance';
import * as cache from '@scallion/cache';
import * as circuitBreaker from '@scallion/circuit-breaker';
import * as core from '@scallion/core';
import * as errorMapping from '@scallion/error-mapping';
import * as instrumentation from '@scallion/instrumentation';
import * as otel from '@scallion/instrumentation/otel';
import * as json from '@scallion/json';
import * as limit from '@scallion/limit';
import * as queue from '@scallion/queue';
import * as retry from '@scallion/retry';
import { LAYERS } from '../src/layers.js';

const entries = [
  auth,
  avro,
  balance,
  cache,
  circuitBreaker,
  core,
  errorMapping,
  instrumentation,
  otel,
  json,
  limit,
  queue,
  retry,
];

/** The sources, with every layer. */
export const subject = { product: Object.assign({}, ...entries), table: LAYERS };
