import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { avroRecords } from '@scallion/avro';
import { beforeAll, describe, expect, test } from 'vitest';
import { header } from '../test/bytes.js';
import { AVRO, echo } from '../test/echo.js';
import { lacksPython, readWithPython } from '../test/python.js';
import { apache, containers } from '../test/samples.js';

describe.skipIf(containers.length === 0 || lacksPython)('the sample containers', () => {
  let expected;
  beforeAll(() => {
    expected = readWithPython(containers.map((path) => readFileSync(path)));
  });

  test('are all there', () => expect(containers).toHaveLength(39));

  test.each(containers.map((path, index) => [basename(path), index]))(
    '%s reads as python3-avro reads it, buffered and streamed',
    async (_name, index) => {
      const { client, read } = await echo();
      const body = readFileSync(containers[index]);
      expect(expected[index].length).toBeGreaterThan(0);
      expect(await read(body)).toStrictEqual(expected[index]);

      const streamed = [];
      for await (const record of avroRecords(await client.post('/', { body, headers: AVRO, stream: true })))
        streamed.push(record);
      expect(streamed).toStrictEqual(expected[index]);
    },
  );
});

describe.skipIf(apache === undefined)("Apache's samples", () => {
  test('the single-object message from Java is read, and written alike', async () => {
    const message = readFileSync(`${apache}/messageV1/test_message.bin`);
    const value = { id: 42, name: 'Bill', tags: ['dog_lover', 'cat_hater'] };
    const { read, send } = await echo({ schema: readFileSync(`${apache}/messageV1/test_schema.avsc`, 'utf8') });
    expect(await read(message)).toEqual(value);
    expect(Buffer.from((await send(value, { framing: 'single-object' })).bytes)).toEqual(message);
  });

  test('fingerprints are those of the test vectors', async () => {
    const { refusal } = await echo({ framing: 'single-object' });
    const vectors = readFileSync(`${apache}/schema-tests.txt`, 'utf8')
      .split('<<INPUT')
      .map((text) => /^(.*?)(?:\nINPUT)?\n<<canonical (.*)\n<<fingerprint (\S+)/s.exec(text))
      // avsc refuses a union without branches, which has no values.
      .filter((match) => match !== null && match[2] !== '[]');
    expect(vectors.length).toBeGreaterThan(20);
    for (const [, schema, , fingerprint] of vectors) {
      const message = Buffer.concat([Buffer.from([0xc3, 0x01]), Buffer.alloc(8), header('padding')]);
      message.writeBigInt64LE(BigInt(fingerprint), 2);
      // The padding is no value of any of the schemas, so there is always an error to look at.
      expect((await refusal(message, { schema })).message).not.toContain('fingerprint');
      message[2] ^= 1;
      expect((await refusal(message, { schema })).message).toContain('fingerprint');
    }
  });
});
