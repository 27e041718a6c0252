import { execFile } from 'node:child_process';
import { delimiter } from 'node:path';
import { root } from './workspace.js';

/** The environment of a stranger's shell: npm and pnpm put the checkout's modules and programs into ours. */
const environment = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(NODE_PATH|NODE_ENV|INIT_CWD|npm_(package_|lifecycle_|command|config_local_prefix))/.test(name),
    ),
  ),
  PATH: process.env.PATH?.split(delimiter)
    .filter((folder) => !folder.startsWith(root))
    .join(delimiter),
};

/** Runs a program and gives what it printed. Where it fails, the error has all of its output. */
export function run(
  cwd: string,
  [program, ...args]: [string, ...string[]],
  env: NodeJS.ProcessEnv = {},
): Promise<string> {
  return new Promise((resolve, reject) => {
    const options = { cwd, env: { ...environment, ...env }, timeout: 600_000, maxBuffer: 2 ** 26 };
    execFile(program, args, options, (error, stdout) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout.trim()),
    );
  });
}
