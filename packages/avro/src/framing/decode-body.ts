import type { HttpResponse } from '@scallion/core';
import { asBuffer, Cursor, truncated } from '../binary/cursor.js';
import { Sink } from '../binary/sink.js';
import { CONTAINER_MAGIC } from '../container/layout.js';
import { readContainer } from '../container/read-container.js';
import { Fault } from '../fault.js';
import type { Schema } from '../schema/schema.js';
import type { Plan } from '../settings.js';
import {
  CONFLUENT_HEADER_BYTES,
  CONFLUENT_MARKER,
  hasAt,
  SINGLE_OBJECT_HEADER_BYTES,
  SINGLE_OBJECT_MARKER,
} from './markers.js';
import { schemaById } from './registered.js';

/** Returns a promise only for the framings that may have to wait. */
export function decodeBody(response: HttpResponse, plan: Plan): unknown {
  const bytes = asBuffer(response.bytes);
  switch (plan.framing) {
    case 'datum':
      return readDatum(bytes, 0, plan.schema, plan);
    case 'container':
      return readContainer(bytes, plan);
    case 'single-object':
      return readSingleObject(bytes, plan);
    case 'confluent':
      return readConfluent(bytes, plan, response);
    default:
      return plan.usual === 'datum' ? readDatumOrMarked(bytes, plan) : readMarked(bytes, plan, response);
  }
}

/** Where no bare datum is expected, the first bytes are not ambiguous. */
function readMarked(bytes: Buffer, plan: Plan, response: HttpResponse): unknown {
  if (hasAt(bytes, 0, CONTAINER_MAGIC)) return readContainer(bytes, plan);
  if (hasAt(bytes, 0, SINGLE_OBJECT_MARKER)) return readSingleObject(bytes, plan);
  if (plan.usual === 'confluent') return readConfluent(bytes, plan, response);
  if (hasAt(CONTAINER_MAGIC, 0, bytes)) throw truncated();
  throw new Fault(
    'the body is not an Avro container: it does not start with the magic "Obj". ' +
      'A bare datum needs `schema`, and a Confluent message `registry`',
  );
}

/** A marker of two or four bytes may be how a datum starts. A known fingerprint after it is no accident. */
function readDatumOrMarked(bytes: Buffer, plan: Plan): unknown {
  const isMessage = hasAt(bytes, 0, SINGLE_OBJECT_MARKER);
  if (isMessage && writerOf(bytes, plan) !== undefined) return readSingleObject(bytes, plan);
  try {
    return readDatum(bytes, 0, plan.schema, plan);
  } catch (error) {
    if (hasAt(bytes, 0, CONTAINER_MAGIC)) return readContainer(bytes, plan);
    if (isMessage && bytes.length >= SINGLE_OBJECT_HEADER_BYTES && error instanceof Fault)
      error.message += `. If this is a single-object message, ${unknownFingerprint(bytes)}`;
    throw error;
  }
}

function readDatum(bytes: Buffer, start: number, writer: Schema | undefined, { readerSchema, limits }: Plan): unknown {
  if (writer === undefined) throw new Fault("a bare datum needs the writer's `schema`");
  const cursor = new Cursor(limits, bytes);
  cursor.position = start;
  const value = writer.readerFor(readerSchema).read(cursor);
  cursor.expectEnd('the value');
  return value;
}

function readSingleObject(bytes: Buffer, plan: Plan): unknown {
  if (bytes.length < SINGLE_OBJECT_HEADER_BYTES) throw truncated();
  if (!hasAt(bytes, 0, SINGLE_OBJECT_MARKER))
    throw new Fault('the body is not a single-object message: it does not start with the marker C3 01');
  const writer = writerOf(bytes, plan);
  if (writer === undefined) throw new Fault(unknownFingerprint(bytes));
  return readDatum(bytes, SINGLE_OBJECT_HEADER_BYTES, writer, plan);
}

function writerOf(message: Buffer, { schema, knownSchemas = [], readerSchema }: Plan): Schema | undefined {
  return [schema, ...knownSchemas, readerSchema].find(
    (known) => known !== undefined && hasAt(message, SINGLE_OBJECT_MARKER.length, known.fingerprint),
  );
}

function unknownFingerprint(message: Buffer): string {
  const fingerprint = message.toString('hex', SINGLE_OBJECT_MARKER.length, SINGLE_OBJECT_HEADER_BYTES);
  return `its fingerprint ${fingerprint} is not that of \`schema\` or of any in \`knownSchemas\``;
}

async function readConfluent(bytes: Buffer, plan: Plan, response: HttpResponse): Promise<unknown> {
  if (!hasAt(bytes, 0, CONFLUENT_MARKER))
    throw new Fault('the body is not a Confluent message: it does not start with the magic byte 0');
  if (bytes.length < CONFLUENT_HEADER_BYTES) throw truncated();
  if (plan.registry === undefined) throw new Fault('a Confluent message needs `registry`');
  const writer = await schemaById(plan.registry, bytes.readUInt32BE(CONFLUENT_MARKER.length), plan.subject, response);
  if (writer.shape.kind !== 'bytes') return readDatum(bytes, CONFLUENT_HEADER_BYTES, writer, plan);
  // Confluent's serializer leaves out the length. With it, logical types and `readerSchema` apply as to any datum.
  const datum = new Sink();
  datum.bytes(bytes.subarray(CONFLUENT_HEADER_BYTES));
  return readDatum(datum.written, 0, writer, plan);
}
