import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { describe, expect, it } from 'vitest';
import { serve } from '../test/serve.js';

const root = fileURLToPath(new URL('../../..', import.meta.url));

/** Runs a script against the built root package. It fails if anything keeps the process alive. */
async function run(script: string) {
  const prelude = "import { createRequire } from 'node:module'; const require = createRequire(process.cwd() + '/');";
  const options = { cwd: root, timeout: 15_000 };
  const { stdout, stderr } = await promisify(execFile)(
    process.execPath,
    ['--input-type=module', '-e', prelude + script],
    options,
  );
  expect(stderr).toBe('');
  return stdout.trim();
}

describe('the built root package', () => {
  it('shares one core among its subpaths, and recognises errors and layers across builds', async () => {
    const server = await serve((_request, response) =>
      response.writeHead(404, { 'content-type': 'application/json' }).end('[1]'),
    );
    const output = await run(`
      import * as esm from 'scallion';
      import { NotFoundError, GoneError } from 'scallion/error-mapping';
      const [cjs, { json }, mapping] = ['scallion', 'scallion/json', 'scallion/error-mapping'].map(require);
      cjs.setDefaults({ headers: { 'x-from': 'cjs' } });
      const stack = cjs.createStack(json(), cjs.redirects(), mapping.errorMapping());
      const { error } = await esm.createClient({ stack }).safe.post('${server.url}', { body: {} });
      console.log(
        cjs.HttpError.isPrototypeOf(mapping.NotFoundError), esm.HttpError.isPrototypeOf(NotFoundError),
        error instanceof NotFoundError, error instanceof esm.HttpError, error instanceof GoneError, error.body,
      );`);
    expect(output).toBe('true true true true false [ 1 ]');
    expect(server.requests[0].headers['x-from']).toBe('cjs');
  });

  it('lets a script exit without close(), after an answer, an abort and an abandoned stream', async () => {
    const server = await serve((request, response) => {
      response.setHeader('keep-alive', 'timeout=600');
      return request.url === '/' ? response.end() : response.write('x');
    });
    const output = await run(`
      import { get } from 'scallion';
      const aborted = await get('${server.url}/hang', { signal: AbortSignal.timeout(50) }).catch((error) => error.code);
      for await (const chunk of (await get('${server.url}/hang', { stream: true })).stream) break;
      console.log(aborted, (await get('${server.url}')).status);`);
    expect(output).toBe('ABORTED 200');
  });
});
