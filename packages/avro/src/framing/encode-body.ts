import type { HttpRequest } from '@scallion/core';
import { toBaseValue } from '../binary/logical.js';
import { isBytes, isFields, unexpected } from '../binary/scalars.js';
import { Writer } from '../binary/writer.js';
import { writeContainer } from '../container/write-container.js';
import { Fault } from '../fault.js';
import type { Schema } from '../schema/schema.js';
import type { Shape } from '../schema/shape.js';
import type { Plan } from '../settings.js';
import { CONFLUENT_HEADER_BYTES, CONFLUENT_MARKER, SINGLE_OBJECT_MARKER } from './markers.js';
import { schemaBySubject } from './registered.js';

export async function encodeBody(value: unknown, request: HttpRequest, plan: Plan): Promise<Buffer> {
  const framing = plan.requestFraming ?? plan.framing ?? plan.usual;
  if (framing === 'confluent') return writeConfluent(value, request, plan);
  const { schema } = plan;
  if (schema === undefined) throw new Fault('it needs `schema`, or `registry` and `subject`');
  if (framing === 'container') return writeContainer(value, schema, plan.limits.maxDepth);
  return writeAfter(framing === 'single-object' ? [SINGLE_OBJECT_MARKER, schema.fingerprint] : [], value, schema, plan);
}

async function writeConfluent(value: unknown, request: HttpRequest, plan: Plan): Promise<Buffer> {
  const { registry, subject, version } = plan;
  if (registry === undefined || subject === undefined)
    throw new Fault(
      "a Confluent message needs `registry` and `subject`. For a bare datum, set `requestFraming: 'datum'`",
    );
  const { id, schema } = await schemaBySubject(registry, subject, version, request);
  const header = Buffer.concat([CONFLUENT_MARKER], CONFLUENT_HEADER_BYTES);
  header.writeUInt32BE(id, CONFLUENT_MARKER.length);
  if (schema.shape.kind !== 'bytes') return writeAfter([header], value, schema, plan);
  const bytes = toBaseValue(unwrapBytes(value, schema.shape), schema.shape);
  if (!isBytes(bytes)) throw unexpected('{ bytes }', bytes);
  // Confluent's deserializer takes all that follows the header, and expects no length.
  return Buffer.concat([header, bytes]);
}

function writeAfter(header: readonly Buffer[], value: unknown, { shape }: Schema, { limits }: Plan): Buffer {
  const writer = new Writer(limits.maxDepth);
  for (const part of header) writer.sink.fixed(part);
  writer.write(shape, unwrapBytes(value, shape));
  return writer.sink.written;
}

/** A `body` of bytes counts as encoded already, so bytes that are the whole value come as `{ bytes }`. */
function unwrapBytes(value: unknown, { kind }: Shape): unknown {
  const isWrapped = (kind === 'bytes' || kind === 'fixed') && isFields(value) && Object.keys(value).join() === 'bytes';
  return isWrapped ? value.bytes : value;
}
