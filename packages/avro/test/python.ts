import { execFileSync, spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const PYTHON = '/usr/bin/python3';
const SCRIPT = fileURLToPath(new URL('reference.py', import.meta.url));

const isInstalled = spawnSync(PYTHON, ['-c', 'import avro, snappy, zstandard']).status === 0;
/** Under CI the tests run, and fail, where the packages are missing. */
export const lacksPython = !isInstalled && !process.env.CI;
if (lacksPython) console.warn('Skipping the tests that need python3-avro, python3-snappy and python3-zstandard');

export function python(args: string[], input?: Uint8Array) {
  return execFileSync(PYTHON, ['-W', 'ignore', SCRIPT, ...args], { input, maxBuffer: 2 ** 28 });
}

/** The records of container files, as python3-avro reads them. */
export function readWithPython(files: Uint8Array[]) {
  const input = Buffer.from(files.map((file) => Buffer.from(file).toString('hex')).join('\n'));
  return JSON.parse(python(['read'], input).toString(), (_key, value) => {
    if (value?.$long) return Number.isSafeInteger(Number(value.$long)) ? Number(value.$long) : BigInt(value.$long);
    if (value?.$date) return new Date(Number(value.$date));
    if (value?.$float) return Buffer.from(value.$float, 'hex').readDoubleBE();
    return value?.$bytes === undefined ? value : Buffer.from(value.$bytes, 'hex');
  });
}
