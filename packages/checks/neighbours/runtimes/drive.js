// Runs the scenario on each runtime in turn, against one pair of servers, and prints what they gave.
import { execFile, execFileSync } from 'node:child_process';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { Miniflare } from 'miniflare';
import { chromium } from 'playwright-core';
import { serve } from './server.js';

const QUIET = { DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1', NO_COLOR: '1', NO_PROXY: '127.0.0.1' };
const files = new Map([['/', '<link rel="icon" href="data:,"><script type="module" src="/page.js"></script>']]);
const origins = { api: await serve(), other: await serve() };

async function bundle(entry, setting, conditions) {
  const options = { bundle: true, write: false, format: 'esm', platform: 'browser', logLevel: 'silent', conditions };
  const { outputFiles } = await build({
    ...options,
    entryPoints: [entry],
    define: { SETTING: JSON.stringify(setting) },
  });
  return outputFiles[0].text;
}

async function inProcess([program, ...flags], setting) {
  const options = { env: { ...process.env, ...QUIET }, timeout: 60_000 };
  const { stdout } = await promisify(execFile)(program, [...flags, 'process.js', JSON.stringify(setting)], options);
  return JSON.parse(stdout);
}

async function inWorkerd(compatibilityFlags, setting) {
  const contents = await bundle('worker.js', setting, ['workerd', 'worker']);
  const modules = [{ type: 'ESModule', path: 'bundle.js', contents }];
  // Without `cf: false` it would download a sample of `request.cf`.
  const worker = new Miniflare({ modules, compatibilityDate: '2026-04-01', compatibilityFlags, cf: false });
  try {
    const ask = async (path) => (await worker.dispatchFetch(`http://localhost${path}`)).text();
    const together = await Promise.all([1, 1, 2, 3, 4].map((id) => ask(`/together?id=${id}`)));
    await ask('/leave');
    // Until the work that was left behind is past its timeouts.
    const [scenario] = await Promise.all([ask('/'), new Promise((resolve) => setTimeout(resolve, 3200))]);
    return { ...JSON.parse(scenario), together, afterLostWork: await ask('/back') };
  } finally {
    await worker.dispose();
  }
}

async function inChromium(setting) {
  files.set('/page.js', await bundle('page.js', setting, []));
  const executablePath = execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim();
  const args = ['--disable-quic', '--host-resolver-rules=MAP page.test 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'];
  const browser = await chromium.launch({ executablePath, args });
  try {
    const page = await browser.newPage();
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    // Not localhost, so that the page lacks what only a secure context has.
    await page.goto((await serve(files)).replace('127.0.0.1', 'page.test'));
    return { ...(await page.evaluate('globalThis.results')), errors };
  } finally {
    await browser.close();
  }
}

const BUN = ['node_modules/.bin/bun', '--no-install'];
const DENO = ['node_modules/.bin/deno', 'run', '--allow-net=127.0.0.1', '--allow-env', '--allow-read', '--allow-sys'];
const runtimes = {
  node: (setting) => inProcess([process.execPath], setting),
  bun: (setting) => inProcess(BUN, setting),
  'bun with fetch': (setting) => inProcess(BUN, { ...setting, useFetch: true }),
  deno: (setting) => inProcess(DENO, setting),
  'deno with fetch': (setting) => inProcess(DENO, { ...setting, useFetch: true }),
  workerd: (setting) => inWorkerd([], setting),
  'workerd with nodejs_compat': (setting) => inWorkerd(['nodejs_compat'], setting),
  chromium: inChromium,
};
const results = {};
for (const [name, run] of Object.entries(runtimes)) {
  results[name] = await run({ name, ...origins }).catch((error) => ({ failure: error.message }));
}
process.stdout.write(JSON.stringify(results), () => process.exit());
