import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { marked } from 'marked';
import { run } from './run.js';
import { root } from './workspace.js';

const QUICK_NPM = { npm_config_audit: 'false', npm_config_fund: 'false', npm_config_prefer_offline: 'true' };

/**
 * Does in `folder` what a page tells its reader to, and gives what the commands printed. An `sh` fence is run. Any other
 * is saved under the path that opens the paragraph before it.
 */
export async function followPage(page: string, folder: string): Promise<string> {
  let path: string | undefined;
  let printed = '';
  for (const token of marked.lexer(readFileSync(join(root, page), 'utf8'))) {
    if (token.type === 'paragraph') path = /^`([\w-]+\/[\w./-]+)`/.exec(token.text)?.[1];
    if (token.type !== 'code') continue;
    if (token.lang === 'sh') {
      printed += await run(folder, ['sh', '-ec', token.text], QUICK_NPM);
    } else {
      if (!path) throw new Error(`${page} names no file for the fence that starts: ${token.text.split('\n')[0]}`);
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), `${token.text}\n`, { flag: 'wx' });
    }
  }
  return printed;
}
