/** A single-object message starts with this, and then its schema's fingerprint. */
export const SINGLE_OBJECT_MARKER = Buffer.from([0xc3, 0x01]);
export const SINGLE_OBJECT_HEADER_BYTES = 10;

/** A Confluent message starts with this, and then its schema's id. */
export const CONFLUENT_MARKER = Buffer.from([0x00]);
export const CONFLUENT_HEADER_BYTES = 5;

export function hasAt(bytes: Buffer, offset: number, expected: Buffer): boolean {
  for (let index = 0; index < expected.length; index++) if (bytes[offset + index] !== expected[index]) return false;
  return true;
}
