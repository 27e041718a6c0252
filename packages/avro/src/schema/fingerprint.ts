import type { Shape } from './shape.js';

const POLYNOMIAL = 0xc15d213aa4d7a795n;

/** The CRC-64-AVRO of a schema's canonical form, low byte first. avsc has only the hashes of `node:crypto`. */
export function fingerprintOf(shape: Shape): Buffer {
  let crc = POLYNOMIAL;
  for (const byte of Buffer.from(JSON.stringify(canonical(shape, new Set())))) {
    crc ^= BigInt(byte);
    for (let bit = 0; bit < 8; bit++) crc = crc & 1n ? (crc >> 1n) ^ POLYNOMIAL : crc >> 1n;
  }
  const bytes = Buffer.alloc(8);
  bytes.writeBigUInt64LE(crc);
  return bytes;
}

function canonical(shape: Shape, defined: Set<Shape>): unknown {
  const { name, kind: type } = shape;
  if (defined.has(shape)) return name;
  if ('aliases' in shape) defined.add(shape);
  switch (shape.kind) {
    case 'record':
      return { name, type, fields: shape.fields.map(({ name, shape }) => ({ name, type: canonical(shape, defined) })) };
    case 'enum':
      return { name, type, symbols: shape.symbols };
    case 'fixed':
      return { name, type, size: shape.size };
    case 'array':
      return { type, items: canonical(shape.item, defined) };
    case 'map':
      return { type, values: canonical(shape.item, defined) };
    case 'union':
      return shape.branches.map((branch) => canonical(branch, defined));
    default:
      return type;
  }
}
