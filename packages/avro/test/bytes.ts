/** Avro's bytes by hand, so that tests do not lean on the encoder that they check. */
export function long(value: number | bigint) {
  let rest = BigInt(value) < 0n ? -2n * BigInt(value) - 1n : 2n * BigInt(value);
  const bytes = [];
  for (; rest > 127n; rest /= 128n) bytes.push(Number(rest % 128n) + 128);
  return Buffer.from([...bytes, Number(rest)]);
}

export const hex = (text: string) => Buffer.from(text.replaceAll(' ', ''), 'hex');
export const join = (...parts: Uint8Array[]) => Buffer.concat(parts);
export const sized = (data: string | Uint8Array) => join(long(Buffer.byteLength(data)), Buffer.from(data));

const SYNC = Buffer.from('0123456789abcdef');

export const header = (schema: unknown, codec = 'null') =>
  join(
    Buffer.from('Obj\x01'),
    long(2),
    ...['avro.schema', JSON.stringify(schema), 'avro.codec', codec].map(sized),
    long(0),
    SYNC,
  );

export const block = (count: number, data: Uint8Array) => join(long(count), sized(data), SYNC);

export const record = (name: string, fields: Record<string, unknown>) => ({
  type: 'record',
  name,
  fields: Object.entries(fields).map(([name, type]) => ({ name, type })),
});
export const arrayOf = (items: unknown) => ({ type: 'array', items });
export const mapOf = (values: unknown) => ({ type: 'map', values });
export const logical = (type: string, logicalType: string, more = {}) => ({ type, logicalType, ...more });
