import { deepStrictEqual } from 'node:assert';
import fc from 'fast-check';
import { test } from 'vitest';
import { recordCases } from '../test/arbitraries.js';
import { echo } from '../test/echo.js';
import { lacksPython, readWithPython } from '../test/python.js';

test.each(['datum', 'single-object', 'container'] as const)(
  'generated values survive a trip as %s',
  async (framing) => {
    const { read } = await echo({ framing });
    await fc.assert(
      fc.asyncProperty(recordCases, async ([inner, values]) => {
        const schema = framing === 'container' ? inner : { type: 'array', items: inner };
        deepStrictEqual(await read(values, { schema }), values);
        // Another text of the same schema, so that resolution runs.
        deepStrictEqual(await read(values, { schema, readerSchema: { ...schema, doc: 'reader' } }), values);
      }),
      { seed: 6, numRuns: 120 },
    );
  },
);

test.skipIf(lacksPython)('python3-avro reads generated values as they were sent', async () => {
  const { send } = await echo({ framing: 'container' });
  const cases = fc.sample(recordCases, { seed: 7, numRuns: 200 });
  const files = [];
  for (const [schema, values] of cases) files.push((await send(values, { schema })).bytes);
  for (const [index, records] of readWithPython(files).entries()) deepStrictEqual(records, cases[index][1]);
});
