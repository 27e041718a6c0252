import fc from 'fast-check';

/** A schema, and a generator of values in the shapes that decoding gives. */
export interface Case {
  branch: string;
  schema: unknown;
  values: fc.Arbitrary<unknown>;
}

const NAMES = ['a', 'b', 'c', 'class', 'toString', 'constructor', '__proto__'];
const EDGES = [2n ** 31n, 2n ** 52n, 2n ** 53n, 2n ** 63n - 3n];
const longs = fc
  .oneof(
    fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n),
    fc.tuple(fc.constantFrom(...EDGES), fc.bigInt(-2n, 2n), fc.constantFrom(1n, -1n)).map(([a, b, s]) => s * (a + b)),
    fc.maxSafeInteger().map(BigInt),
  )
  .map((value) => (Number.isSafeInteger(Number(value)) ? Number(value) : value));
const text = fc.string({ unit: 'binary', maxLength: 8 });
const bytes = (minLength: number, maxLength: number) =>
  fc.uint8Array({ minLength, maxLength }).map((array) => Buffer.from(array));
const decimals = fc
  .bigInt(1n - 10n ** 20n, 10n ** 20n - 1n)
  .map((n) => `${n < 0n ? '-' : ''}${(n < 0n ? -n : n) / 1000n}.${String((n < 0n ? -n : n) % 1000n).padStart(3, '0')}`);
const decimal = { logicalType: 'decimal', precision: 20, scale: 3 };
// python3-avro cannot hold a later one.
const dates = fc.date({ min: new Date('0001-01-02'), max: new Date('9999-12-30'), noInvalidDate: true });

let made = 0;
const plain = (type: string, values: Case['values'], more?: object) => (): Case => ({
  branch: type,
  schema: more ? { type, ...more } : type,
  values,
});
const named = (type: string, values: Case['values'], more: object) => (): Case => {
  const name = `test.T${made++}`;
  return { branch: name, schema: { type, name, ...more }, values };
};

const leaves = fc
  .constantFrom(
    plain('null', fc.constant(null)),
    plain('boolean', fc.boolean()),
    plain('int', fc.integer()),
    plain('long', longs),
    plain('float', fc.float()),
    plain('double', fc.double()),
    plain('string', text),
    plain('bytes', bytes(0, 40)),
    plain('bytes', decimals, decimal),
    plain('long', dates, { logicalType: 'timestamp-millis' }),
    plain('long', longs, { logicalType: 'timestamp-nanos' }),
    plain('string', fc.uuid(), { logicalType: 'uuid' }),
    named('fixed', bytes(3, 3), { size: 3 }),
    named('fixed', decimals, { size: 9, ...decimal }),
    named('enum', fc.constantFrom(...NAMES), { symbols: NAMES }),
  )
  .map((make) => make());

function toUnion(cases: Case[]): Case {
  const isOptional = cases.length === 2 && cases.some(({ branch }) => branch === 'null');
  const values = cases.map(({ branch, values }) =>
    isOptional || branch === 'null' ? values : values.map((value) => ({ [branch]: value })),
  );
  return { branch: 'union', schema: cases.map(({ schema }) => schema), values: fc.oneof(...values) };
}

function toRecord(fields: [string, Case][]): Case {
  const values = fc.tuple(...fields.map(([name, { values }]) => values.map((value) => [name, value] as const)));
  return named('record', values.map(Object.fromEntries), {
    fields: fields.map(([name, { schema }]) => ({ name, type: schema })),
  })();
}

function nested(depth: number): { any: fc.Arbitrary<Case>; record: fc.Arbitrary<Case> } {
  const inner = depth === 1 ? leaves : nested(depth - 1).any;
  const branch = inner.filter(({ branch }) => branch !== 'union');
  const keys = fc.oneof(fc.constantFrom(...NAMES, '7'), text);
  const record = fc
    .uniqueArray(fc.tuple(fc.constantFrom(...NAMES), inner), { maxLength: 5, selector: ([name]) => name })
    .map(toRecord);
  const any = fc.oneof(
    leaves,
    record,
    inner.map(({ schema, values }) => plain('array', fc.array(values, { maxLength: 3 }), { items: schema })()),
    inner.map(({ schema, values }) =>
      plain('map', fc.array(fc.tuple(keys, values), { maxLength: 3 }).map(Object.fromEntries), { values: schema })(),
    ),
    branch.filter(({ branch }) => branch !== 'null').map((one) => toUnion([plain('null', fc.constant(null))(), one])),
    fc.uniqueArray(branch, { minLength: 1, maxLength: 4, selector: ({ branch }) => branch }).map(toUnion),
  );
  return { any, record };
}

/** A record's schema, and one to three values of it. */
export const recordCases = nested(3).record.chain(({ schema, values }) =>
  fc.tuple(fc.constant(schema as object), fc.array(values, { minLength: 1, maxLength: 3 })),
);
