import {
  HttpError,
  type HttpResponse,
  isStandardSchema,
  isThenable,
  lazySchema,
  parseSettings,
  ValidationError,
} from '@scallion/core';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import * as z from 'zod';
import { type Reading, streamContainer } from './container/read-container.js';
import { toResponseError } from './fault.js';
import { type AvroLimits, limitSettings } from './limits.js';
import { type AvroSchema, adjust, aReaderSchema, NO_PLAN, type Plan } from './settings.js';

/** What `avroRecords` takes. */
export interface AvroRecordsSettings<Item = unknown> {
  /** A Standard Schema, such as one from zod, that checks and types each record. */
  schema?: StandardSchemaV1<unknown, Item>;
  /** The Avro schema to give records in. Default: that of the call's `avro` layer, or else the container's. */
  readerSchema?: AvroSchema;
  /** Merged over those of the call's `avro` layer. */
  limits?: AvroLimits;
}

const RecordsSettings = lazySchema(
  () =>
    z.strictObject({
      schema: z
        .custom<StandardSchemaV1>(
          isStandardSchema,
          'expected a Standard Schema, such as one from zod. An Avro schema goes in `readerSchema`',
        )
        .optional(),
      readerSchema: aReaderSchema().optional(),
      limits: limitSettings().optional(),
    }),
  () => ({}),
);

const plans = new WeakMap<HttpResponse, Plan>();
/** The responses whose reader has left, so that their early end is no truncation. */
const left = new WeakSet<HttpResponse>();

/** Hands a layer's settings on to whoever reads the stream. Of two layers, the outer one's hold. */
export function rememberPlan(response: HttpResponse, plan: Plan): void {
  if (!plans.has(response)) plans.set(response, plan);
}

/**
 * Iterates over the records of a container file as they arrive, holding one block at a time.
 * Leaving the loop frees the connection. A status outside 2xx is an `HttpError`. The media type is ignored.
 *
 * @example
 * const response = await client.get('/export', { stream: true });
 * for await (const order of avroRecords(response, { schema: Order })) console.log(order.id);
 */
export function avroRecords<Item = unknown>(
  response: HttpResponse,
  settings: AvroRecordsSettings<Item> = {},
): AsyncGenerator<Item, void, undefined> {
  const { schema, ...options } = parseSettings('avroRecords()', RecordsSettings, settings);
  const records = readRecords(response, adjust(plans.get(response) ?? NO_PLAN, options), schema);
  const finish = records.return.bind(records);
  // A generator that has not started, or is waiting for a chunk, does not get to its `finally`.
  records.return = (value) => {
    const finished = finish(value);
    left.add(response);
    response.stream.cancel();
    return finished;
  };
  return records as AsyncGenerator<Item, void, undefined>;
}

async function* readRecords(
  response: HttpResponse,
  reading: Reading,
  schema: StandardSchemaV1 | undefined,
): AsyncGenerator<unknown, void, undefined> {
  const { stream } = response;
  let hasFailed = false;
  response.finished.catch(() => {
    hasFailed = true;
  });
  // What the caller's own schema throws is not the body's fault.
  let isDecoding = true;
  let index = 0;
  try {
    if (!response.ok) throw new HttpError(response);
    if (response.status === 204 || response.request?.method === 'HEAD') return;
    for await (const block of streamContainer(stream[Symbol.asyncIterator](), reading)) {
      for (const record of block) {
        isDecoding = false;
        // An abort holds at once, not after the records that have already arrived.
        if (hasFailed) await response.finished;
        yield schema === undefined ? record : check(record, index++, schema, response);
        isDecoding = true;
      }
    }
  } catch (thrown) {
    if (left.has(response)) return;
    const error = isDecoding ? toResponseError('avroRecords', thrown, response) : thrown;
    stream.cancel(error);
    throw error;
  } finally {
    stream.cancel();
  }
}

function check(record: unknown, index: number, schema: StandardSchemaV1, response: HttpResponse): unknown {
  const unwrap = (result: StandardSchemaV1.Result<unknown>): unknown => {
    if (!result.issues) return result.value;
    throw new ValidationError(`The record at index ${index} does not fit the schema`, {
      response,
      issues: result.issues,
    });
  };
  const result = schema['~standard'].validate(record);
  return isThenable(result) ? Promise.resolve(result).then(unwrap) : unwrap(result);
}
