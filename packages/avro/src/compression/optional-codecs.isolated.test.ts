import { expect, test, vi } from 'vitest';
import { block, header, hex, join } from '../../test/bytes.js';
import { echo } from '../../test/echo.js';

vi.mock('seek-bzip', () => Promise.reject(new Error('Cannot find package')));
vi.mock('xz-decompress', () => Promise.reject(new Error('Cannot find package')));

test.each([
  ['bzip2', 'seek-bzip'],
  ['xz', 'xz-decompress'],
])('without its package, %s is a DecodeError that names %s', async (codec, name) => {
  const error = await (await echo()).refusal(join(header('int', codec), block(1, hex('00'))));
  expect([error.code, error.message]).toEqual(['DECODE', expect.stringContaining(`npm install ${name}`)]);
});
